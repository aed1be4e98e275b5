import assert from "node:assert/strict";
import { test } from "node:test";
import { toDocBook } from "../support/in-process.js";
import { page } from "../support/run.js";

const bodyOf = (source, settings) => toDocBook(source, { embedded: true, ...settings }).text.replaceAll("\n", "");
const outlineOf = (xml) =>
  xml
    .match(/<\/?(?:book|article|part|preface|chapter|appendix|section|refs\w+)\b/g)
    .join("")
    .replaceAll("<", " ")
    .trim();

test("a manual page is a reference entry whose text is plain text", () => {
  const source = page("Reads @conf-dir@/it's *<a>* & `b`, man:ls[1].").replace(
    "\n",
    "\nAda K. Lee\n:mansource: Kit 2\n:revdate: 2020-01-02\n",
  );
  assert.equal(
    toDocBook(source).text,
    `<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE refentry PUBLIC "-//OASIS//DTD DocBook XML V4.5//EN" "http://www.oasis-open.org/docbook/xml/4.5/docbookx.dtd">
<refentry lang="en" remap="asciiman">
<refentryinfo>
<date>2020-01-02</date>
<author>
<personname><firstname>Ada K.</firstname><surname>Lee</surname></personname>
</author>
</refentryinfo>
<refmeta>
<refentrytitle>tool</refentrytitle>
<manvolnum>1</manvolnum>
<refmiscinfo class="source">Kit 2</refmiscinfo>
<refmiscinfo class="manual">&#160;</refmiscinfo>
</refmeta>
<refnamediv id="_name">
<refname>tool</refname>
<refpurpose>do things</refpurpose>
</refnamediv>
<refsect1 id="_description">
<title>DESCRIPTION</title>
<simpara>Reads @conf-dir@/it’s <emphasis role="strong">&lt;a&gt;</emphasis> &amp; <literal>b</literal>, <citerefentry><refentrytitle>ls</refentrytitle><manvolnum>1</manvolnum></citerefentry>.</simpara>
</refsect1>
</refentry>
`,
  );
});

test("version 5 has its namespace, its ids and its links", () => {
  const { text } = toDocBook(page("https://example.org[Site]"), { backend: "docbook5" });
  assert.match(text, /\n<refentry xmlns="http:\/\/docbook.org\/ns\/docbook" /);
  assert.match(text, /<refsect1 xml:id="_description">.*<link xlink:href="https:\/\/example.org">Site<\/link>/s);
});

test("sections nest as the kind of document wants", () => {
  const guide = "= Guide\n\nText.\n\n== A\n\n=== B\n\n[appendix]\n== C";
  for (const [source, settings, outline] of [
    [guide, {}, "article section section /section /section appendix /appendix /article"],
    [guide, { doctype: "book" }, "book preface /preface chapter section /section /chapter appendix /appendix /book"],
    [
      "= Guide\n:doctype: book\n\n= Part\n\n== A\n\n[appendix]\n== C",
      {},
      "book part chapter /chapter /part appendix /appendix /book",
    ],
    [
      page("=== A\n\n== B").replace("DESCRIPTION", "Synopsis"),
      {},
      "refsynopsisdiv refsect2 /refsect2 /refsynopsisdiv refsect1 /refsect1",
    ],
  ]) {
    const { text, messages } = toDocBook(source, settings);
    assert.deepEqual([outlineOf(text), messages], [outline, []]);
  }
});

test("what is said to be a manual page must be one", () => {
  assert.match(toDocBook("= Guide\n\nText.", { doctype: "manpage" }).messages.join(), /is not name\(section\)/);
  assert.match(toDocBook("= Guide\n:doctype: manpage\n\nText.").messages.join(), /is not name\(section\)/);
});

test("an index that would stay empty gets a warning", () => {
  assert.match(toDocBook("= Guide\n\n((a))\n\n[index]\n== Index").messages.join(), /the index stays empty/);
});

test("a link to an id that no element has is text", () => {
  const { text } = toDocBook("= Guide\n\n== A\n\n<<_a>> <<b,see>> <<gone,lost>> [[b]]");
  assert.match(text, /<xref linkend="_a"\/>.*<link linkend="b">see<\/link>.*<phrase remap="reference">lost</);
});

for (const dialect of ["asciidoctor", "asciidoc-py"]) {
  test(`in the dialect ${dialect}, the page sees DocBook and passes it through, but not in safe mode`, () => {
    const source =
      "ifdef::basebackend-docbook[]\n+++<envar>A</envar>+++ +++<file>+++\n\n++++\n<remark>b</remark>\n++++\nendif::[]";
    const [inline, block] = [source.replace(" +++<file>+++", ""), source.replace("+++<envar>A</envar>+++ ", "")];
    assert.equal(bodyOf(inline, { dialect }), "<simpara><envar>A</envar></simpara><remark>b</remark>");
    assert.equal(bodyOf(block, { dialect }), "<simpara>&lt;file&gt;</simpara><remark>b</remark>");
    assert.doesNotMatch(bodyOf(inline, { dialect, safe: true }), /<envar|<remark/);
  });
}

test("an element may start in one passthrough and end in another", () => {
  assert.equal(
    bodyOf("*a pass:[<quote>]b* c pass:[</quote>]"),
    '<simpara><emphasis role="strong">a </emphasis><quote><emphasis role="strong">b</emphasis> c </quote></simpara>',
  );
});

test("a guide of AsciiDoc.py has contents and numbers unless it says otherwise", () => {
  const instructions = (entry, attributes) =>
    toDocBook(`= Guide\n${entry}\n\n== A`, { dialect: "asciidoc-py", attributes }).text.match(/(?<=<\?asciidoc-)\w+/g);
  assert.deepEqual(instructions(""), ["toc", "numbered"]);
  assert.deepEqual(instructions(":numbered!:"), ["toc"]);
  assert.deepEqual(instructions("", { toc: null }), ["numbered"]);
});
