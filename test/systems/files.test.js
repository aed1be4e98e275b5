// The rules on files, on whatever disk and system this is. These tests need no shell and no links.
import assert from "node:assert/strict";
import { existsSync, linkSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { test } from "node:test";
import { folderWith, page } from "../support/run.js";

const trial = mkdtempSync(path.join(tmpdir(), "asciiman-case-"));
const IGNORES_CASE = existsSync(trial.replace("asciiman-case", "ASCIIMAN-CASE"));
rmSync(trial, { recursive: true });
const IS_WINDOWS = process.platform === "win32";

test("an alias that differs from its page only in case never takes its place", (t) => {
  const folder = folderWith(t, { a: page("Ends.", "_exit, _Exit, quit, Quit", "2") });
  for (const _ of ["new", "again"]) {
    assert.equal(folder.asciiman("-D", "out", "--manifest", "list", "a").stderr, "");
    assert.match(folder.read("out/_exit.2"), /Ends/);
    const files = IGNORES_CASE ? ["_exit.2", "quit.2"] : ["Quit.2", "_Exit.2", "_exit.2", "quit.2"];
    assert.deepEqual(folder.list("out"), files);
    assert.equal(folder.read("list").trimEnd().split("\n").length, files.length);
  }
});

for (const calls of [[["a", "b"]], [["a"], ["b"]]]) {
  test(`Foo(3) is never lost to foo(3), in ${calls.length} call(s)`, (t) => {
    const folder = folderWith(t, { a: page("Upper.", "Foo", "3"), b: page("Lower.", "foo", "3") });
    const { status, stderr } = calls.map((files) => folder.asciiman("-D", "out", ...files)).at(-1);
    assert.match(folder.read("out/Foo.3"), /Upper/);
    assert.deepEqual([status, folder.list("out")], IGNORES_CASE ? [1, ["Foo.3"]] : [0, ["Foo.3", "foo.3"]]);
    assert.match(stderr, IGNORES_CASE ? /error: .*foo\.3/ : /^$/);
  });
}

test("an input is never overwritten, and its neighbour is", (t) => {
  const folder = folderWith(t, { "a.adoc": page(), "a.1": "earlier" });
  linkSync(folder.path("a.adoc"), folder.path("twin"));
  for (const name of ["a.adoc", "twin", folder.path("a.adoc"), ...(IGNORES_CASE ? ["A.ADOC"] : [])])
    assert.match(folder.asciiman("-o", name, "a.adoc").stderr, /it is an input of this run/);
  assert.equal(folder.asciiman("-o", "a.1", "a.adoc").status, 0);
  assert.match(folder.read("a.adoc") + folder.read("a.1"), /^= tool.*\.TH TOOL/s);
});

test("a failed run leaves the earlier file, and a name from the document spares what is no page", (t) => {
  const folder = folderWith(t, { bad: page("include::none[]"), good: page(), "tool.1": "earlier" });
  assert.deepEqual([folder.asciiman("-o", "tool.1", "bad").status, folder.asciiman("-D.", "good").status], [1, 1]);
  assert.deepEqual([folder.read("tool.1"), folder.list()], ["earlier", ["bad", "good", "tool.1"]]);
});

test("the null device takes a page, and leaves no file", (t) => {
  const folder = folderWith(t, { a: page("", "tool, alias") });
  assert.equal(folder.asciiman("-o", IS_WINDOWS ? "NUL" : "/dev/null", "a").status, 0);
  assert.deepEqual(folder.list(), ["a"]);
});

test("a name that this system cannot give a file gets no alias", (t) => {
  const folder = folderWith(t, { a: page("", "tool, aux, a:b") });
  assert.equal(folder.asciiman("-D", "out", "a").status, 0);
  assert.deepEqual(folder.list("out"), IS_WINDOWS ? ["tool.1"] : ["a:b.1", "aux.1", "tool.1"]);
});

test("patterns, folders, safe mode and the dependency file take this system's paths", (t) => {
  const folder = folderWith(t, { "src/sub/a.adoc": page("include::../part[]"), "src/part": "Part." });
  const pattern = path.join(folder.cwd, "src", "**", "*.adoc");
  assert.match(folder.asciiman("--safe", pattern).stderr, /safe mode reads only inside/);
  folder.asciiman("-R", "src", "-D", "out", "--depfile", "a.d", path.join("src", "*", "*.adoc"));
  assert.equal(folder.read("a.d"), "out/sub/tool.1: \\\n  src/sub/a.adoc \\\n  src/part\nsrc/part:\n");
});
