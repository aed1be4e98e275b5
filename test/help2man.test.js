import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { mutated, randomSource } from "./support/generate.js";
import { fromHelp, HELP_STEMS } from "./support/golden.js";
import { textOf } from "./support/roff.js";
import { asciiman, folderWith, help2man } from "./support/run.js";

const ANSWERS = `case "$*" in
  --help | "sub -?") printf 'Usage: %s [-x]\\nDo it in %s.\\n\\nOptions:\\n  -x  extra\\n' "$0" "$LC_ALL"; cat ;;
  --version | -V) echo "$(basename "$0") 1.2" ;;
  *) exit 9 ;;
esac`;

function withProgram(t, script = ANSWERS, name = "tool") {
  const folder = folderWith(t);
  folder.write(name, `#!/bin/sh\n${script}\n`, 0o755);
  return folder;
}

test("the defaults are help2man's", (t) => {
  const { stdout } = withProgram(t).help2man("./tool");
  assert.match(stdout, /^\.TH TOOL 1 "" "tool 1.2" "User Commands"\n/);
  const start = "NAME tool - manual page for tool 1.2 SYNOPSIS tool [-x] DESCRIPTION Do it in C. OPTIONS -x extra";
  assert.match(textOf(stdout).replace(start, ""), /^ SEE ALSO .* info tool\.$/);
});

for (const [args, expected] of [
  [["-n", "does *it*"], /^tool \\- does \*it\*$/m],
  [["--section=8"], /^\.TH TOOL 8 .*"System Administration Utilities"/],
  [["-m", "Guide", "-S", "Kit"], /^\.TH TOOL 1 "" Kit Guide\n/],
  [["-L", "cs_CZ.UTF-8"], /Do it in cs_CZ/],
  [["-p", "kit"], /info kit/],
  [["-N"], /extra\n$/],
  [["-h", "sub -?", "-v", "-V"], /manual page for tool 1\.2/],
  [["--version-string=9", "-v", "--broken"], /manual page for tool 9\n/],
  [["-I", "none.h2m"], /\.SH OPTIONS/],
]) {
  test(`${args.join(" ")} takes effect`, (t) =>
    assert.match(withProgram(t).help2man(...args, "./tool").stdout, expected));
}

test("-l drops libtool's prefix, and -o writes a file", (t) => {
  const folder = withProgram(t, ANSWERS, "lt-tool");
  folder.help2man("-l", "-o", "tool.1", "./lt-tool");
  assert.match(textOf(folder.read("tool.1")), /^NAME tool - manual page for tool 1.2 SYNOPSIS tool /);
});

test("--no-discard-stderr reads help from standard error", (t) => {
  const folder = withProgram(t, "echo 'Usage: tool FILE' >&2");
  assert.match(folder.help2man("--version-string=1", "./tool").stderr, /printed nothing .*--no-discard-stderr/);
  assert.match(
    textOf(folder.help2man("--version-string=1", "--no-discard-stderr", "./tool").stdout),
    /SYNOPSIS tool FILE/,
  );
});

test("an include file places its roff", (t) => {
  const folder = withProgram(t);
  folder.write(
    "a.h2m",
    "a comment\n--no-info\n--manual=My Guide\n[name]\nkit \\- a kit\n[Notes]\n.B raw\n[description]\nbefore\n" +
      "[>description]\nafter\n[=synopsis]\nreplaced\n/^-X.EXTRA/ims\nmatched\n[<files]\nlate\n",
  );
  const { stdout, stderr } = folder.help2man("-i", "a.h2m", "./tool");
  assert.equal(stderr, "");
  assert.match(stdout, /^\.TH KIT .*"My Guide"\n.*\n\.SH NOTES\n\.B raw\n/s);
  const text =
    "NAME kit - a kit SYNOPSIS replaced DESCRIPTION before Do it in C. after OPTIONS -x extra matched NOTES FILES late";
  assert.equal(textOf(stdout), text);
});

test("a bad pattern gets an error with its place", (t) => {
  const folder = withProgram(t);
  folder.write("a.h2m", "\n/(/\ntext\n");
  assert.match(folder.help2man("-i", "a.h2m", "./tool").stderr, /^a\.h2m:2:1: error: /);
});

for (const [name, script, message] of [
  ["failing", "echo Usage: tool; echo oops >&2; exit 3", /failed with exit status 3: oops/],
  ["silent", "true", /printed nothing/],
  ["endless", "yes", /printed more than 1 MiB/],
  ["hanging", "exec sleep 100", /did not finish in 10 seconds/],
  ["missing", undefined, /cannot run .*no such file/],
]) {
  test(`a ${name} program gets an error and no page`, (t) => {
    const folder = script ? withProgram(t, script) : folderWith(t);
    const { status, stderr } = folder.help2man("-o", "tool.1", "./tool");
    assert.equal(status, 1);
    assert.match(stderr, message);
    assert.ok(!folder.list().includes("tool.1"));
  });
}

test("no shell reads the program's name", (t) => {
  const folder = withProgram(t);
  assert.equal(folder.help2man("./tool;touch made").status, 1);
  assert.deepEqual(folder.list(), ["tool"]);
});

for (const stem of HELP_STEMS) {
  test(`the ${path.basename(stem)} page is what its AsciiDoc gives, and passes the check against its help`, () => {
    const input = readFileSync(`${stem}.adoc`, "utf8");
    assert.equal(fromHelp(stem), asciiman([], { input }).stdout);
    const checked = asciiman(["--check", "--against-help", `${stem}.help`], { input });
    assert.deepEqual(checked, { status: 0, stdout: "", stderr: "" });
  });
}

test("help text prints as typed, whatever markup it resembles", () => {
  const line = (seed) =>
    mutated(randomSource(seed), "*a* _b_ {c} `d` include::e[] f:: (C) <<g>> +h+ i").replace(/[^ -~]/g, " ");
  const shapes = [
    (text) => `${text} z`,
    (text) => `  -x  ${text} z`,
    (text) => `  -x${text} z`,
    (text) => `  $ ${text} z`,
  ];
  const input = Array.from({ length: 600 }, (_, seed) => shapes[seed % 4](line(seed).trim())).join("\n\n");
  const { stdout, stderr } = help2man(["-N", "--help-file=-"], { input });
  assert.equal(stderr, "");
  const glyphs = (text) => text.replace(/\s/g, "").match(/[^z]*z/g);
  assert.deepEqual(glyphs(textOf(stdout).split("DESCRIPTION")[1]), glyphs(input));
});
