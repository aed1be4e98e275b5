// Set FUZZ_ROUNDS for a longer run. A failure names its seed and prints its document.
import assert from "node:assert/strict";
import { test } from "node:test";
import { convert, convertToHtml } from "asciiman";
import { isWholePage, readFixtures } from "../support/fixtures.js";
import { inlineJumble, mutated, wellFormed } from "../support/generate.js";
import { assertSound, forEachSeed } from "../support/properties.js";
import { textOf } from "../support/roff.js";
import { page } from "../support/run.js";

const TAG = /<(\/?)([a-z\d]+)((?: [a-z-]+="[^"<>]*")*)(\/?)>/g;

/** Tags nest, ids are single, and nothing runs a script. Returns the text. */
function assertSoundHtml(whole) {
  const html = whole.replace(/^<!DOCTYPE html>|<style>[^<]*<\/style>/g, "");
  const open = [];
  for (const [tag, closes, name, , isEmpty] of html.matchAll(TAG)) {
    assert.doesNotMatch(tag.replace(/"(?!javascript)[^"]*"/gi, ""), /^<script| on\w+=|(?:href|src)="/);
    assert.ok(closes || name !== "a" || !open.includes("a"), "links do not nest");
    if (closes) assert.equal(open.pop(), name);
    else if (!isEmpty) open.push(name);
  }
  const ids = html.match(/ id="[^"]*"/g) ?? [];
  assert.deepEqual([open, ids], [[], [...new Set(ids)]]);
  const text = html.replace(TAG, " ");
  assert.doesNotMatch(text, /[<>]|&(?!(?:amp|lt|gt|quot);)|[^\t\n -~\u00a0-\u{10ffff}]/u);
  return text;
}

test("every plain word comes out, in order", () => {
  forEachSeed(wellFormed, ({ body, count }) => {
    const { roff } = convert(page(body));
    assertSound(roff);
    for (const text of [textOf(roff), assertSoundHtml(convertToHtml(page(body)).html)]) {
      const numbers = [...text.matchAll(/w(\d+)/gi)].map(([, number]) => Number(number));
      assert.deepEqual(numbers, [...Array(count).keys()]);
    }
  });
});

test("a mutated document gives sound roff and HTML or an error, and never throws", () => {
  const sources = readFixtures().map(({ file, source }) => (isWholePage({ file }) ? source : page(source)));
  const make = (random) => mutated(random, random.below(2) ? random.pick(sources) : page(wellFormed(random).body));
  forEachSeed(make, (source) => {
    for (const dialect of ["asciidoctor", "asciidoc-py"]) {
      const { roff, diagnostics } = convert(source, { safe: true, check: true, dialect });
      const failed = diagnostics.some(({ severity }) => severity === "error");
      assert.equal(roff === "", failed);
      assertSound(roff);
      assertSoundHtml(convertToHtml(source, { safe: true, dialect, attributes: { toc: "", sectnums: "" } }).html);
    }
  });
});

test("a mutated .conf file gives sound roff or an error, and never throws", () => {
  const fixtures = readFixtures().filter(({ files }) => files.has("asciidoc.conf"));
  const make = (random) => {
    const { source, files } = random.pick(fixtures);
    return { source, content: mutated(random, files.get("asciidoc.conf")) };
  };
  forEachSeed(make, ({ source, content }) =>
    assertSound(convert(source, { confFiles: [{ file: "a.conf", content }] }).roff),
  );
});

test("skipping the passes that a text cannot need changes nothing", () => {
  forEachSeed(inlineJumble, (text) => {
    for (const attributes of [{}, { "compat-mode": "", experimental: "" }]) {
      const roffOf = (start) => convert(`${start} ${text} x`, { embedded: true, attributes }).roff;
      // An anchor prints nothing, but makes every pass run.
      assert.equal(roffOf("x"), roffOf("x[[anchor]]"));
    }
  });
});

test("no attribute value becomes a request, an escape or a tag", () => {
  const body = "== {v}\n\n.{v}\n{v}:: {v} link:{v}[{v}]\n\n[subs=attributes]\n----\n{v}\n----\n\n|===\n|{v} |{v}\n|===";
  const make = (random) => mutated(random, '\n.so x\n\\fB"\tT}');
  forEachSeed(make, (v) => {
    const attributes = { v, mansource: v, manmanual: v, docdate: v, author: v, manname: `a${v}`, manpurpose: v };
    const { roff } = convert(page(body), { attributes });
    assert.notEqual(roff, "");
    assertSound(roff);
    const hostile = { ...attributes, v: `${v}"><script>`, lang: v, revnumber: v, toc: "", "toc-title": v };
    assertSoundHtml(convertToHtml(page(`[#{v}.{v}]\n${body}\n\nimage::{v}[{v},{v}]`), { attributes: hostile }).html);
  });
});
