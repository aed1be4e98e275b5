// a2x's command line, and the dialect in asciiman's own.
import assert from "node:assert/strict";
import { test } from "node:test";
import { textOf } from "../support/roff.js";
import { folderWith, page } from "../support/run.js";

const conf = (value) => `[attributes]\nv=${value}\n`;

test("a page and its aliases go beside the source, or to -D", (t) => {
  const folder = folderWith(t, { "doc/a.txt": page("'x'", "tool, alias") });
  assert.deepEqual(folder.a2x("-f", "manpage", "doc/a.txt"), { status: 0, stdout: "", stderr: "" });
  folder.a2x("--format=manpage", "--doctype", "manpage", "-D", "out", "doc/a.txt");
  assert.deepEqual(
    [folder.list("doc"), folder.list("out")],
    [
      ["a.txt", "alias.1", "tool.1"],
      ["alias.1", "tool.1"],
    ],
  );
  assert.match(folder.read("out/tool.1"), /\\fIx\\fR/);
});

test("attributes come from -a, --asciidoc-opts, its .conf files and the page's comments", (t) => {
  const source = `// a2x: -a c=comment -a a=beaten\n${page("{a} {b} {c} {v}")}`;
  const folder = folderWith(t, {
    "doc/a.txt": source,
    "doc/asciidoc.conf": conf("beside"),
    "my one.conf": conf("named"),
  });
  const shown = (...args) => {
    folder.a2x("-Lkfmanpage", "--xsltproc-opts", "--nonet", "--xsl-file=x.xsl", "-aa=1", ...args, "doc/a.txt");
    return textOf(folder.read("doc/tool.1")).split("DESCRIPTION ")[1];
  };
  assert.equal(shown(), "1 {b} comment beside");
  assert.equal(shown("--asciidoc-opts", `-f 'my one.conf' -a b="2 3"`), "1 2 3 comment named");
  assert.equal(shown("--asciidoc-opts=--no-conf"), "1 {b} comment {v}");
});

test("a2x's own --conf-file is not run, and -n writes nothing", (t) => {
  const folder = folderWith(t, { "a.txt": page() });
  const { status, stderr } = folder.a2x("-nf", "manpage", "--conf-file=a2x.conf", "a.txt");
  assert.deepEqual([status, folder.list()], [0, ["a.txt"]]);
  assert.match(stderr, /warning: a2x\.conf is Python, and is not run/);
});

for (const [args, message] of [
  ["a.txt", /with no -f, a2x writes PDF/],
  ["-f epub a.txt", /-f epub: asciiman writes only -f manpage, -f xhtml and -f docbook/],
  ["-f manpage -d book a.txt", /use -d manpage/],
  ["-f xhtml a.xml", /of DocBook, asciiman makes only -f manpage/],
  ["-f manpage --asciidoc-opts=--filter=x a.txt", /unknown option --filter/],
  ["-f manpage", /name a FILE/],
]) {
  test(`asciiman-a2x ${args} is a wrong call`, (t) => {
    const { status, stderr } = folderWith(t, { "a.txt": page(), "a.xml": "<a/>" }).a2x(...args.split(" "));
    assert.equal(status, 2);
    assert.match(stderr, message);
  });
}

test("asciiman reads .conf files only in the dialect, and under --safe only named ones", (t) => {
  const folder = folderWith(t, { "doc/a.txt": "{v}", "doc/asciidoc.conf": conf("beside"), "b.conf": conf("named") });
  for (const [args, shown] of [
    ["-e", "{v}"],
    ["-e --dialect=asciidoc-py", "beside"],
    ["-e --dialect=asciidoc-py --safe", "{v}"],
    ["-e --conf-file=b.conf --safe", "named"],
  ]) {
    assert.equal(folder.asciiman(...args.split(" "), "doc/a.txt").stdout, `${shown}\n`);
  }
});

test("the dependency file lists each .conf file", (t) => {
  const files = {
    "a.txt": page(),
    "asciidoc.conf": "include::more.conf[]",
    "more.conf": "",
    "a.conf": "",
    "b.conf": "",
  };
  const folder = folderWith(t, files);
  folder.asciiman("--conf-file=b.conf", "-o", "a.1", "--depfile=a.d", "a.txt");
  assert.deepEqual(
    folder
      .read("a.d")
      .match(/\S+\.conf(?=:)/g)
      .sort(),
    ["a.conf", "asciidoc.conf", "b.conf", "more.conf"],
  );
});

for (const comment of [
  "--xsltproc-opts",
  "-D ../out",
  '--asciidoc-opts="-f ../b.conf"',
  "--asciidoc-opts=--theme",
  "-- x",
]) {
  test(`under --safe, the comment ${comment} is an error of its page alone`, (t) => {
    const folder = folderWith(t, { "a.txt": `// a2x: ${comment}\n${page("", "a")}`, "b.txt": page("", "b") });
    const { status, stderr } = folder.a2x("--asciidoc-opts=--safe", "-fmanpage", "a.txt", "b.txt");
    assert.match(stderr, /^a\.txt:1:1: error: in the a2x comment/);
    assert.deepEqual([status, folder.list()], [1, ["a.txt", "b.1", "b.txt"]]);
  });
}

test("a comment may name the format and the folder, in UTF-16 too, and an apostrophe in it is text", (t) => {
  const source = `\ufeff// a2x: -f manpage -D out -a a=it's -a "b=o'er all"\n${page("{a} {b}", "two words")}`;
  const folder = folderWith(t, { "a.txt": Buffer.from(source, "utf16le") });
  folder.a2x("a.txt");
  assert.match(textOf(folder.read("out/two_words.1")), /it's o'er all/);
});

test("pages with different options still cannot claim one file", (t) => {
  const folder = folderWith(t, { "a.txt": page(), "b.txt": `// a2x: -a x\n${page()}` });
  assert.match(folder.a2x("-fmanpage", "a.txt", "b.txt").stderr, /tool\.1, which a\.txt writes/);
});

test("a guide gets contents, numbers and its pictures, or goes to DocBook", (t) => {
  const folder = folderWith(t, { "a.txt": "= Guide\n\n== Loading\n\nimage::shelf.gif[]", "shelf.gif": "GIF" });
  for (const format of ["xhtml", "docbook"]) folder.a2x("-f", format, "-D", "out", "a.txt");
  assert.deepEqual(folder.list("out"), ["a.html", "a.xml", "docbook-xsl.css", "shelf.gif"]);
  assert.match(folder.read("out/a.html"), /<a href="#_loading">1\. Loading</);
  assert.match(folder.read("out/a.xml"), /<article .*<imagedata fileref="shelf\.gif"\/>/s);
});
