// Hostile sizes on the way through DocBook, in processes with a deadline, so that a hang or a crash fails.
import assert from "node:assert/strict";
import { test } from "node:test";
import { HOSTILE_SIZE } from "../support/properties.js";
import { folderWith, page } from "../support/run.js";

const repeater = (size) => (unit) => unit.repeat(size / unit.length);
const nested = (start, end, depth) => `${start.repeat(depth)}end${end.repeat(depth)}`;
const entry = (body) =>
  `<refentry remap="asciiman"><refnamediv><refname>tool</refname></refnamediv><refsect1><title>A</title>${body}</refsect1></refentry>`;

test("hostile DocBook gives a page or a refusal with its place", (t) => {
  const muchOf = repeater(HOSTILE_SIZE / 2);
  const bodies = [
    ...[
      "<",
      "<a ",
      '<a b="',
      "<a b='c' ",
      "</a",
      "</a>",
      "&",
      "&a",
      "<!--",
      "<?",
      "<![CDATA[",
      "<!DOCTYPE [",
      "<!",
    ].map(muchOf),
    ...["a<!---->", "&lt;", "<x/>", "<title/>", "<para/>", "<footnote/>", '<xref linkend="a"/>', "<co/>"].map(muchOf),
    `<!DOCTYPE ${muchOf("'\"")}"`,
    `<a${muchOf(" ")}`,
    `<a${muchOf(' b="c"')}`,
    Array.from({ length: HOSTILE_SIZE / 16 }, (_, index) => `<x${index}/>`).join("\n"),
    ...[200, 500].flatMap((depth) => [
      nested("<blockquote>", "</blockquote>", depth),
      nested("<emphasis>", "</emphasis>", depth),
      nested('<ulink url="a">', "</ulink>", depth),
      nested("<footnote><para>", "</para></footnote>", depth / 2),
      nested("<itemizedlist><listitem>", "</listitem></itemizedlist>", depth / 2),
    ]),
  ];
  const files = Object.fromEntries(
    bodies.map((body, index) => [`${index}.xml`, entry(body).replace("tool", `p${index}`)]),
  );
  const folder = folderWith(t, files);
  const { stderr } = folder.a2x("-f", "manpage", "*.xml");
  const written = folder.list();
  for (const index of bodies.keys()) {
    const isRefused = new RegExp(`^${index}\\.xml:\\d+:\\d+: error: `, "m").test(stderr);
    assert.notEqual(written.includes(`p${index}.1`), isRefused, `${index}: ${stderr.slice(0, 300)}`);
  }
});

test("hostile pages become DocBook", (t) => {
  const muchOf = repeater(HOSTILE_SIZE / 8);
  const bodies = [
    ...[
      "pass:[<a>]",
      "pass:[<a b=']",
      "pass:[<?]",
      "*a* ",
      "<<a>> ",
      "[[a]]",
      "footnote:[a]",
      "&",
      "\n\n[#a]\n== a",
    ].map(muchOf),
    `----\n${muchOf("a <1>\n")}----\n<1> b`,
    `++++\n${muchOf("&a")}\n++++`,
  ];
  const folder = folderWith(
    t,
    Object.fromEntries(bodies.map((body, index) => [`${index}.adoc`, page(`${body}\n\nend`)])),
  );
  assert.equal(folder.asciiman("-b", "docbook5", "*.adoc").status, 0);
  for (const index of bodies.keys()) assert.match(folder.read(`${index}.xml`).slice(-99), /<simpara>end</);
});
