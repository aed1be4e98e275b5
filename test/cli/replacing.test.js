// What a file name that comes from a document may replace.
import assert from "node:assert/strict";
import { readlinkSync, symlinkSync } from "node:fs";
import { test } from "node:test";
import { folderWith, page } from "../support/run.js";

test("each name leads to the file that was written", (t) => {
  const folder = folderWith(t, { a: page("", "open, close", "3") });
  folder.asciiman("-o", "out/lib.3", "a");
  assert.deepEqual(folder.list("out"), ["close.3", "lib.3", "open.3"]);
  for (const alias of ["open", "close"]) assert.equal(folder.read(`out/${alias}.3`), ".so man3/lib.3\n");
});

for (const [written, installed, aliases] of [
  ["tool.1+", "tool.1", ["alias.1"]],
  ["tool.1.tmp.123", "tool.1", ["alias.1"]],
  ["a.tmp", "tool.1", ["alias.1"]],
  ["libkit-2.0.1+", "libkit-2.0.1", ["alias.1", "tool.1"]],
]) {
  test(`the aliases of ${written} lead to ${installed}`, (t) => {
    const folder = folderWith(t, { a: page("", "tool, alias") });
    folder.asciiman("-o", `out/${written}`, "a");
    assert.deepEqual(folder.list("out"), [...aliases, written].sort());
    assert.equal(folder.read("out/alias.1"), `.so man1/${installed}\n`);
  });
}

test("a draft leaves the finished page and its aliases", (t) => {
  const folder = folderWith(t, { a: page("Finished.", "tool, alias"), b: page("Draft.", "tool, alias") });
  folder.asciiman("-D", ".", "a");
  assert.equal(folder.asciiman("-o", "draft.1", "b").status, 0);
  assert.match(
    folder.read("tool.1") + folder.read("alias.1") + folder.read("draft.1"),
    /Finished.*man1\/tool\.1.*Draft/s,
  );
});

for (const [names, section, file] of [
  ["p, main", "c", "main.c"],
  ["main", "c", "main.c"],
  ["libx.so", "1", "libx.so.1"],
]) {
  test(`${names} (${section}) spares ${file}, which is no page`, (t) => {
    const content = 'char *s = "\\\n.TH A 1";\n';
    const folder = folderWith(t, { a: page("", names, section), [file]: content });
    const { status, stderr } = folder.asciiman("-b", "manpage", "a");
    assert.match(stderr, /is no manual page/);
    assert.deepEqual([status, folder.list(), folder.read(file)], [1, ["a", file], content]);
  });
}

test("a page replaces another tool's page, an alias and an empty file", (t) => {
  for (const old of ['\'\\" t\n.\\" Made by a tool\n.TH TOOL 1\n', ".Dd May 1\n", ".so man1/x.1\n", ""]) {
    const folder = folderWith(t, { a: page("Fresh."), "tool.1": old });
    folder.asciiman("-D", ".", "a");
    assert.match(folder.read("tool.1"), /Fresh/);
  }
});

test("an alias spares another page, and replaces an earlier version of its own", (t) => {
  const folder = folderWith(t, { wave: page("Own.", "wave"), a: page("", "greet, wave"), b: page("", "wave, greet") });
  folder.asciiman("-D", "x", "wave");
  assert.match(folder.asciiman("-D", "x", "a").stderr, /x\/wave\.1 as an alias of x\/greet\.1: it is another page/);
  assert.deepEqual(folder.list("x"), ["wave.1"]);

  for (const source of ["a", "b"]) assert.equal(folder.asciiman("-D", "y", source).status, 0);
  assert.equal(folder.read("y/greet.1"), ".so man1/wave.1\n");
});

test("an alias is never written through a link", (t) => {
  const folder = folderWith(t, { a: page("Kept.", "tool, same"), b: page("", "b, other"), victim: ".so man1/x.1\n" });
  symlinkSync("tool.1", folder.path("same.1"));
  symlinkSync("victim", folder.path("other.1"));
  assert.equal(folder.asciiman("-D", ".", "a").status, 0);
  assert.equal(readlinkSync(folder.path("same.1")), "tool.1");
  assert.match(folder.read("tool.1"), /Kept/);
  assert.match(folder.asciiman("-D", ".", "b").stderr, /other\.1 as an alias of b\.1: it is a link/);
  assert.equal(folder.read("victim"), ".so man1/x.1\n");
});

test("an alias spares the file that its page's link leads to", (t) => {
  const folder = folderWith(t, { a: page("", "greet, wave"), b: page("Kept.", "wave, greet") });
  symlinkSync("greet.1", folder.path("wave.1"));
  for (const source of ["a", "b"]) assert.equal(folder.asciiman("-D", ".", source).status, 0);
  assert.match(folder.read("wave.1"), /Kept/);
});
