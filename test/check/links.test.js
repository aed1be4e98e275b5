import assert from "node:assert/strict";
import { test } from "node:test";
import { convert, convertToHtml } from "asciiman";
import { page } from "../support/run.js";

const FILES = ["other.adoc", "img/a b.png", "notes.pdf"];
const readInclude = (file) => (FILES.includes(file) ? { file, content: "" } : undefined);
const findings = (converter, body) =>
  converter(page(body), { check: true, readInclude }).diagnostics.map(({ rule, column }) => `${rule}:${column}`);

for (const [body, column] of [
  ["See <<cooling,the notes>>.", 5],
  ["See link:#cooling[the notes].", 5],
  ["See xref:gone.adoc[it].", 5],
  ["See <<gone#part,it>>.", 5],
  ["See xref:gone.pdf[it].", 5],
  ["See image:gone.png[].", 5],
  [":imagesdir: art\n\nimage::a b.png[]", 8],
]) {
  test(`${JSON.stringify(body)} leads nowhere on the web, and is enough in a terminal`, () => {
    assert.deepEqual(findings(convertToHtml, body), [`broken-reference:${column}`]);
    assert.deepEqual(findings(convert, body), []);
  });
}

test("links that lead somewhere, or beyond what a build can see, are accepted", () => {
  const body = `:imagesdir: img

[[here]]
<<here,a>> <<DESCRIPTION,b>> xref:other.adoc#x[c] <<other#,d>> xref:other.html[e] xref:notes.pdf[f]
image:a%20b.png[] image:https://example.org/a.png[] image:/logo.png[] icon:heart[]
link:#here[g] link:#--soak[h] <<kiln.heat,i>>

*--soak*:: Hold.
kiln.heat:: The limit.`;
  assert.deepEqual(findings(convertToHtml, body), []);
});
