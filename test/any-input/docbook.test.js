// What must hold of the two steps through DocBook. Set FUZZ_ROUNDS for a longer run.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { NEEDS_SCHEMAS, validation } from "../support/docbook.js";
import { isWholePage, readFixtures } from "../support/fixtures.js";
import { mutated, randomSource, tabular, wellFormed } from "../support/generate.js";
import { fromDocBook, inOneStep, toDocBook } from "../support/in-process.js";
import { ROOT } from "../support/paths.js";
import { assertSound, forEachSeed, ROUNDS } from "../support/properties.js";
import { textOf } from "../support/roff.js";
import { folderWith, page, run } from "../support/run.js";

const SOURCES = [
  ...["tour", "reference"].map((name) => readFileSync(path.join(ROOT, `golden/${name}.adoc`), "utf8")),
  // The others ask which backend converts them.
  ...readFixtures()
    .map(({ file, source }) => (isWholePage({ file }) ? source : page(source)))
    .filter((source) => !/backend|filetype|outfilesuffix/.test(source)),
];

function anyPage(random) {
  const source = random.pick([
    () => random.pick(SOURCES.slice(2)),
    () => page(wellFormed(random).body),
    () => page(tabular(random).body),
  ])();
  return random.below(3) ? mutated(random, source) : source;
}

/** In safe mode no passthrough is markup, so a page means the same to both backends. */
const VARIANTS = [
  { safe: true, doctype: "manpage", dialect: "asciidoc-py", backend: "docbook45" },
  { safe: true, doctype: "manpage", dialect: "asciidoctor", backend: "docbook5" },
];

function assertSameInTwoSteps(any) {
  // XML cannot hold these.
  const source = any.replace(/[^\t\n -\ud7ff\ue000-\u{10ffff}]/gu, "");
  for (const settings of VARIANTS) {
    const [one, middle] = [inOneStep(source, settings).text, toDocBook(source, settings).text];
    assert.deepEqual(middle && fromDocBook(middle), one && { text: one, messages: [] });
  }
}

test("two steps give the bytes of one", () => {
  for (const source of SOURCES) assertSameInTwoSteps(source);
  forEachSeed(anyPage, assertSameInTwoSteps, ROUNDS / 2);
});

const sample = (count) => [...SOURCES, ...Array.from({ length: count }, (_, seed) => anyPage(randomSource(seed)))];

for (const settings of VARIANTS) {
  test(`${settings.backend} is valid, as a manual page, an article and a book`, NEEDS_SCHEMAS, (t) => {
    // One run reads the schema once, so it gets one document that holds them all.
    const xmls = sample(ROUNDS / 10).flatMap((source) =>
      ["manpage", "article", "book"].map((doctype) => toDocBook(source, { ...settings, doctype }).text).filter(Boolean),
    );
    assert.ok(xmls.length > SOURCES.length * 2);
    const members = xmls.map((xml, index) => {
      const root = xml
        .slice(xml.search(/^<[a-z]/m))
        .replace(/ (?:(?:xml:)?id|linkend|arearefs)="[^"]*"/g, (ids) =>
          ids.replace(/(?<=[" ])[^\s"=]+(?=[" ])/g, `$&.${index}`),
        );
      if (root.startsWith("<book")) return root;
      return `<book>${root.startsWith("<article") ? root : `<reference><title/>${root}</reference>`}</book>`;
    });
    const doctype = xmls[0].match(/<!DOCTYPE .*/)?.[0].replace(/(?<= )\w+/, "set") ?? "";
    const namespace = doctype ? "" : ' xmlns="http://docbook.org/ns/docbook"';
    const folder = folderWith(t, {
      "all.xml": `<?xml version="1.0" encoding="UTF-8"?>${doctype}<set${namespace}>${members.join("\n")}</set>`,
    });
    const { status, stderr } = run("xmllint", [...validation(settings.backend), "all.xml"], folder);
    assert.equal(status, 0, stderr.replace(/expecting .*, got/g, "got").slice(0, 3000));
  });
}

for (const options of [["--format"], ["--c14n"], ["--noblanks", "--encode", "ISO-8859-1"], ["--encode", "UTF-16"]]) {
  test(`the page stays the same through xmllint ${options.join(" ")}`, NEEDS_SCHEMAS, (t) => {
    const xmls = sample(ROUNDS / 10)
      .map((source) => toDocBook(source, VARIANTS[1]).text)
      .filter(Boolean);
    const folder = folderWith(t, Object.fromEntries(xmls.entries()));
    const { stdout } = run("xmllint", ["--nonet", ...options, ...Object.keys(xmls)], { ...folder, encoding: "latin1" });
    const starts = options.includes("UTF-16")
      ? /(?=\xff\xfe<\0\?)/
      : options.includes("--c14n")
        ? /(?=<refentry )/
        : /(?=<\?xml )/;
    const respelled = stdout.split(starts);
    assert.equal(respelled.length, xmls.length);
    for (const [index, xml] of xmls.entries())
      assert.deepEqual(fromDocBook(Buffer.from(respelled[index], "latin1")), fromDocBook(xml));
  });
}

const XML_FRAGMENTS = [
  "<",
  ">",
  "&",
  "&a;",
  "&#46;",
  "&#10;.so x",
  "<a>",
  "</simpara>",
  "<!--",
  "<![CDATA[",
  "]]>",
  '"',
  "\n'",
  "\\",
];

test("mutated DocBook gives sound roff or an error, and never throws", () => {
  const make = (random) => {
    const xml = toDocBook(random.pick(SOURCES.slice(2)), VARIANTS[0]).text;
    const at = random.below(xml.length);
    return random.below(2) ? mutated(random, xml) : xml.slice(0, at) + random.pick(XML_FRAGMENTS) + xml.slice(at);
  };
  forEachSeed(make, (xml) => {
    const { text, messages } = fromDocBook(xml, { safe: true });
    assert.ok(text || messages.length > 0);
    assertSound(text);
  });
});

test("wherever a word or an unknown element is put, it prints or gets a warning", () => {
  const xml = toDocBook(SOURCES[1], { ...VARIANTS[0], attributes: { experimental: "" } }).text;
  // One place for each pair of tags that meet.
  const places = new Map(
    Array.from(xml.matchAll(/(<\/?\w+)[^<>]*>(?=[^<]*(<\/?\w+))/g), (tag) => [
      tag[1] + tag[2],
      tag.index + tag[0].length,
    ]),
  );
  assert.ok(places.size > 50);
  for (const [pair, at] of places) {
    const outcome = (insertion) => fromDocBook(xml.slice(0, at) + insertion + xml.slice(at));
    assert.match(outcome("<stray/>").messages.join(), /<stray>/, pair);
    const { text, messages } = outcome(" zebra ");
    assert.ok(messages.length > 0 || /zebra/i.test(textOf(text) + text), pair);
  }
});
