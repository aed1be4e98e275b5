// Where builds rely on what the old tools do.
import assert from "node:assert/strict";
import { test } from "node:test";
import { asciiman, folderWith, page } from "../support/run.js";

const withEntry = (entry, source = page()) => source.replace("\n", `\n${entry}\n`);

for (const calls of [["a", "b"], ["b", "a"], ["a b"], ["b a"]]) {
  test(`in a stand-in a page beats an alias: ${calls.join(", then ")}, twice`, (t) => {
    const folder = folderWith(t, { a: page("Both.", "kiln, oven"), b: page("Own.", "oven, kiln") });
    for (const call of [...calls, ...calls]) assert.equal(folder.standIn(`asciidoctor -b manpage ${call}`).status, 0);
    assert.match(folder.read("kiln.1") + folder.read("oven.1"), /Both.*Own/s);
  });
}

for (const [entry, flags, file] of [
  [":backend: manpage", "", "tool.1"],
  [":backend: docbook", "", "a.xml"],
  [":backend: manpage", "-b html5", "a.html"],
  [":backend: manpage", "-a backend=docbook5", "a.xml"],
  ["ifdef::never[]\n:backend: manpage\nendif::[]", "", "a.html"],
  ["////\n:backend: manpage\n////", "", "a.html"],
  ["\n:backend: manpage", "", "a.html"],
]) {
  test(`asciidoctor ${flags} makes ${file} of a page with ${JSON.stringify(entry)}`, (t) => {
    const folder = folderWith(t, { a: withEntry(entry) });
    folder.standIn(`asciidoctor ${flags} a`);
    assert.deepEqual(folder.list(), ["a", file]);
  });
}

test("the header names the backend however the file was saved", (t) => {
  const source = withEntry(":backend: manpage");
  for (const a of [source.replaceAll("\n", "\r"), Buffer.from(`\ufeff${source}`, "utf16le")])
    assert.match(folderWith(t, { a }).standIn("asciidoctor -o - a").stdout, /^\.TH TOOL/);
});

test("with -D, a stand-in answers standard input on standard output, and asciiman in the folder", (t) => {
  const folder = folderWith(t);
  assert.match(folder.standIn("asciidoctor -b manpage -D out -", { input: page() }).stdout, /^\.TH TOOL/);
  assert.deepEqual(folder.list(), []);
  asciiman(["-b", "manpage", "-D", "out", "-"], { cwd: folder.cwd, input: page() });
  assert.deepEqual(folder.list("out"), ["tool.1"]);
});

test("spaces after a value are dropped, and those before it only by a2x", (t) => {
  const folder = folderWith(t, { a: page("({v})") });
  assert.match(folder.asciiman("-a", "v= 1.0 ", "a").stdout, /^\( 1\.0\)$/m);
  folder.a2x("-f", "manpage", "-a", " v = 1.0 ", "a");
  assert.match(folder.read("tool.1"), /^\(1\.0\)$/m);
});

test("a message advises only flags that the command has", (t) => {
  const folder = folderWith(t, { "in/a": page("include::../b[]"), b: page(), "tool.1": "data" });
  assert.match(folder.standIn("asciidoctor --safe in/a").stderr, /base directory; name a wider one with -B\n/);
  assert.match(folder.standIn("asciidoc --safe in/a").stderr, /base directory\n/);
  assert.match(folder.standIn("asciidoctor -b manpage b").stderr, /remove it, or name the page with -o\n/);
  assert.match(folder.standIn("a2x -f manpage b").stderr, /remove it\n/);
});

test("of -S and --safe the last wins, and the page sees its level", () => {
  const level = (...flags) => asciiman(flags, { input: page("At {safe-mode-level}.") }).stdout.match(/At (\d+)/)[1];
  assert.deepEqual(
    [level("-S", "unsafe", "--safe"), level("--safe", "-S", "unsafe"), level("-Ssecure")],
    ["1", "0", "20"],
  );
});

test("a suffix from the document replaces only a web page", (t) => {
  const folder = folderWith(t, { "main.adoc": withEntry(":outfilesuffix: .c"), "main.c": "int main;" });
  assert.match(folder.asciiman("-b", "html5", "main.adoc").stderr, /main\.c: it exists and is no web page/);
  assert.equal(folder.read("main.c"), "int main;");
  for (const flags of [
    ["-b", "html5"],
    ["-b", "xhtml5"],
    ["-eb", "html5"],
    ["-eb", "html5"],
  ])
    assert.equal(folder.asciiman(...flags, "-D", "out", "main.adoc").stderr, "");
});
