// The files of a manual on the web: its two lists, its links, and what goes beside its pages.
import assert from "node:assert/strict";
import { symlinkSync } from "node:fs";
import { test } from "node:test";
import { folderWith, page } from "../support/run.js";

const MANUAL = {
  "doc/man1/kiln.adoc": page("-s, --soak:: a\nslow;; b\nkiln.heat:: c\nWhen it cracks:: d", "kiln, Oven"),
  "doc/man5/glaze.adoc": page("--soak:: link:../guide.adoc#a[b]\n\ninclude::part.txt[]", "glaze", "5"),
  "doc/man5/part.txt": "Text.",
  "doc/guide.adoc": "= The <Guide>\n\nxref:man1/kiln.adoc[]",
};
const SOURCES = ["doc/man1/kiln.adoc", "doc/man5/glaze.adoc", "doc/guide.adoc"];
const INDEX = ["-bhtml5", "--index"];

/** The text, with each link as `{text address}`. */
const textOf = (html) =>
  html
    .replace(/^.*<main[^>]*>|<\/main>.*/gs, "")
    .replace(/<a href="([^"]*)"[^>]*>(.*?)<\/a>/g, "{$2 $1}")
    .replace(/<\/(?:dt|h\d)>/g, ": ")
    .replace(/<[^>]*>/g, "")
    .replace(/\s+/g, " ")
    .trim();
