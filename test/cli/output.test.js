// Where pages go, and that nothing is lost on the way.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { chmodSync, existsSync, lstatSync, readFileSync, statSync, symlinkSync, utimesSync } from "node:fs";
import { test } from "node:test";
import { gunzipSync } from "node:zlib";
import { convert } from "asciiman";
import { PROGRAM } from "../support/paths.js";
import { ASCIIMAN_IN_SHELL, folderWith, page, run, skipUnless } from "../support/run.js";

const ROFF = convert(page()).roff;
const shell = ({ cwd }, line) => run("sh", ["-c", line.replace("asciiman", ASCIIMAN_IN_SHELL)], { cwd });

test("-b manpage writes the page beside its source, named after NAME, with aliases", (t) => {
  const folder = folderWith(t, { "src/a.adoc": page("", "one, two", "3p") });
  assert.deepEqual(folder.asciiman("-b", "manpage", "src/a.adoc"), { status: 0, stdout: "", stderr: "" });
  assert.deepEqual(folder.list("src"), ["a.adoc", "one.3p", "two.3p"]);
  assert.equal(folder.read("src/two.3p"), ".so man3/one.3p\n");
});

test("-D, -R, -o and -B combine as in Asciidoctor", (t) => {
  const folder = folderWith(t, { "src/sub/a.adoc": page() });
  for (const [args, file] of [
    ["-D out", "out/tool.1"],
    ["-D out -R src", "out/sub/tool.1"],
    ["-D out -o x.1", "out/x.1"],
    ["-B src -o y.1", "y.1"],
    ["-b manpage -B src -o z.1", "src/z.1"],
  ]) {
    folder.asciiman(...args.split(" "), "src/sub/a.adoc");
    assert.equal(folder.read(file), ROFF);
  }
});

test("in a batch, a bad page or a clash does not stop the others", (t) => {
  const folder = folderWith(t, { a: page("first"), bad: "", b: page("second"), c: page("", "x, y"), d: page("", "y") });
  const { status, stderr } = folder.asciiman("-D", "out", "a", "bad", "b", "c", "d");
  assert.equal(status, 1);
  assert.match(stderr, /^bad:1:1: error.*\nb:1:1: error: it would overwrite out\/tool.1, which a writes\nc:1:1: error/);
  assert.deepEqual(folder.list("out"), ["tool.1", "y.1"]);
  assert.match(folder.read("out/tool.1"), /first/);
});

test("a name cannot steer a file out of its folder", (t) => {
  const folder = folderWith(t, { a: page("", "tool, ../up"), b: page("", "../up") });
  assert.match(folder.asciiman("-D", "out", "a").stderr, /warning: no alias page/);
  assert.match(folder.asciiman("-D", "out", "b").stderr, /error: "..\/up.1" cannot be the name of a file/);
  assert.deepEqual([folder.list(), folder.list("out")], [["a", "b", "out"], ["tool.1"]]);
});

test("a failed run leaves the earlier file", (t) => {
  const folder = folderWith(t, { "a.adoc": page("include::none[]"), "a.1": "earlier" });
  assert.equal(folder.asciiman("-o", "a.1", "a.adoc").status, 1);
  assert.deepEqual([folder.read("a.1"), folder.list()], ["earlier", ["a.1", "a.adoc"]]);
});

test("a write that fails halfway leaves the earlier file", (t) => {
  const folder = folderWith(t, { "a.adoc": page("word ".repeat(9999)), "a.1": "earlier" });
  assert.match(shell(folder, "trap '' XFSZ; ulimit -f 8; asciiman -o a.1 a.adoc").stderr, /error: cannot write a.1/);
  assert.deepEqual([folder.read("a.1"), folder.list()], ["earlier", ["a.1", "a.adoc"]]);
});

test("an input is never overwritten, under any name", (t) => {
  const folder = folderWith(t, { "a.adoc": page("include::part[]"), part: "text" });
  symlinkSync("a.adoc", folder.path("link"));
  for (const target of ["a.adoc", "link", "part"]) {
    assert.match(folder.asciiman("-o", target, "a.adoc").stderr, /it is an input of this run/);
  }
  assert.deepEqual([folder.read("a.adoc"), folder.read("part")], [page("include::part[]"), "text"]);
});

test("a symbolic link stays a link, and a file keeps its mode", (t) => {
  const folder = folderWith(t, { "a.adoc": page(), real: "old" });
  chmodSync(folder.path("real"), 0o640);
  for (const target of ["real", "not-yet"]) {
    symlinkSync(target, folder.path(`to-${target}`));
    folder.asciiman("-o", `to-${target}`, "a.adoc");
    assert.ok(lstatSync(folder.path(`to-${target}`)).isSymbolicLink());
    assert.equal(folder.read(target), ROFF);
  }
  assert.equal(statSync(folder.path("real")).mode & 0o777, 0o640);
});

test("/dev/stdout works as a target, also when it appends to a file", (t) => {
  const folder = folderWith(t, { "a.adoc": page(), log: "before\n" });
  shell(folder, "asciiman -o /dev/stdout a.adoc >> log");
  assert.equal(folder.read("log"), `before\n${ROFF}`);
});

test("a slow pipe gets the whole page, and a closed one ends quietly", (t) => {
  const source = page("Some words.\n\n".repeat(30_000));
  const folder = folderWith(t, { "a.adoc": source });
  assert.equal(shell(folder, "asciiman a.adoc | (sleep 1; cat)").stdout, convert(source).roff);
  assert.equal(shell(folder, "(asciiman a.adoc; echo $? >&2) | true").stderr, "0\n");
});

