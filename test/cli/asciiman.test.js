import assert from "node:assert/strict";
import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { convert } from "asciiman";
import { ROOT } from "../support/paths.js";
import { textOf } from "../support/roff.js";
import { ASCIIMAN_IN_SHELL, asciiman, folderWith, needs, page, run } from "../support/run.js";

const UNCLOSED = page("====\ntext");

test("a file or standard input goes to standard output", (t) => {
  const expected = { status: 0, stdout: convert(page("x")).roff, stderr: "" };
  assert.deepEqual(folderWith(t, { "a.adoc": page("x") }).asciiman("a.adoc"), expected);
  assert.deepEqual(asciiman([], { input: page("x") }), expected);
  assert.deepEqual(asciiman(["-o", "-", "-"], { input: page("x") }), expected);
});

test("--version, and -v alone, print the package's version", () => {
  const { version } = JSON.parse(readFileSync(path.join(ROOT, "package.json")));
  for (const flag of ["--version", "-V", "-v"]) assert.equal(asciiman([flag]).stdout, `asciiman ${version}\n`);
});

test("-a beats the document, which beats the environment", () => {
  const env = { "asciidoc-a": "env", "asciidoc-b": "env", "asciidoc-c": "env", "asciidoc-e": "env" };
  const input = ":b: doc\n:c: doc\n:d: doc\n:e: doc\n{a} {b} {c} {d} {e}";
  const { stdout } = asciiman(["-e", "-ac=x=y", "--attribute", "d=soft@", "--attribute=e!"], { input, env });
  assert.equal(textOf(stdout), "env doc x=y doc {e}");
});

test("SOURCE_DATE_EPOCH gives the date in UTC", () => {
  const dated = (SOURCE_DATE_EPOCH) => asciiman([], { input: page(), env: { SOURCE_DATE_EPOCH, TZ: "Asia/Tokyo" } });
  assert.match(dated("1700000000").stdout, /^\.TH TOOL 1 2023-11-14\n/);
  assert.equal(dated("yesterday").status, 2);
});

test("-B is where the page's own includes are", (t) => {
  const folder = folderWith(t, {
    "man/a.adoc": "include::man/b.adoc[]",
    "man/b.adoc": "include::c.adoc[]",
    "man/c.adoc": "found",
  });
  assert.equal(folder.asciiman("-e", "-B", ".", "man/a.adoc").stdout, "found\n");
});

test("a missing file and a folder are faults", (t) => {
  const folder = folderWith(t, { "dir/a": "" });
  const fault = (stderr) => ({ status: 1, stdout: "", stderr });
  assert.deepEqual(folder.asciiman("no.adoc"), fault("no.adoc:1:1: error: cannot read it: no such file\n"));
  assert.deepEqual(folder.asciiman("dir"), fault("dir:1:1: error: cannot read it: it is a folder, not a file\n"));
});

for (const [args, message] of [
  ["--bogus", /unknown option --bogus/],
  ["--constructor", /unknown option --constructor/],
  ["--s", /--s is ambiguous/],
  ["-qZ", /unknown option -Z/],
  ["-o", /-o needs a value/],
  ["-qo", /-o needs a value/],
  ["--quiet=yes", /--quiet takes no value/],
  ["-b pdf", /use asciidoctor/],
  ["-d book", /use -d manpage/],
  ["-T templates", /\+\+\+\+ block/],
  ["-S lax", /one of unsafe/],
  ["--ignore nothing", /one of accidental-block/],
  ["--encoding klingon", /unknown encoding/],
  ["--depfile a.d", /need -o or -D/],
  ["--against-help h", /needs --check/],
  ["--check --against-help -", /only once/],
]) {
  test(`${args} is a wrong call`, () => {
    const { status, stdout, stderr } = asciiman(args.split(" "), { input: page() });
    assert.deepEqual({ status, stdout }, { status: 2, stdout: "" });
    assert.match(stderr, message);
  });
}

test("Asciidoctor's other flags change nothing", () => {
  const args = "-bmanpage --doctype=manpage -n -v -w --trace -S unsafe --failure-level ERROR -acompat-mode -o -";
  assert.equal(asciiman(args.split(" "), { input: page("'x'") }).stdout, convert(page("_x_")).roff);
});

test("options are read as getopt reads them", (t) => {
  const folder = folderWith(t, { "-x.adoc": page("{a} {b} {c}") });
  const { status, stdout } = folder.asciiman("-qaa=1", "--attribute=b=2=3", "-ea", "c=-4", "-o", "-", "--", "-x.adoc");
  assert.deepEqual({ status, stdout }, { status: 0, stdout: convert(page("1 2=3 -4"), { embedded: true }).roff });
});

test("a long option may be cut short, as far as Asciidoctor allows", (t) => {
  const folder = folderWith(t, { a: page("{x}") });
  assert.equal(folder.asciiman("--a", "x=y", "--de=out", "--f", "WARN", "--mani", "list", "a").status, 0);
  assert.equal(folder.read("out/tool.1"), convert(page("y")).roff);
});

