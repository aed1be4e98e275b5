// A file as people save it gives the same page as a clean one.
import assert from "node:assert/strict";
import { test } from "node:test";
import { convert } from "asciiman";
import { textOf } from "../support/roff.js";
import { folderWith, page } from "../support/run.js";

const PART = "Café +\nau lait.\n\n----\n\tcode\n----\n\nTitré\n~~~~~\nterm::\n  text\n";
const utf16 = (text) => Buffer.from(text, "utf16le");
const SAVED = {
  "a byte order mark": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16LE": (text) => utf16(`\ufeff${text}`),
  "UTF-16BE": (text) => utf16(`\ufeff${text}`).swap16(),
  "UTF-16 with no mark": utf16,
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  CR: (text) => text.replaceAll("\n", "\r"),
  "trailing spaces": (text) => text.replaceAll("\n", " \t\n"),
  "no final newline": (text) => text.trimEnd(),
  "blank and comment lines first": (text) => `\n// note\n\n${text}`,
  "decomposed accents": (text) => text.normalize("NFD"),
};

const clean = convert(page(PART));
for (const [name, save] of Object.entries(SAVED)) {
  test(`a page with ${name}`, () => assert.deepEqual(convert(save(page(PART))), clean));
  test(`an include with ${name}`, () => {
    const readInclude = (file) => ({ file, content: save(PART) });
    assert.deepEqual(convert(page("include::a.adoc[]"), { readInclude }), clean);
  });
}

test("a word that is not UTF-8 is read as Windows-1252, with a warning", () => {
  const bytes = Buffer.concat([Buffer.from(`${page()}żółć `), Buffer.from("caf\xe9 \x93q\x94 \x80\n", "latin1")]);
  const { roff, diagnostics } = convert(bytes);
  assert.equal(roff, convert(`${page()}żółć café “q” €\n`).roff);
  const found = diagnostics.map(({ severity, line, column, rule }) => [severity, line, column, rule]);
  assert.deepEqual(found, [["warning", 10, 9, "encoding"]]);
});

test("a Node that decodes only Unicode still mends a stray byte", (t) => {
  const Full = TextDecoder;
  t.mock.method(globalThis, "TextDecoder", function SmallIcu(label, options) {
    if (!label.startsWith("utf-") || options) throw new RangeError("not supported");
    return new Full(label);
  });
  assert.equal(convert(Buffer.from(page("\x93caf\xe9\x94"), "latin1")).roff, convert(page("“café”")).roff);
});

test("a well-encoded replacement character is no stray byte", () => {
  assert.deepEqual(convert(Buffer.from(page("é\ufffd"))), convert(page("é\ufffd")));
});

test("--encoding and the include attribute name another encoding", (t) => {
  const folder = folderWith(t, {
    "a.adoc": Buffer.from("\xb1 include:\ninclude::b.adoc[encoding=koi8-r]\n", "latin1"),
    "b.adoc": Buffer.from([0xc4, 0xc1]),
  });
  assert.equal(textOf(folder.asciiman("-e", "--encoding", "iso-8859-2", "a.adoc").stdout), "ą include: да");
});

test("a binary file is refused", () => {
  const { roff, diagnostics } = convert(Buffer.from([0x1f, 0x8b, 8, 0, 0, 0, 0xff]));
  assert.equal(roff, "");
  assert.match(diagnostics[0].message, /binary file/);
});
