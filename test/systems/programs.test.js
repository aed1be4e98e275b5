// The stand-ins as this system's shell finds them, and the programs that they run in turn.
import assert from "node:assert/strict";
import path from "node:path";
import { test } from "node:test";
import { STAND_INS } from "../support/paths.js";
import { folderWith, page, run } from "../support/run.js";

const IS_WINDOWS = process.platform === "win32";

function project(t, files) {
  const folder = folderWith(t, files);
  const PATH = [STAND_INS, folder.path("bin"), path.dirname(process.execPath)].join(path.delimiter);
  return {
    ...folder,
    shell: (line) => run(line, [], { cwd: folder.cwd, shell: true, env: { PATH, Path: PATH } }),
    /** A command that runs this JavaScript. */
    install(name, code) {
      folder.write(`bin/${name}.cjs`, code);
      if (IS_WINDOWS) folder.write(`bin/${name}.cmd`, `@node "%~dp0${name}.cjs" %*\r\n`);
      else folder.write(`bin/${name}`, `#!/bin/sh\nexec node "$0.cjs" "$@"\n`, 0o755);
    },
  };
}

test("each stand-in makes its page", (t) => {
  const folder = project(t, { "a b.txt": page("Hot.") });
  for (const line of [
    'asciidoctor -b manpage -D one "a b.txt"',
    'a2x -f manpage -D two "a b.txt"',
    'asciidoc -b docbook -d manpage "a b.txt"',
    'xmlto -o three man "a b.xml"',
  ])
    assert.deepEqual(folder.shell(line), { status: 0, stdout: "", stderr: "" });
  for (const name of ["one", "two", "three"]) assert.match(folder.read(`${name}/tool.1`), /^Hot\.$/m);
  assert.equal(folder.shell("asciidoctor none.txt").status, 1);
});

test("help2man runs a script, by its name and by its path", (t) => {
  const folder = project(t);
  const help = "Usage: greet [OPTION]\\nSay hello.\\n\\n  -l, --loud  shout";
  folder.install("greet", `console.log(process.argv[2] === "--help" ? "${help}" : "greet 1.0");`);
  for (const program of ["greet", IS_WINDOWS ? "bin\\greet.cmd" : "bin/greet"])
    assert.match(folder.shell(`help2man -N ${program}`).stdout, /^\.TH GREET 1.*\ngreet \\- Say hello\n.*shout/s);
});

test("a call that is handed on keeps its words", (t) => {
  const folder = project(t, { "a.adoc": page() });
  folder.install("asciidoctor", "console.log(JSON.stringify(process.argv.slice(2))); process.exit(7);");
  const { status, stdout } = folder.shell('asciidoctor -b pdf -a "x=a & (b)" a.adoc');
  assert.deepEqual([status, JSON.parse(stdout)], [7, ["-b", "pdf", "-a", "x=a & (b)", "a.adoc"]]);
});
