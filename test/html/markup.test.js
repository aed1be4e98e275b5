import assert from "node:assert/strict";
import { test } from "node:test";
import { convertToHtml } from "asciiman";
import { folderWith, needs, page, run } from "../support/run.js";

const fragment = (source, options) => convertToHtml(source, { embedded: true, ...options }).html.replaceAll("\n", "");
const whole = (attributes, options) => convertToHtml(page("=== Small\n\n==== Tiny"), { attributes, ...options }).html;

for (const [source, html] of [
  [
    "7^64^ H~2~O #m# [.red]#r# [#i]#j#",
    '7<sup>64</sup> H<sub>2</sub>O <mark>m</mark> <span class="red">r</span> <a id="i"></a>j',
  ],
  ["--all-files café-bar", '<span class="nobreak">--all-files</span> café-bar'],
  ["`a _b_ c`", "<code>a <em>b</em> c</code>"],
  ["a@b.org \\c@d.org _http://_", '<a href="mailto:a@b.org">a@b.org</a> c@d.org <em>http://</em>'],
  [
    "xref:a.adoc[] xref:b.adoc#x[B] <<c#>> xref:d.txt[D]",
    '"a.html">a.html</a> <a href="b.html#x">B</a> <a href="c.html">c.html</a> <a href="d.txt">D',
  ],
  ["== One Two\n\n<<One Two,see>>", '<a href="#_one_two">see</a>'],
  ["== A `b--c` -- d's (e)...\n\n== X\n\n== X", /id="_a_bcds_e".*id="_x".*id="_x_2"/],
  [":idprefix:\n:idseparator: -\n\n== A b_c", 'id="a-b_c"'],
  ["*-s*, *--soak*=_N_:: a\n--soak:: b", /<dt id="--soak".*<a id="-s"><\/a>.*<dt id="--soak\.2"/],
  ["[horizontal]\na::\nb:: c", /<dt id="a".*a<br\/>.*href="#b".*<a id="b"><\/a>b<\/dt><dd>/],
  ["* a\n[[c]]\n* d", '<li id="c"><p>d'],
  [".T\n[#id.role,c]\n----\nx\n----", '<div id="id" class="listingblock role"><div class="title">T</div>'],
  ["```sh\nx\n```", '<code class="language-sh" data-lang="sh">x'],
  [":imagesdir: img\n\nimage::a.png[A,20,10]", '<img src="img/a.png" alt="A" width="20" height="10"/>'],
  ['[cols="1,3"]\n|===\n|h |i\n\n.2+|a |b\n|c\n|===', /width: 25%.*width: 75%.*<thead>.*scope="col".*rowspan="2"/],
  ["[loweralpha,start=3]\n. a", '<ol class="loweralpha" type="a" start="3">'],
  ["afootnote:[N]", /href="#_footnotedef_1".*id="_footnotedef_1".*N/],
  ["+++<u>a</u> <file> b && c+++ ++<u>++", "<u>a</u> &lt;file&gt; b &amp;&amp; c &lt;u&gt;"],
  ["[verse]\na\n  b", '<span class="line">a</span><span class="indented"><span class="indent">  </span>'],
]) {
  test(`${JSON.stringify(source)} as HTML`, () => {
    const actual = fragment(source);
    assert.ok(typeof html === "string" ? actual.includes(html) : html.test(actual), actual);
  });
}

test("safe mode passes nothing through, and links to no script", () => {
  const source =
    "pass:[<b>] link:JavaScript:f()[a] link:&#01;javascript:f()[b] image:data:x[c,link=vbscript:f] xref:javascript:f()#[d]";
  assert.equal(fragment(source, { safe: true }), '<div class="paragraph"><p>&lt;b&gt; a b [c] d</p></div>');
  assert.match(convertToHtml("++++\n<b>\n++++", { safe: true }).diagnostics[0].message, /refuses raw html/);
});

test("attributes shape the page", () => {
  assert.match(
    whole({ toc: "left", sectnums: "" }),
    /toc-left.*<nav.*>1\.1\. Small<\/a><\/li>.*<\/nav>.*1\.1\.1\. Tiny/s,
  );
  assert.match(whole({ toc: "", toclevels: "3" }), /href="#_tiny"/);
  assert.match(whole({ revnumber: "2&#46;5", lang: "de" }), /lang="de".*<footer.*Version 2\.5/s);
  assert.doesNotMatch(whole({ revnumber: "2.5", nofooter: "", stylesheet: null }), /<footer|<style/);
});