const linksOf = (html) => html.match(/(?<=href=")[^"#][^"]*/g) ?? [];

test("--index lists pages, aliases, articles, options and settings", (t) => {
  const folder = folderWith(t, MANUAL);
  assert.equal(folder.asciiman(...INDEX, "-Rdoc", "-Dsite", ...SOURCES).stderr, "");
  assert.equal(
    textOf(folder.read("site/index.html")),
    "Commands (1): {kiln(1) man1/kiln.html}: do things {Oven(1) man1/kiln.html}: do things " +
      "File formats (5): {glaze(5) man5/glaze.html}: do things Articles: {The &lt;Guide&gt; guide.html}",
  );
  assert.equal(
    textOf(folder.read("site/options-index.html")).replace(/.*?Options: /, ""),
    "-s: {kiln(1) man1/kiln.html#-s} --soak: {glaze(5) man5/glaze.html#--soak} {kiln(1) man1/kiln.html#--soak} " +
      "Settings and other names: kiln.heat: {kiln(1) man1/kiln.html#kiln.heat}",
  );
  assert.deepEqual(linksOf(folder.read("site/man1/kiln.html")), ["../index.html", "../options-index.html"]);
});

test("in a manual, a link to a source leads to its page", (t) => {
  const folder = folderWith(t, MANUAL);
  folder.asciiman(...INDEX, "-Dsite", ...SOURCES);
  const last = (name) => linksOf(folder.read(`site/${name}.html`)).at(-1);
  assert.deepEqual([last("glaze"), last("guide")], ["guide.html#a", "kiln.html"]);
});

test("with no -D the lists stand above all pages, and under the project's own index", (t) => {
  const folder = folderWith(t, { ...MANUAL, "doc/index.adoc": "= Pottery\n\nWelcome." });
  assert.equal(folder.asciiman(...INDEX, "-alang=de", ...SOURCES, "doc/index.adoc").status, 0);
  assert.match(textOf(folder.read("doc/index.html")), /^Welcome\. Commands/);
  assert.match(folder.read("doc/options-index.html"), /<html lang="de"/);
});

test("the lists are in the manifest, and depend on every source", (t) => {
  const folder = folderWith(t, MANUAL);
  folder.asciiman(...INDEX, "-Dsite", "--manifest=list", ...SOURCES);
  assert.deepEqual(
    folder.read("list").trim().split("\n").sort(),
    folder.list("site").map((name) => folder.path(`site/${name}`)),
  );
  folder.asciiman(...INDEX, "-Dsite", "--depfile=deps", ...SOURCES);
  const rule = /^site\/options-index\.html: (.*)/m.exec(folder.read("deps").replaceAll("\\\n  ", ""))[1];
  assert.deepEqual(rule.replaceAll("\\", "/").split(" "), [...SOURCES, "doc/man5/part.txt"]);
});

test("a list replaces no page and no stranger's file, and never lacks a page", (t) => {
  const folder = folderWith(t, { "a.adoc": page(), "index.adoc": page("", "index", "3"), "bad.adoc": "include::no[]" });
  const build = (...sources) => folder.asciiman(...INDEX, "-Dsite", "a.adoc", ...sources);
  assert.match(build("index.adoc").stderr, /would overwrite site\/index\.html, which index\.adoc writes/);
  assert.match(folder.read("site/index.html"), /<title>index\(3\)/);
  assert.equal(build("bad.adoc").status, 1);
  assert.deepEqual(folder.list("site"), ["a.html", "index.html"]);
  folder.write("site/index.html", "<html>Mine.");
  assert.match(build().stderr, /asciiman did not write it/);
  assert.equal(folder.read("site/index.html"), "<html>Mine.");
});

test("a page that is converted alone links to the pages beside its source", (t) => {
  const folder = folderWith(t, {
    "doc/a.txt": page("a(1) b(1) b(5) c(8) d(1) e(1) f(1) g(1)", "a"),
    "doc/b.txt": "// A licence.\nb(1)\r\n====\r\n",
    "doc/c.8.txt": "include::shared[]",
    "doc/d.txt": "A part that speaks of d(1)\n",
    "doc/e.txt/file": "",
    "doc/f.md": "# f(1)",
  });
  for (const [output, links] of [
    ["out/a.html+", ["b.html", "c.8.html"]],
    ["a.1.html", ["b.1.html", "c.8.html"]],
    ["a.htm", ["b.htm", "c.8.htm"]],
    ["front.html", []],
  ]) {
    folder.asciiman("-bhtml5", "-o", output, "doc/a.txt");
    assert.deepEqual(linksOf(folder.read(output)), links, output);
  }
});

test("data-uri embeds pictures, which the page then depends on", (t) => {
  const pictures = [0, 1, 2, 3, 7000].map((length) => Buffer.from(Array.from({ length }, (_, index) => index * 89)));
  const folder = folderWith(t, Object.fromEntries(pictures.map((bytes, index) => [`img/${index} a.JPG`, bytes])));
  const macros = pictures.map((_, index) => `image:${index}%20a.JPG[]`).join(" ");
  folder.write("a.adoc", `= A\n:imagesdir: img\n:data-uri:\n\n${macros} image:https://a.b/c.png[] image:no.png[]`);
  assert.match(folder.asciiman("-oa.html", "--depfile=deps", "a.adoc").stderr, /^.*no\.png" is not embedded.*\n$/);
  assert.deepEqual(folder.read("a.html").match(/(?<=src=")[^"]*/g), [
    ...pictures.map((bytes) => `data:image/jpeg;base64,${bytes.toString("base64")}`),
    "https://a.b/c.png",
    "img/no.png",
  ]);
  assert.match(folder.read("deps"), /img\/4\\ a\.JPG/);
});

test("data-uri keeps to safe mode, to pictures and to the limits", (t) => {
  const folder = folderWith(t, { "out.png": "x", "in/key": "x", "in/big.png": Buffer.alloc(17 << 20) });
  symlinkSync("../out.png", folder.path("in/link.png"));
  folder.write("in/a.adoc", "image:../out.png[] image:link.png[] image:key[]");
  const { stdout, stderr } = folder.asciiman("--safe", "-bhtml5", "-adata-uri", "-o-", "in/a.adoc");
  assert.deepEqual([stdout.includes("data:"), stderr.match(/is not embedded/g).length], [false, 3]);
  folder.write("in/a.adoc", "image:big.png[] image:big.png[]");
  assert.match(folder.asciiman("-bhtml5", "-adata-uri", "in/a.adoc").stderr, /error: .*larger than 32 MiB/);
});

test("linkcss leaves our stylesheet beside the pages, but not over the project's own", (t) => {
  const folder = folderWith(t, { "a.adoc": page(), "b.adoc": page("", "b"), "own/asciidoctor.css": "p {}" });
  const build = (...flags) =>
    assert.equal(folder.asciiman("-bhtml5", "-alinkcss", ...flags, "a.adoc", "b.adoc").stderr, "");
  build("-Dsite", "-astylesdir=css", "--manifest=list");
  assert.deepEqual(linksOf(folder.read("site/b.html")), ["css/asciidoctor.css"]);
  assert.equal(folder.read("list").match(/asciidoctor\.css/g).length, 1);
  const css = folder.read("site/css/asciidoctor.css");
  folder.write("site/css/asciidoctor.css", css.slice(0, 50));
  build("-Dsite", "-astylesdir=css");
  assert.equal(folder.read("site/css/asciidoctor.css"), css);
  build("-Down");
  build("-Dbare", "-acopycss!");
  assert.deepEqual([folder.read("own/asciidoctor.css"), folder.list("bare")], ["p {}", ["a.html", "b.html"]]);
});

test("a linked stylesheet goes along, and in safe mode replaces nothing", (t) => {
  const folder = folderWith(t, { "a.adoc": "= A\n:linkcss:\n:stylesheet: a.css", "a.css": "new", "site/a.css": "old" });
  assert.equal(folder.asciiman("-bhtml5", "a.adoc").stderr, "");
  assert.match(folder.asciiman("-bhtml5", "-Dsite", "--safe", "a.adoc").stderr, /a\.css stays as it is/);
  assert.equal(folder.read("site/a.css"), "old");
  folder.asciiman("-bhtml5", "-Dsite", "a.adoc");
  assert.equal(folder.read("site/a.css"), "new");
});

test("--index and a2x take pictures along, but not out of the folder", (t) => {
  const pictures = "image:img/a.png[] image:img/a.png[] image:../up.png[]";
  const folder = folderWith(t, { "doc/a.adoc": page(pictures), "doc/img/a.png": "picture", "up.png": "" });
  for (const [site, { stderr }] of [
    ["index", folder.asciiman(...INDEX, "-Dout/index", "--depfile=deps", "doc/a.adoc")],
    ["a2x", folder.a2x("-fxhtml", "-Dout/a2x", "doc/a.adoc")],
  ]) {
    assert.match(stderr, /^.*up\.png" is not copied.*\n$/);
    assert.equal(folder.read(`out/${site}/img/a.png`), "picture");
  }
  assert.deepEqual(folder.list("out"), ["a2x", "index"]);
  assert.deepEqual(folder.list("out/a2x"), ["a.html", "docbook-xsl.css", "img"]);
  assert.match(folder.read("deps"), /doc\/img\/a\.png/);
});
