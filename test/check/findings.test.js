import assert from "node:assert/strict";
import { test } from "node:test";
import { convert } from "asciiman";
import { asciiman, folderWith, page } from "../support/run.js";

const findings = (input, ...args) => JSON.parse(asciiman(["--check", "--format=json", ...args], { input }).stdout);

/** Each line, and the rule and column of its one finding. */
const FAULTS = [
  ["Version {release-version}.", "undefined-attribute", 9],
  ["*Bold* and `mono`, then {late}.", "undefined-attribute", 25],
  ["* item {x}", "undefined-attribute", 8],
  ["See <<nowhere>>.", "broken-reference", 5],
  ["See linkgit:git-add[1].", "unknown-macro", 5],
  ["Press kbd:[F1].", "unknown-macro", 7],
  ["f(char **a, char **b)", "accidental-markup", 8],
  ["f(char **__a__, char **__b__)", "accidental-markup", 8],
  ["Use `*.a,*.b` here.", "accidental-markup", 6],
  ["Use `*.c` and `*.h`.", "accidental-markup", 5],
  ["Both C++ and C++ work.", "accidental-markup", 7],
  ["Call __init and __exit.", "accidental-markup", 6],
  ["Compute f((x)) first.", "accidental-markup", 10],
  ["Diff HEAD^..HEAD^ now.", "accidental-markup", 10],
  ["Give [--opt=]_value_ once.", "accidental-markup", 6],
  ["*tool* [_options_] -- _file_", "accidental-dash", 20],
  ["Run tool -f -- file", "accidental-dash", 13],
  ["Write __attribute__((cold)) there.", "accidental-markup", 20],
  ["Some text\n== OPTIONS", "missing-blank-line", 1, 10],
  ["Some text\nOPTIONS\n-------\nx\n-------", "missing-blank-line", 1, 10],
  ["Choose:\n- one", "missing-blank-line", 1, 10],
  ["Do this\n1. one\n2. two", "missing-blank-line", 1, 10],
  ["The options\n-a::\nAll.", "missing-blank-line", 1, 10],
  ["*–v*:: Be loud.", "typographic-dash", 2],
  ["Pass `—all` too.", "typographic-dash", 7],
  [" tool –x", "typographic-dash", 7],
  ["a | b\n:--|---\n1 | 2", "markdown", 1],
  ["See [the site](https://example.org/x).", "markdown", 5],
  ["See [the guide](docs/guide.md).", "markdown", 5],
  ["[cols=2]\n|===\n|x |`a|b|c`\n|===", "table", 1, 11],
  [",===\na,b\n1,2,3\n4\n,===", "table", 1, 11],
  ["*-s, \\--soak*:: Hold.", "stray-backslash", 6],
  ["Set max\\_size first.", "stray-backslash", 8],
  ["Copyright {localyear}.", "undefined-attribute", 11],
  ["Run `kiln-{kiln-version}`.", "undefined-attribute", 11],
  [".kilnrc is read first, and\nthen the options.", "accidental-block", 1],
  ["Write *std:: map* there.", "accidental-block", 11],
  ["See <<cones> for more.", "near-miss", 5],
  ["Change `heat`'s value.", "near-miss", 13],
  ["Change `heat`'s value before `fire` runs.", "near-miss", 13],
  ["Read site:https://example.org/kiln[] first.", "unknown-macro", 6],
  [':experimental:\nSay "heat > 900".', "accidental-markup", 5, 10],
  ["See <<count>>.\n\n[[count]]\n*--count*:: Count.", "broken-reference", 5],
];

test("the program finds what the library finds", (t) => {
  const files = Object.fromEntries(FAULTS.map(([text], index) => [`${index}.adoc`, page(text)]));
  const { stdout } = folderWith(t, files).asciiman("--check", "--format=json", ...Object.keys(files));
  const expected = Object.entries(files).flatMap(
    ([file, source]) => convert(source, { check: true, file }).diagnostics,
  );
  assert.deepEqual(JSON.parse(stdout), expected);
});