test("a full disk is an error", skipUnless(existsSync("/dev/full"), "needs /dev/full"), (t) => {
  const folder = folderWith(t, { "a.adoc": page() });
  for (const line of ["asciiman a.adoc > /dev/full", "asciiman -o /dev/full a.adoc"]) {
    const { status, stderr } = shell(folder, line);
    assert.equal(status, 1);
    assert.match(stderr, /no space left/);
  }
});

test("--depfile escapes its paths, and gives each include an empty rule", (t) => {
  const folder = folderWith(t, { "a b.adoc": page("include::c#$.adoc[]"), "c#$.adoc": "" });
  folder.asciiman("-o", "a b.1", "--depfile", "a.d", "a b.adoc");
  assert.equal(folder.read("a.d"), "a\\ b.1: \\\n  a\\ b.adoc \\\n  c\\#$$.adoc\nc\\#$$.adoc:\n");
});

test("--manifest keeps the time of a page that did not change", (t) => {
  const folder = folderWith(t, { a: page("", "a"), b: page("", "b") });
  const times = () => {
    folder.asciiman("-D", ".", "--manifest", "list", "a", "b");
    return ["a.1", "b.1", "list"].map((file) => statSync(folder.path(file)).mtimeMs > 0);
  };
  times();
  for (const file of ["a.1", "b.1", "list"]) utimesSync(folder.path(file), 0, 0);
  folder.write("b", page("New.", "b"));
  assert.deepEqual(times(), [false, true, true]);
});

test("no output is also the dependency file", (t) => {
  const folder = folderWith(t, { a: page("", "tool, alias") });
  assert.equal(folder.asciiman("-D", "out", "-o", "x", "--depfile", "out/x", "a").status, 2);
  assert.equal(folder.asciiman("-D", ".", "--manifest", "x", "--depfile", "./x", "a").status, 2);
  assert.match(folder.asciiman("-D", ".", "--depfile", "alias.1", "a").stderr, /alias.1, which --depfile writes/);
  assert.deepEqual(folder.list(), ["a"]);
});

test("a name that ends in .gz is compressed, with no time in its header", (t) => {
  const folder = folderWith(t, { a: page("", "tool, alias") });
  for (const _ of ["new", "replaced"]) assert.equal(folder.asciiman("-o", "tool.1.gz", "a").status, 0);
  const [packed, alias] = ["tool.1.gz", "alias.1.gz"].map((file) => readFileSync(folder.path(file)));
  assert.equal(gunzipSync(packed).toString(), convert(folder.read("a")).roff);
  assert.equal(packed.toString("hex", 0, 10), "1f8b0800000000000203");
  assert.equal(gunzipSync(alias).toString(), ".so man1/tool.1.gz\n");
});

for (const signal of ["SIGINT", "SIGTERM"]) {
  test(`${signal} during a write ends the run, and leaves no temporary file`, (t) => {
    const hook = `const fs = require("fs"), { writeSync } = fs;
      fs.writeSync = (...args) => (process.kill(process.pid, "${signal}"), writeSync(...args));`;
    const folder = folderWith(t, { a: page("", "a"), b: page("", "b"), "hook.cjs": hook });
    const args = ["-r", "./hook.cjs", PROGRAM, "-D", "out", "a", "b"];
    assert.equal(spawnSync(process.execPath, args, { cwd: folder.cwd }).signal, signal);
    assert.deepEqual(folder.list("out"), ["a.1", "b.1"]);
  });
}

test("--manifest lists the pages and aliases", (t) => {
  const folder = folderWith(t, { a: page("", "x, y") });
  folder.asciiman("-D", "out", "--manifest", "list", "a");
  assert.equal(folder.read("list"), `${folder.path("out/x.1")}\n${folder.path("out/y.1")}\n`);
});

test("the rule's target is spelled as -o was, and --no-empty-rules leaves only that rule", (t) => {
  const folder = folderWith(t, { a: page("include::b[]"), b: "", "doc/x": "" });
  folder.asciiman("-o", "doc/..//a.1", "--depfile=a.d", "--no-empty-rules", "a");
  assert.equal(folder.read("a.d"), "doc/..//a.1: \\\n  a \\\n  b\n");
});

test("a list of files may be UTF-16, and is an input", (t) => {
  const folder = folderWith(t, { a: page(), list: Buffer.from("\ufeffa\r\n", "utf16le") });
  assert.equal(folder.asciiman("--files-from=list").stdout, ROFF);
  assert.match(folder.asciiman("--files-from=list", "-o", "list").stderr, /it is an input of this run/);
});

test("two pages cannot claim one file through a link", (t) => {
  const folder = folderWith(t, { "one/a": page("First."), b: page("", "b"), c: page("", "c") });
  symlinkSync("one", folder.path("two"));
  symlinkSync("b.1", folder.path("c.1"));
  assert.match(folder.asciiman("-bmanpage", "one/a", "two/a").stderr, /two\/tool.1, which one\/a writes/);
  assert.match(folder.asciiman("-bmanpage", "b", "c").stderr, /c.1, which b writes/);
});

test("safe mode writes through no link", (t) => {
  const folder = folderWith(t, { a: page(), "real/x": "" });
  symlinkSync("real", folder.path("folder"));
  symlinkSync("real/planted", folder.path("tool.1"));
  for (const args of ["-D .", "-D folder", "-o ok.1 --depfile tool.1"]) {
    assert.match(folder.asciiman("--safe", ...args.split(" "), "a").stderr, /safe mode writes through no link/);
  }
  assert.deepEqual(folder.list("real"), ["x"]);
});

test("the page of a pipe goes to standard output", (t) => {
  assert.equal(shell(folderWith(t, { a: page() }), "cat a | asciiman -b manpage /dev/stdin").stdout, ROFF);
});
