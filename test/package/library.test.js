import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { test } from "node:test";
import { runInNewContext } from "node:vm";
import * as library from "asciiman";
import { ROOT } from "../support/paths.js";
import { textOf } from "../support/roff.js";
import { page } from "../support/run.js";

const { convert } = library;
const body = (source, options) => textOf(convert(source, { embedded: true, ...options }).roff);

test("the package exports only its two functions, to import and to require", () => {
  assert.deepEqual(Object.keys(library), ["convert", "convertToHtml"]);
  assert.deepEqual(createRequire(import.meta.url)("asciiman").convert(page("x")), convert(page("x")));
});

test("the core runs where there is no Node", () => {
  const module = {};
  runInNewContext(readFileSync(path.join(ROOT, "dist/index.cjs"), "utf8"), { module });
  assert.equal(module.exports.convert(page("*é*")).roff, convert(page("*é*")).roff);
});

test("a conversion gives the names and the section", () => {
  const { names, section, diagnostics } = convert(page("", "one, two", "3p"));
  assert.deepEqual({ names, section, diagnostics }, { names: ["one", "two"], section: "3p", diagnostics: [] });
});

test("with no reader, an include is an error and there is no page", () => {
  const message = 'cannot include "package.json": no readInclude function was given';
  const place = { file: "a.adoc", line: 9, column: 10, sourceLine: "include::package.json[]" };
  assert.deepEqual(convert(page("include::package.json[]"), { file: "a.adoc" }), {
    roff: "",
    diagnostics: [{ severity: "error", message, rule: "include", ...place }],
    names: [],
    section: "",
  });
});

test("what a reader throws becomes a diagnostic", () => {
  const readInclude = () => {
    throw new Error("not today");
  };
  assert.match(convert(page("include::a[]"), { readInclude }).diagnostics[0].message, /not today/);
});

test("given attributes beat the document's unless they are soft", () => {
  const attributes = { hard: "given", soft: "given@", gone: null };
  assert.equal(body(":hard: own\n:soft: own\n:gone: own\n{hard} {soft} {gone}", { attributes }), "given own {gone}");
});

test("a stated date beats the default one", () => {
  const dateOf = (source) => convert(source, { defaultDate: "2001-01-01" }).roff.split(/\s/)[3];
  assert.equal(dateOf(page()), "2001-01-01");
  assert.equal(dateOf(page().replace("\n", "\n:revdate: 2002-02-02\n")), "2002-02-02");
});

test("a control character takes two columns of a table, as it prints", () => {
  assert.match(convert(page("|===\nl|a\x01b\n|===")).roff, /^lw\(4n\)\.\na\\\(haAb$/m);
});

test("skip-front-matter keeps the numbers of the lines", () => {
  const { names, diagnostics } = convert(`---\ntitle: x\n---\n${page("====")}`, {
    attributes: { "skip-front-matter": "" },
  });
  assert.deepEqual([names, diagnostics.map(({ line }) => line)], [["tool"], [12]]);
});

test("conversions share no state", () => {
  convert(":a: one\n:man-macros: x\n{counter:n} footnote:[f] [[id,label]]", { embedded: true });
  assert.equal(body("{a} x:y[1] {counter:n} <<id>>"), "{a} x:y[1] 1 [id]");
});
