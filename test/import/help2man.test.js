import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import path from "node:path";
import { after, test } from "node:test";
import { mutated, randomSource } from "../support/generate.js";
import { fromHelp, HELP_STEMS } from "../support/golden.js";
import { commandFor, HELP2MAN } from "../support/paths.js";
import { textOf } from "../support/roff.js";
import { asciiman, folderWith, help2man } from "../support/run.js";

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

// This takes ten idle seconds, so it starts now, and the last test looks at it.
const hangingFolder = withProgram({ after }, "exec sleep 100");
const hanging = new Promise((resolve) => {
  const [program, ...args] = [...commandFor(HELP2MAN), "-o", "tool.1", "./tool"];
  execFile(program, args, { cwd: hangingFolder.cwd }, (error, _, stderr) => resolve({ status: error?.code, stderr }));
});

test("the defaults are help2man's", (t) => {
  const { stdout } = withProgram(t).help2man("./tool");
  assert.match(stdout, /^\.TH TOOL 1 "" "tool 1.2" "User Commands"\n/);
  const start = "NAME tool - Do it in C SYNOPSIS tool [-x] DESCRIPTION Do it in C. OPTIONS -x extra";
  assert.match(textOf(stdout).replace(start, ""), /^ SEE ALSO .* info tool\.$/);
});

