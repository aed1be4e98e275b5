// What a stand-in cannot do goes to the real tool.
import assert from "node:assert/strict";
import { mkdirSync, symlinkSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { STAND_INS } from "../support/paths.js";
import { folderWith, page, run } from "../support/run.js";

const REAL = '#!/bin/sh\nprintf "[%s]" "$@" > asked\nexit 7\n';

/** `later` are the folders on the PATH after the stand-ins. */
function project(t, later = ["real"]) {
  const folder = folderWith(t, { "a b.adoc": page(), "a.xml": "<article/>" });
  for (const tool of ["asciidoctor", "asciidoc", "a2x", "xmlto", "help2man"]) folder.write(`real/${tool}`, REAL, 0o755);
  mkdirSync(folder.path("node"));
  symlinkSync(process.execPath, folder.path("node/node"));
  const PATH = [STAND_INS, ...["node", ...later].map(folder.path)].join(":");
  return { ...folder, sh: (line) => run("/bin/sh", ["-c", line], { cwd: folder.cwd, env: { PATH } }) };
}

for (const [line, words] of [
  ["asciidoctor -b pdf 'a b.adoc'", "[-b][pdf][a b.adoc]"],
  ["asciidoctor -a backend=pdf 'a b.adoc'", "[-a][backend=pdf][a b.adoc]"],
  ["asciidoctor --safe -S unsafe -T dir 'a b.adoc'", "[--safe][-S][unsafe][-T][dir][a b.adoc]"],
  ["asciidoc --filter list", "[--filter][list]"],
  ["a2x 'a b.adoc'", "[a b.adoc]"],
  ["xmlto html a.xml", "[html][a.xml]"],
  ["help2man --newer tool", "[--newer][tool]"],
]) {
  test(`${line} is handed on with its words, in one line, and gives its status`, (t) => {
    const folder = project(t);
    const { status, stderr } = folder.sh(line);
    assert.match(stderr, /^\w+ \(asciiman\): note: .*, so .*real\/\w+ runs\n$/);
    assert.deepEqual([status, folder.read("asked")], [7, words]);
  });
}

for (const line of [
  "asciidoctor -S unsafe --safe -b pdf 'a b.adoc'",
  "asciidoctor --newer -S secure 'a b.adoc'",
  "asciidoc --safe -b latex 'a b.adoc'",
  "a2x -f pdf --asciidoc-opts=--safe 'a b.adoc'",
]) {
  test(`${line} runs no other program`, (t) => {
    const folder = project(t);
    assert.match(folder.sh(line).stderr, /error: .*; safe mode runs no other program/);
    assert.ok(!folder.list().includes("asked"));
  });
}

test("with no real tool, the error names what to install", (t) => {
  const { status, stderr } = project(t, []).sh("asciidoc -b latex 'a b.adoc'");
  assert.match(stderr, /error: -b latex: .*; install AsciiDoc\.py for this/);
  assert.equal(status, 2);
});

test("a link to a stand-in is passed by, and a script round one gets the call once", (t) => {
  const folder = project(t, ["link", "wrapper", "real"]);
  mkdirSync(folder.path("link"));
  symlinkSync(path.join(STAND_INS, "xmlto"), folder.path("link/xmlto"));
  folder.write("wrapper/xmlto", `#!/bin/sh\nexec '${STAND_INS}/xmlto' "$@"\n`, 0o755);
  const { status, stderr } = folder.sh("xmlto pdf a.xml");
  assert.deepEqual([status, stderr.match(/\w+(?=\/xmlto runs)/g)], [7, ["wrapper", "real"]]);
});

test("input that was read already is not handed on as if it were empty", (t) => {
  const folder = project(t);
  folder.write("pdf.adoc", page().replace("\n", "\n:backend: pdf\n"));
  assert.match(folder.sh("asciidoctor - < pdf.adoc").stderr, /error: .*name a file/);
  assert.ok(!folder.list().includes("asked"));
  assert.equal(folder.sh("asciidoctor pdf.adoc").status, 7);
});