for (const [text, rule, column, line = 9] of FAULTS) {
  test(`finds ${rule} in: ${JSON.stringify(text)}`, () => {
    const found = convert(page(text), { check: true }).diagnostics;
    assert.deepEqual(
      found.map((finding) => [finding.rule, finding.line, finding.column]),
      [[rule, line, column]],
    );
  });
}

test("says nothing on what an author means", () => {
  const meant = [
    "Escaped \\{name}, $" + "{HOME} and HEAD@{u}.",
    "A pause -- like this -- is prose, and so is -f -- it forces the issue.",
    "In `git log -- path` nothing changes.",
    "*int f(char *a, char *b);* and **-o **__file__ and *.bashrc* and */etc/*",
    "`+*.a,*.b+` and pass:[char **a, char **b] and {cpp} and {cpp}",
    "2^32^, a note^[1]^, H~2~O, an ((index term)) and [.underline]#this#.",
    "<<_description>>, xref:other.adoc[another page], man:ls[1], \\foo:bar[x] and host:path[:port]",
    "It uses ((wet/dry)) firing.(((kiln, gas))) See <<elsewhere,the tutorial>>, and give host:[path].",
    "A wrapped line may start with a dash\n- like this one, or end with section\n1. Then it goes on.",
    "A pause – or two —as in Spanish— and pages 3–5, a[i](x), `\\*` are fine.",
    "File -> Open, `a <= b`, a <=> b, (C) 2020, well-known--and loved, `-o__FILE__`, *.gz,* and `+a--b+`.",
    ".Files\n`std::map`:: A map.\n\n  make all install clean check dist now.",
    "In `fire {t}` and `cone-{Nr}`, `cat <<END >log`, '`hello`' and the pebbles`' way.",
    "2^_n_^ and e^&#960;i^, {{name}}, boost::unordered_[multi]set and [big red]*this*.(((M62 - M65 Digital Output)))",
    ".zsync in Linux\nRun it.",
    ".cones and their heat\n----\n06\n----",
    ':experimental:\nChoose "File > Save".\n\n*-a* _x_:: All *of* them.\nmax_size:: The size_.',
    "It writes \\begin{tabular}.\n\n== SYNOPSIS\n\n*int f(int a,\nint b);*\n\n_tool_ runs by itself, and\n_tool_ will not work.",
    "|===\n|` |a backtick\n|`a\\|b` |either\n|===",
  ];
  assert.deepEqual(asciiman(["--check"], { input: page(meant.join("\n\n")) }), { status: 0, stdout: "", stderr: "" });
});

test("a library's page may be titled by its topic, but not by a slip", () => {
  const titled = (title) => findings(page("", "kiln_open, kiln_close", "3").replace("kiln_open", title)).length;
  assert.deepEqual(["libkiln", "kiln_opens"].map(titled), [0, 1]);
});

test("the title must agree with NAME and with the file's name", (t) => {
  const folder = folderWith(t, { "tool.8.adoc": page().replace("= tool", "= tol") });
  const { status, stdout } = folder.asciiman("--check", "-b", "manpage", "tool.8.adoc");
  assert.equal(status, 1);
  assert.deepEqual(stdout.split("\n"), [
    'tool.8.adoc:1:1: warning: the title says "tol", but NAME says "tool"; make them the same [title-mismatch]',
    "tool.8.adoc:1:1: warning: the title says section 1, but the file's name says 8; change one [title-mismatch]",
    "",
  ]);
  assert.deepEqual(folder.list(), ["tool.8.adoc"]);
});

test("markup in the purpose is found, since it prints as typed", () => {
  const [{ message, line, column }] = findings(page().replace("do things", "do *new* things"));
  assert.match(message, /^NAME prints "\*new\*" as typed/);
  assert.deepEqual([line, column], [5, 11]);
});