test("patterns are expanded, and a file that is named twice is read once", (t) => {
  const names = ["s/a.1.adoc", "s/b.5.adoc", "s/.c.1.adoc", "s/t/d.1.adoc", "[e].adoc"];
  const folder = folderWith(t, Object.fromEntries(names.map((name) => [name, /(\w)\]?\./.exec(name)[1]])));
  for (const [args, expected] of [
    ["s/*.adoc", "a b"],
    ["s/**/?.1.adoc", "a d"],
    ["s/{b,a}.[1-5].adoc", "b a"],
    ["[e].adoc ./[e].adoc s/[!a]*", "e b"],
  ]) {
    assert.equal(textOf(folder.asciiman("-e", ...args.split(" ")).stdout), expected);
  }
  assert.match(folder.asciiman("x*").stderr, /^x\*:1:1: error: cannot read it/);
});

test("--files-from names further inputs", (t) => {
  const folder = folderWith(t, { a: "one", "b *": "two", list: "b *\r\n\n" });
  assert.equal(textOf(folder.asciiman("-e", "--files-from=list", "a").stdout), "one two");
});

test("an empty -a sets nothing, and -a backend=manpage means -b manpage", (t) => {
  const folder = folderWith(t, { a: page() });
  assert.deepEqual(folder.asciiman("-a", "", "-a", "backend=manpage", "a"), { status: 0, stdout: "", stderr: "" });
  assert.deepEqual(folder.list(), ["a", "tool.1"]);
});

test("server mode hides where the page is, and still finds its includes", (t) => {
  const folder = folderWith(t, { "d/a.adoc": "({docdir}) {docfile}\ninclude::{docdir}/b.adoc[]", "d/b.adoc": "b" });
  assert.equal(folder.asciiman("-e", "-Sserver", folder.path("d/a.adoc")).stdout, "() a.adoc b\n");
});

test("-t prints a time", () => {
  assert.match(asciiman(["-t"], { input: page() }).stderr, /^<stdin>: read and converted in [\d.]+ s\n$/);
});

test("a warning still gives a page, -q hides it, and --failure-level makes it fail", () => {
  const warned = asciiman([], { input: UNCLOSED });
  assert.match(warned.stderr, /^<stdin>:9:1: warning: .* \[unclosed-block\]\n$/);
  assert.deepEqual(asciiman(["-q"], { input: UNCLOSED }), { status: 0, stdout: warned.stdout, stderr: "" });
  assert.deepEqual(asciiman(["--failure-level=WARN"], { input: UNCLOSED }), { ...warned, status: 1, stdout: "" });
});

test("on a terminal a diagnostic has a caret, and colour unless NO_COLOR is set", needs("script"), (t) => {
  const { cwd } = folderWith(t, { "a.adoc": page("see {x}") });
  const command = `${ASCIIMAN_IN_SHELL} --check a.adoc`;
  // The script of macOS and the BSDs takes its command last.
  const args = process.platform === "linux" ? ["-qc", command, "/dev/null"] : ["-q", "/dev/null", "sh", "-c", command];
  const onTerminal = (env) => run("script", args, { cwd, env, stdio: ["ignore", "pipe", "pipe"] }).stdout;
  assert.match(onTerminal({ NO_COLOR: "1" }), /: warning: .*\r\n {2}see \{x\}\r\n {6}\^\r\n$/);
  assert.equal(onTerminal({ TERM: "dumb" }), onTerminal({ NO_COLOR: "1" }));
  assert.ok(onTerminal({ TERM: "xterm" }).includes("\x1b[1;35m^\x1b[0m"));
});

test("--safe keeps includes inside the base directory, even through a link", (t) => {
  const folder = folderWith(t, { secret: "secret", "doc/in.adoc": "inside" });
  symlinkSync("../secret", folder.path("doc/link"));
  mkdirSync(folder.path("doc/sub"));
  const including = (target, ...args) => {
    folder.write("doc/a.adoc", `include::${target}[]`);
    return folder.asciiman("-e", ...args, "doc/a.adoc");
  };
  assert.equal(including("sub/../in.adoc", "--safe").stdout, "inside\n");
  for (const target of ["../secret", "link", folder.path("secret")]) {
    assert.equal(including(target).stdout, "secret\n");
    assert.match(including(target, "--safe").stderr, /error: .*only inside the base directory/);
  }
  assert.equal(including("in.adoc", "-Ssecure", "-q").stdout, "in.adoc\n");
});

test("--safe refuses raw roff", () => {
  const { status, stderr } = asciiman(["--safe"], { input: page("++++\n.so x\n++++") });
  assert.equal(status, 1);
  assert.match(stderr, /^<stdin>:9:1: error: safe mode refuses raw roff/);
});