test("a stylesheet is embedded or linked, and a fault in it is a warning", () => {
  const readInclude = (file) => (file === "css/a.css" ? { file, content: "p{}</style>" } : undefined);
  assert.match(
    whole({ stylesheet: "a.css", stylesdir: "css" }, { readInclude }),
    /<style>\np\{\}<\\\/style>\n<\/style>/,
  );
  assert.match(whole({ stylesheet: "a.css", linkcss: "" }, { safe: true }), /<link rel="stylesheet" href="a.css"/);
  for (const attributes of [
    { stylesheet: "none.css" },
    { stylesheet: "https://a.b/c.css" },
    { stylesheet: "../a", linkcss: "" },
  ]) {
    const { html, diagnostics } = convertToHtml(page(), { attributes, readInclude, safe: true });
    assert.deepEqual(
      [diagnostics.map(({ severity }) => severity), /<link/.test(html), /<style/.test(html)],
      [["warning"], false, true],
    );
  }
});

test("what is no manual page is an article", () => {
  const { html, names } = convertToHtml("= The _Book_\nA. Writer <a@b.org>\n\nifdef::doctype-article[Text.]");
  assert.match(html, /<title>The Book<.*class="article".*<h1>The <em>Book.*mailto:a@b\.org.*Text\./s);
  assert.deepEqual(names, []);
  assert.match(convertToHtml("Only text.").html, /<title>Untitled.*Only text/s);
});

test("an empty source gives a blank page and a warning", () => {
  const { html, diagnostics } = convertToHtml("\n");
  assert.match(html, /<title>Untitled/);
  assert.deepEqual(
    diagnostics.map(({ severity, rule }) => [severity, rule]),
    [["warning", "empty"]],
  );
});

test("the pages of a run link to each other, through aliases and folders", (t) => {
  const folder = folderWith(t, {
    "a.adoc": page("man:b[1] *c*(1) `b(1)` *b*(5) *a*(1)", "a"),
    "sub dir/x.adoc": page("", "b, c"),
  });
  folder.asciiman("-bhtml5", "a.adoc", "sub dir/x.adoc");
  assert.deepEqual(folder.read("a.html").match(/(?<=href=")[^"#]+/g), Array(3).fill("sub%20dir/x.html"));
  assert.deepEqual(folder.list("sub dir"), ["x.adoc", "x.html"]);
});

test("outfilesuffix names the file, but not from the page in safe mode", (t) => {
  const folder = folderWith(t, { "a.adoc": "= A\n:outfilesuffix: .htm" });
  folder.asciiman("-bhtml5", "-Dfree", "a.adoc");
  folder.asciiman("-bhtml5", "-Dsafe", "--safe", "a.adoc");
  assert.deepEqual([folder.list("free"), folder.list("safe")], [["a.htm"], ["a.html"]]);
});

test("every program leads to HTML, which is XML too", needs("xmllint"), (t) => {
  const files = {
    "a.txt": page("+++<emphasis>x</emphasis>+++ +\n&nbsp;"),
    "b.cli": "Description: Text.\n",
    help: "Usage: c [-a]",
  };
  const folder = folderWith(t, files);
  folder.a2x("-fxhtml", "a.txt");
  folder.asciiman("--from=cli", "-bxhtml", "b.cli");
  folder.help2man("--help-file=help", "--version-string=1", "-oc.html");
  assert.match(folder.read("a.html"), /xmlns=.*<em>x<\/em>/s);
  const { status, stderr } = run("xmllint", ["--noout", "a.html", "b.html", "c.html"], { cwd: folder.cwd });
  assert.deepEqual({ status, stderr }, { status: 0, stderr: "" });
});

test("whatever a stylesheet holds, XHTML is well formed and gains no element", needs("xmllint"), (t) => {
  const css = 'a::after { content: "<b>&x; ]]> </STYLE><script/> \x01\f\uffff" } <!-- <![CDATA[';
  const folder = folderWith(t, { "a.adoc": page(), "a.css": css });
  assert.equal(folder.asciiman("-bxhtml5", "-astylesheet=a.css", "a.adoc").stderr, "");
  const count = "count(//*[local-name()='style'][contains(., '<b>&x;')][not(*)])";
  const { stdout, stderr } = run("xmllint", ["--xpath", count, "a.html"], { cwd: folder.cwd });
  assert.deepEqual([stdout.trim(), stderr], ["1", ""]);
  assert.equal(folder.read("a.html").match(/<\/style/gi).length, 1);
});