for (const [args, expected] of [
  [["-n", "does *it*"], /^tool \\- does \*it\*$/m],
  [["--section=8"], /^\.TH TOOL 8 .*"System Administration Utilities"/],
  [["-m", "Guide", "-S", "Kit"], /^\.TH TOOL 1 "" Kit Guide\n/],
  [["-L", "cs_CZ.UTF-8"], /Do it in cs_CZ/],
  [["-p", "kit"], /info kit/],
  [["-N"], /extra\n$/],
  [["-h", "sub -?", "-v", "-V"], /"tool 1\.2"/],
  [["--version-string=9", "-v", "--broken"], /"tool 9"/],
  [
    ["-n", "a child\\(aqs \\fBtoy\\fP \\(em caf\\('e \\[u017E]"],
    /^tool \\- a child\\\(aqs toy \\\(em caf\\\('e \\\[u017E\]$/m,
  ],
  [["-S", "Kit\\-2", "--info-p=\\(aqkit\\(aq"], /Kit\\-2 .*info\s\\\(aqkit\\\(aq/s],
  [["--discard-stderr", "--no-i"], /extra\n$/],
  [["-I", "none.h2m"], /\.SH OPTIONS/],
]) {
  test(`${args.join(" ")} takes effect`, (t) =>
    assert.match(withProgram(t).help2man(...args, "./tool").stdout, expected));
}

test("-l drops libtool's prefix, and -o writes a file", (t) => {
  const folder = withProgram(t, ANSWERS, "lt-tool");
  folder.help2man("-l", "-o", "tool.1", "./lt-tool");
  assert.match(textOf(folder.read("tool.1")), /^NAME tool - Do it in C SYNOPSIS tool /);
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

for (const [include, expected, ...args] of [
  ["[NAME]\n.B kit\n\\(em a kit", /^\.SH NAME\nkit \\- a kit$/m],
  ["[NAME]\nno dash at all", /^tool \\- no dash at all$/m],
  ["[BEZEICHNUNG]\ntool \\- ein Werkzeug", /^\.SH BEZEICHNUNG\ntool \\- ein Werkzeug\n\.SH SYNOPSIS/m],
  [
    '[DESCRIPTION]\n.\\" Nothing yet.\n[OPTIONS]\n.PP\nFirst.\n.PP',
    /DESCRIPTION\nDo it in C\.\n\.SH OPTIONS\nFirst\.\n\.TP/,
  ],
  ["/(?i)EXTRA/\nMatched.", /extra\n\.PP\nMatched\./],
  ["[SEE ALSO]\nls(1), a-b(8)", /^\\fBls\\fP\(1\), \\fBa-b\\fP\(8\)$/m, "--bold-refs"],
]) {
  test(`the include file ${JSON.stringify(include)} takes effect`, (t) => {
    const folder = withProgram(t);
    folder.write("a.h2m", `${include}\n`);
    const { stdout, stderr } = folder.help2man("-i", "a.h2m", ...args, "./tool");
    assert.equal(stderr, "");
    assert.match(stdout, expected);
  });
}

test("a NAME that -n overrides gets a warning", (t) => {
  const folder = withProgram(t);
  folder.write("a.h2m", "[NAME]\ntool \\- old\n");
  assert.match(
    folder.help2man("-i", "a.h2m", "-n", "new", "./tool").stderr,
    /^a\.h2m:1:1: warning: --name takes the place/,
  );
});

test("a program that answers and exits 1 gets a page, without the path that ran it", (t) => {
  const folder = withProgram(
    t,
    `[ $1 = --version ] && echo tool-1.6 || printf 'Usage: %s\\n\\nExamples:\\n  %s a\\n' "$0" "$0"; exit 1`,
  );
  const { stdout } = folder.help2man("-N", folder.path("tool"));
  assert.match(stdout, /^\.TH TOOL 1 "" "tool 1\.6"/);
  assert.equal(textOf(stdout), "NAME tool - manual page for tool 1.6 SYNOPSIS tool EXAMPLES tool a");
});

const COMMANDS = `echo "$*" >> calls
case "$*" in
  --version) echo "tool 1" ;;
  --help) printf 'Usage: tool COMMAND\\n\\nCommands:\\n  add, a  Add a thing\\n  bad     Fail\\n  cut     Cut it\\n' ;;
  bad*) exit 9 ;;
  *) printf 'Usage: tool %s [-x]\\n\\n  -x  extra\\n' "$1" ;;
esac`;

test("--subcommands writes pages that refer to each other, and goes on after a failure", (t) => {
  const folder = withProgram(t, COMMANDS);
  const { status, stderr } = folder.help2man("-N", "--subcommands", "-D", "man", "./tool");
  assert.deepEqual([status, folder.list("man")], [1, ["tool-add.1", "tool-cut.1", "tool.1"]]);
  assert.match(stderr, /"\.\/tool bad --help" failed/);
  assert.match(textOf(folder.read("man/tool.1")), /SEE ALSO tool-add\(1\), tool-cut\(1\)$/);
  const added = "NAME tool-add - Add a thing SYNOPSIS tool add [-x] OPTIONS -x extra SEE ALSO tool(1)";
  assert.equal(textOf(folder.read("man/tool-add.1")), added);
});

test("only --subcommands runs commands, and only those that it names", (t) => {
  const folder = withProgram(t, COMMANDS);
  folder.help2man("-D", "man", "./tool");
  folder.help2man("-D", "man", "--subcommands=cut,hidden", "./tool");
  assert.equal(folder.read("calls"), "--help\n--version\n--help\n--version\ncut --help\nhidden --help\n");
  for (const args of [
    ["--subcommands", "-D", ""],
    ["-Dman", "--subcommands=../x"],
  ])
    assert.equal(folder.help2man(...args, "./tool").status, 2);
});

test("a bad pattern gets an error with its place", (t) => {
  const folder = withProgram(t);
  folder.write("a.h2m", "\n/(/\ntext\n");
  assert.match(folder.help2man("-i", "a.h2m", "./tool").stderr, /^a\.h2m:2:1: error: /);
});

for (const [name, script, message] of [
  ["failing", "echo Usage: tool; echo oops >&2; exit 3", /failed with exit status 3: oops/],
  ["complaining", "echo tool: no such option; exit 1", /failed with exit status 1/],
  ["silent", "true", /printed nothing/],
  ["endless", "yes", /printed more than 1 MiB/],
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
    // These stand only in usage lines, so nothing describes them.
    const checked = asciiman(
      ["--check", "--ignore-option=--list,--quiet,--max-heat", "--against-help", `${stem}.help`],
      { input },
    );
    assert.deepEqual(checked, { status: 0, stdout: "", stderr: "" });
  });
}

test("hostile help at the size limit gives a page", () => {
  // Structure is sought in 12,000 lines, which these share.
  const lines = ["  -a  b\n", "a:\n", "  a  b  c\n", "Usage: a [\n", "  -x  a-\n", "a\n\n"];
  for (const unit of [lines.map((line) => line.repeat(1700)).join(""), "*a ", "`a ", "[<(", " "]) {
    const input = `a\n${"".padEnd(2 ** 20 - 9, unit)}\nend`;
    const { status, stdout } = help2man(["-N", "--help-file=-"], { input });
    assert.deepEqual([status, /end/.test(stdout)], [0, true], unit.slice(0, 9));
  }
});

test("help text prints as typed, whatever markup it resembles", () => {
  const line = (seed) =>
    mutated(randomSource(seed), "*a* _b_ {c} `d` include::e[] f:: (C) <<g>> +h+ i").replace(
      /(?:(?<!:):|(?<=[\]>])=)?[^!-~]+(?:[-=:][^!-~]+)*/g,
      " ",
    );
  const shapes = [
    (text) => `${text} z`,
    (text) => `  -x  ${text} z`,
    (text) => `  -x${text} z`,
    (text) => `  $ ${text} z`,
  ];
  const input = Array.from({ length: 600 }, (_, seed) => shapes[seed % 4](line(seed).trim())).join("\n\n");
  const { stdout, stderr } = help2man(["-N", "--help-file=-"], { input });
  assert.match(stderr, /^[^\n]*--name\n$/);
  // Backticks become monospace, and a comma joins two spellings of an option.
  const glyphs = (text) => text.replace(/[\s`,]/g, "").match(/[^z]*z/g);
  assert.deepEqual(glyphs(textOf(stdout).split("DESCRIPTION")[1].replace("OPTIONS", "")), glyphs(input));
});

test("a script may print its help to /dev/stdout, piece by piece", (t) => {
  const folder = folderWith(t);
  folder.write(
    "tool",
    "#!/bin/sh\necho 'Usage: tool' >/dev/stdout\necho '  -a  take all' >/dev/stdout\nexit 1\n",
    0o755,
  );
  assert.match(folder.help2man("--version-string=tool 2.0", "./tool").stdout, /"tool 2\.0".*SYNOPSIS.*take all/s);
});

const fromText = (help, ...args) =>
  help2man(["-N", "--help-file=-", "--version-string=1", ...args, "tool"], { input: help });

for (const [first, purpose] of [
  ["Sort the pebbles. Then rest.", "Sort the pebbles"],
  ["tool 1.0\nA. Stone <a@b.org>\nSort the pebbles", "Sort the pebbles"],
  ["tool (Kit) - sort a heap", "sort a heap"],
  ["HEAP is a file of pebbles.", undefined],
  ["tool - Copyright 2019 A. Stone", undefined],
  ["tool: unrecognized option '--help'", undefined],
  ["Sort the pebbles that lie in\nthe heap.", undefined],
]) {
  test(`NAME after ${JSON.stringify(first)}`, () => {
    const { stdout, stderr } = fromText(`${first}\n\nUsage: tool [-a]\n\n  -a   all\n`);
    assert.equal(/^NAME tool - (.*?) SYNOPSIS/.exec(textOf(stdout))[1], purpose ?? "manual page for tool 1");
    assert.equal(stderr.includes("--name"), purpose === undefined);
    assert.doesNotMatch(stdout, /unrecognized/);
  });
}

test("carriage returns and boxes are read as a terminal shows them", () => {
  const box = "╭─ Commands ───╮\n│ go    Start. │\n╰──────────────╯\n";
  const help = `Options:\n          all\r  -a\n          rinse\r  --wash-in-water\n${box}`;
  assert.match(textOf(fromText(help).stdout), /OPTIONS -a all --wash-in-water rinse Commands go Start\.$/);
});

test("a form hangs, and keeps an option with its value", () => {
  assert.match(fromText("Usage: tool [-o FILE | -x] HEAP").stdout, /^\.RS 4\n\.ti -4n\n.*-o\\fR\\~\\fIFILE\\fR \| /m);
});

test("neither a warning nor a help is taken for the version, and a trace gives its cause", (t) => {
  const folder = withProgram(
    t,
    "printf 'x.py:3: DeprecationWarning: old\\n  import a\\nUsage: tool\\n\\n  -a  all\\n' >&2",
  );
  const { stdout, stderr } = folder.help2man("-N", "-nx", "--no-discard-stderr", "./tool");
  assert.equal(textOf(stdout), "NAME tool - x SYNOPSIS tool OPTIONS -a all");
  assert.match(stderr, /--version-string/);
  const broken = withProgram(t, "printf 'Traceback:\\n  File x\\nImportError: no kiln\\n' >&2; exit 1");
  assert.match(broken.help2man("./tool").stderr, /status 1: ImportError: no kiln/);
});

test("--subcommands follows nested commands, and makes one page for an alias", (t) => {
  const script = `case "$*" in
    --help) printf 'Commands:\\n  tool shelf  # Keep\\n  tool s      # The same\\n' ;;
    "shelf --help" | "s --help") printf 'COMMANDS\\n  add:  Put up\\n' ;;
    *) echo "Usage: tool $*" ;;
  esac`;
  const folder = withProgram(t, script);
  folder.help2man("-N", "--version-string=1", "--subcommands", "--html", "-Dman", "./tool");
  assert.deepEqual(folder.list("man"), ["tool-shelf-add.1.html", "tool-shelf.1.html", "tool.1.html"]);
  assert.match(folder.read("man/tool-shelf.1.html"), /href="tool\.1\.html".*href="tool-shelf-add\.1\.html"/s);
});

test("an include file may hold several options on a line, and name another", (t) => {
  const folder = withProgram(t);
  folder.write("doc/a.h2m", '-s 8 --name="two words" -i b.h2m\n');
  folder.write("doc/b.h2m", "--include=a.h2m\n[NOTES]\n.B Wet\nones\\(emall.\n");
  assert.match(folder.help2man("-i", "doc/a.h2m", "./tool").stdout, /^\.TH TOOL 8 .*- two words\n.*^\.B Wet$/ms);
  assert.match(folder.help2man("-i", "doc/a.h2m", "--html", "./tool").stdout, /<p>Wet ones—all\.<\/p>/);
});

test("--adoc replaces its own source, spares an edited one, and keeps a copy of any other", (t) => {
  const folder = withProgram(t);
  const make = (name) => folder.help2man("--adoc", "-n", name, "-o", "a.adoc", "./tool");
  folder.write("a.adoc", "Mine.");
  assert.match(make("one").stderr, /goes to a\.adoc\.orig/);
  assert.deepEqual([make("two").stderr, folder.read("a.adoc.orig")], ["", "Mine."]);
  folder.write("a.adoc", folder.read("a.adoc").replace("- two", "- edited"));
  assert.match(make("three").stderr, /error: a\.adoc was edited/);
  assert.match(folder.read("a.adoc"), /- edited/);
});

test("--subcommands with no -D gives one page, which says nothing twice", (t) => {
  const flags = "Flags:\\n  -a  all\\n  -b  big\\n  -c  cold\\n\\nReport bugs to us.\\n";
  const script = `case "$*" in
    --help) printf 'Usage: tool COMMAND\\n\\nCommands:\\n  shelf  Keep things\\n  bad    Fail\\n\\n${flags}' ;;
    "shelf --help") printf 'Usage: tool shelf\\n\\nCommands:\\n  add  Put up\\n\\nGlobal ${flags}' ;;
    "shelf add --help") printf 'Put a heap up.\\n\\nUsage: tool shelf add\\n\\nOptions:\\n  -x  extra\\n' ;;
    *) exit 9 ;;
  esac`;
  const folder = withProgram(t, script);
  const { status, stdout, stderr } = folder.help2man("-N", "-nx", "--version-string=1", "--subcommands", "./tool");
  assert.deepEqual([status, folder.list()], [1, ["tool"]]);
  assert.match(stderr, /"\.\/tool bad --help" failed/);
  assert.deepEqual(stdout.match(/(?<=^\.SS "?)tool[^"\n]*/gm), ["tool shelf", "tool shelf add"]);
  const shelf = "tool shelf Keep things tool shelf Commands: add Put up Global Flags: As for tool itself.";
  const add = "tool shelf add Put a heap up. tool shelf add Options: -x extra";
  assert.equal(textOf(stdout).split(" COMMANDS ")[1], `${shelf} ${add} REPORTING BUGS Report bugs to us.`);
});

test("of two commands with one file, the first keeps it", (t) => {
  const script = `case "$*" in
    --help) printf 'Commands:\\n  a-b  One\\n  a    Two\\n' ;;
    "a --help") printf 'Commands:\\n  b  Three\\n' ;;
    *) echo "Usage: tool $*" ;;
  esac`;
  const folder = withProgram(t, script);
  const { status, stderr } = folder.help2man("-N", "-nx", "--version-string=1", "--subcommands", "-Dman", "./tool");
  assert.equal(status, 1);
  assert.match(stderr, /tool-a-b\.1 would replace the page of another command/);
  assert.match(folder.read("man/tool-a-b.1"), /- One$/m);
});

test("a program that has no --version is told the way out", (t) => {
  const folder = withProgram(t, '[ $1 = --help ] && echo Usage: tool || { echo "unknown flag" >&2; exit 1; }');
  assert.match(folder.help2man("./tool").stderr, /status 1: unknown flag; .*--version-string\n$/);
});

test("the page of a Python module is named after the module", (t) => {
  const script = 'case "$*" in *--version) echo __main__.py 1.2 ;; *) echo "usage: __main__.py [-h]" ;; esac';
  const folder = withProgram(t, script, "python3");
  for (const call of ["./python3 -m kiln", "./python3 src/kiln/__main__.py"]) {
    const { stdout } = folder.help2man("-N", "-nx", call);
    assert.match(stdout, /^\.TH KILN 1 "" "kiln 1\.2"/);
    assert.equal(textOf(stdout), "NAME kiln - x SYNOPSIS kiln [-h]");
  }
});

test("a source with the checksum that release 1.1.0 wrote is replaced, unless it was edited", (t) => {
  const folder = withProgram(t);
  const source = (purpose) =>
    `= tool(1)\n:doctype: manpage\n:manmanual: User Commands\n:mansource: tool 1\n\n== NAME\n\ntool - ${purpose}\n\n== SYNOPSIS\n\n[.synopsis]\n*tool*\n` +
    "\n// Once this file is edited, asciiman-help2man will not replace it. Checksum: 0f8c9ec5a629\n";
  const outcome = (purpose) => {
    folder.write("a.adoc", source(purpose));
    const { status } = folder.help2man("--adoc", "-nnew", "-o", "a.adoc", "./tool");
    return [status, /tool - (.*)/.exec(folder.read("a.adoc"))[1], folder.list()];
  };
  assert.deepEqual(outcome("old"), [0, "new", ["a.adoc", "tool"]]);
  assert.deepEqual(outcome("edited"), [1, "edited", ["a.adoc", "tool"]]);
});

test("a hanging program gets an error and no page", async () => {
  const { status, stderr } = await hanging;
  assert.equal(status, 1);
  assert.match(stderr, /did not finish in 10 seconds/);
  assert.deepEqual(hangingFolder.list(), ["tool"]);
});