test("a rule is turned off by flag, or by attribute for a stretch", () => {
  assert.deepEqual(findings(page("{a} <<b>>"), "--ignore", "undefined-attribute,broken-reference"), []);
  const body = ":asciiman-ignore: broken-reference\n<<a>>\n\n:asciiman-ignore!:\n<<b>>";
  const lines = findings(page(body)).map(({ sourceLine }) => sourceLine);
  assert.deepEqual(lines, ["<<b>>"]);
});

test("--format github escapes its fields", (t) => {
  const { stdout } = folderWith(t, { "a,b.adoc": page("<<x%>>") }).asciiman("--check", "--format=github", "a,b.adoc");
  assert.match(stdout, /^::warning file=a%2Cb.adoc,line=9,col=1,title=broken-reference::"x%25" prints/);
});

test("--against-help reports the options that only one side has", (t) => {
  const help = `Usage: tool [OPTION]...
  -o FILE, --out=FILE  write FILE; unlike
                         --mentioned, it is real
      --color[=WHEN]   colour
      --[no-]cache     cache
      --fast           hurry
      --no-fast        do not
  -n, --new            not in the page
`;
  const terms = [
    "*-o* _FILE_",
    "*--out*=_FILE_",
    "--color[=_WHEN_]",
    "--cache, --no-cache",
    "`--[no-]fast`",
    "-n, *--old*",
  ];
  const folder = folderWith(t, { "a.adoc": page(terms.map((term) => `${term}:: Text.`).join("\n")) });
  assert.deepEqual(asciiman(["--check", "--against-help", "-", "a.adoc"], { cwd: folder.cwd, input: help }), {
    status: 1,
    stdout:
      "a.adoc:14:6: warning: the page defines --old, but the program's help does not list it [unknown-option]\n" +
      "a.adoc:14:1: warning: the program has --new, but the page does not define it [undocumented-option]\n",
    stderr: "",
  });
});

const drift = (t, help, pages, ...args) => {
  const files = Object.fromEntries(pages.map((body, index) => [`${index}.adoc`, page(body)]));
  const { stdout } = folderWith(t, { ...files, help }).asciiman(
    "--check",
    "--against-help=help",
    ...args,
    ...Object.keys(files),
  );
  return stdout.match(/(?<=has |defines )-[\w-]+/g) ?? [];
};

test("--against-help knows the spellings of one option", (t) => {
  const help =
    "Usage: tool [-qv] [--wet]\n\n  -p <n>  a\n  -Idirectory  b\n  -NUM  c\n  --rinse  d\n  --[no-]dry  e\n  -j N  f\n  --ref  g\n  --ref-all  h\n";
  const terms = [
    "-p<n>",
    "-I _dir_",
    "-<number>",
    "--rinse",
    "--no-rinse",
    "--dry",
    "**-j**__jobs__",
    "-q",
    "--ref[-all]",
  ];
  assert.deepEqual(drift(t, help, [terms.map((term) => `${term}:: Text.`).join("\n")]), ["-v", "--wet"]);
});

test("one option can be silenced, in the page or on the command line", (t) => {
  const help = "  --a  x\n  --b  x\n  --c  x\n";
  const body = ":asciiman-ignore-options: --a, --old\n\n--old:: Gone.\n--older:: Gone.";
  assert.deepEqual(drift(t, help, [body], "--ignore-option", "--b"), ["--older", "--c"]);
});

test("several pages answer for one help together", (t) => {
  assert.deepEqual(drift(t, "  --a  x\n  --b  x\n  --c  x\n", ["--a:: A.", "* `--b`: B.\n\n//\n\n--d:: D."]), [
    "--d",
    "--c",
  ]);
});

test("--against-help refuses an empty help, which a failed program leaves", (t) => {
  const { status, stderr } = folderWith(t, { a: page(), help: "\n" }).asciiman("--check", "--against-help=help", "a");
  assert.equal(status, 1);
  assert.match(stderr, /holds no help text/);
});
