import assert from "node:assert/strict";
import { test } from "node:test";
import { fromDocBook, inOneStep, toDocBook } from "../support/in-process.js";
import { page } from "../support/run.js";

const entry = (body, prolog = "") =>
  `${prolog}<refentry><refnamediv><refname>a</refname><refpurpose>b</refpurpose></refnamediv>
<refsect1 id="use"><title>Use</title>${body}</refsect1></refentry>`;

for (const [what, xml, roff] of [
  ["indented text", "<para>\n  <command>a</command>\n  <option>-b</option>\n</para>", "\\fBa\\fR \\fB\\-b\\fR"],
  ["every spelling of text", "<para>&#x41;&#66;&lt;&eacute;<![CDATA[<&>]]><!-- > --><?x y?></para\n>", "AB<\\('e<&>"],
  ["an attribute that holds >", "<para><ulink\nurl = 'a>b'/></para>", "a>b"],
  ["a reference to a section", '<para><xref linkend="use"/></para>', "USE"],
  [
    "a list in a paragraph",
    "<para>a<itemizedlist><listitem><para>b</para></listitem></itemizedlist>c</para>",
    "a\n.IP \\(bu 4\nb\n.PP\nc",
  ],
  [
    "the forms of a command",
    `<cmdsynopsis><command>a</command><arg rep="repeat"> b </arg>
<group choice="req"><arg choice="plain">c</arg> <arg choice="plain">d</arg></group><command>e</command></cmdsynopsis>`,
    ".RS 4\n.ti -4n\n\\fBa\\fR [b...] {c | d}\n.ti -4n\n\\fBe\\fR\n.RE",
  ],
]) {
  test(`DocBook by another hand: ${what}`, () => {
    const { text, messages } = fromDocBook(entry(xml));
    assert.deepEqual([text.split(".SH USE\n")[1], messages], [`${roff}\n`, []]);
  });
}

test("a tool may give the namespaces other prefixes, and the lines other ends", () => {
  const source = page("https://example.org[Site]\n\n a\n b");
  const xml = toDocBook(source, { backend: "docbook5" }).text;
  const prefixed = xml
    .replace(/<(\/?)(?=\w)/g, "<$1ns0:")
    .replace("xmlns=", "xmlns:ns0=")
    .replace(/xlink(?=[:=])/g, "ns1");
  assert.deepEqual(fromDocBook(prefixed.replaceAll("\n", "\r\n")), inOneStep(source));
});

test("a word that a filter puts in is text", () => {
  const xml = toDocBook(page("@A@ holds it.")).text.replace("@A@", ".so \\fB");
  assert.equal(fromDocBook(xml).text.split("\n").at(-2), "\\&.so \\efB holds it.");
});

test("what a header template holds besides the facts gets a warning", () => {
  const content = "[header]\n<refentry><refentryinfo><date>1</date><legalnotice>a</legalnotice></refentryinfo>";
  assert.match(
    inOneStep(page(), { confFiles: [{ file: "a.conf", content }] }).messages.join(),
    /^1: <legalnotice> is not read[^,]*$/,
  );
});

const nested = (name, depth) => `${`<${name}>`.repeat(depth)}a${`</${name}>`.repeat(depth)}`;
const table = (columns, rows) => `<informaltable><tgroup>${columns}<tbody>${rows}</tbody></tgroup></informaltable>`;
const WIDE = '<colspec colname="a"/><colspec colname="z" colnum="1000"/>';

for (const [what, xml, message] of [
  [
    "an entity of a file",
    entry("<para>&e;</para>", '<!DOCTYPE a [<!ENTITY e SYSTEM "page.xml">]>'),
    /^2: .*entity &e; is not opened/,
  ],
  [
    "a known entity that is declared anew",
    entry("&copy;", '<!DOCTYPE a [<!-- \' --><!ENTITY copy ">">]>'),
    /&copy; is not opened/,
  ],
  ["a stray ampersand", entry("<para>a & b</para>"), /^2: .*not well formed: this & starts no reference/],
  ["crossed elements", entry("<para><literal></para></literal>"), /<\/para> stands before <\/literal>/],
  ["a file that is cut short", entry("").slice(0, -11), /<\/refentry> is missing/],
  ["an empty file", "", /one <refentry>/],
  ["an article", "<article><para>a</para></article>", /one <refentry>/],
  ["deep blocks", entry(nested("blockquote", 300)), /nest more than/],
  ["deep XML", entry(nested("x", 100_000)), /nest more than/],
  ["too many columns", entry(table("", `<row>${"<entry/>".repeat(1001)}</row>`)), /at most 1000 columns/],
  ["multiplying cells", entry(table(WIDE, '<row><entry nameend="z"/></row>'.repeat(200))), /more than 100000 cells/],
  [
    "multiplying references",
    entry(`<refsect2 id="t"><title>${"a".repeat(9999)}</title></refsect2>${'<xref linkend="t"/>'.repeat(999)}`),
    /expand to more/,
  ],
]) {
  test(`${what} is refused`, () => {
    const { text, messages } = fromDocBook(xml);
    assert.equal(text, "");
    assert.match(messages.join(), message);
  });
}

test("the deepest page that one step takes, two take as well", () => {
  const levels = Array.from({ length: 63 }, (_, depth) => `.T\n${"=".repeat(depth + 4)}`);
  const source = page([...levels, "NOTE: *_a_*", ...levels.reverse().map((level) => level.slice(3))].join("\n"));
  assert.match(inOneStep(source).text, /\\f\(BIa/);
  assert.deepEqual(fromDocBook(toDocBook(source).text), inOneStep(source));
});

for (const [xml, message] of [
  ['<include xmlns="http://www.w3.org/2001/XInclude" href="a.xml"/>', /<include> is not read/],
  ['<para><xref linkend="gone"/></para>', /reference to "gone" finds no title/],
  ["<itemizedlist><para>a</para><listitem/></itemizedlist>", /<para> is not read in .*<itemizedlist>; it is left out/],
]) {
  test(`${xml} gets a warning`, () => assert.match(fromDocBook(entry(xml)).messages.join(), message));
}
