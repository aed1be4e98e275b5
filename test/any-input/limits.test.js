// Hostile sizes, each in a process with a small heap and a deadline, so that a hang fails.
import assert from "node:assert/strict";
import { test } from "node:test";
import { HOSTILE_SIZE } from "../support/properties.js";
import { asciiman, folderWith, help2man, page } from "../support/run.js";

const env = { NODE_OPTIONS: "--max-old-space-size=512" };
const muchOf = (unit) => unit.repeat(HOSTILE_SIZE / unit.length);

const UNCLOSED = ["*a ", "+a ", "{", "((a", "link:a[", "link:", "[a]^b ", "<<a", "[[a,", "pass:[", "http://", '"`a '];
const LARGE = {
  ...Object.fromEntries(UNCLOSED.map((unit) => [`a flood of ${unit}`, muchOf(unit)])),
  "a flood of accents on one letter": muchOf("\u0301\u0316"),
  "a flood of callouts": `----\n${muchOf("<1>")}x\n----`,
  "a flood of detached continuations": muchOf("* a\n** b\n\n+\nc\n"),
  "a flood of terms": muchOf("a::\n"),
};
for (const [name, body] of Object.entries(LARGE)) {
  test(`${name} converts and checks`, () => {
    const input = page(`${body}\nend`);
    const { status, stdout, stderr } = asciiman([], { input, env });
    assert.deepEqual({ status, stderr }, { status: 0, stderr: "" });
    assert.match(stdout.slice(-20), /end/);
    assert.equal(asciiman(["--check"], { input, env }).stderr, "");
  });
}

const IN_DIALECT = {
  ...LARGE,
  "filters in an attribute line": `[${muchOf("filter= ")}`,
  "a long delimiter": `${muchOf("-").repeat(5)}\n----`,
  "a blank term's gap": ` ::${muchOf(" ")}x`,
  ...Object.fromEntries(["{a?", "{a#b} ", "[ab]", "\\'", '<<"a', "`a'"].map((unit) => [unit, muchOf(unit.padEnd(8))])),
  "tags in a passthrough": `+++${muchOf("<a b='")}+++`,
  "a long pattern": `:v: a\n{v@${muchOf("a")}:y:n}`,
};
const chain = Array.from({ length: 20_000 }, (_, index) => `[t${index}]\ntemplate::[t${index + 1}]\n`).join("");
const CONF_FILES = {
  "a long gap in an attribute": `[attributes]\na${muchOf(" ")}b.`,
  "many continued lines": `[attributes]\na=${muchOf("c \\\n")}`,
  "a macro of many signs": `[macros]\n${muchOf("=[")}x`,
  "a long chain of templates": `[footer]\ntemplate::[t0]\n${chain}`,
  "many sections": muchOf("[a]\n"),
};
const HELPS = ["a:", "-a, ", "[", " ", "a\b", "a\r", "  -a  b\n", "│ a │\n", "Usage: a\n", "A b.\n", "a  b\n"];

/** A page or a diagnostic, and no message of the engine's. */
function assertEnds({ status, stdout, stderr }) {
  assert.ok(status === 0 ? stdout : /^[^:]+:\d+:\d+: error: /m.test(stderr), stderr.slice(0, 300));
}
for (const [name, body] of Object.entries(IN_DIALECT)) {
  test(`a2x's dialect ends on ${name}`, () =>
    assertEnds(asciiman(["--dialect=asciidoc-py"], { input: page(`${body}\nend`), env })));
}
for (const [name, conf] of Object.entries(CONF_FILES)) {
  test(`a .conf file with ${name} ends`, (t) =>
    assertEnds(folderWith(t, { a: page(), conf }).asciiman("--conf-file=conf", "a")));
}
for (const unit of HELPS) {
  test(`a help of a flood of ${JSON.stringify(unit)} ends`, () => {
    const input = `Usage: a B\n\nx${unit.repeat((HOSTILE_SIZE * 0.95) / Buffer.byteLength(unit))}y`;
    assertEnds(help2man(["--help-file=-", "--version-string=1"], { input, env }));
  });
}

const nested = (line) => Array.from({ length: 100 }, (_, depth) => line(depth)).join("\n");
const REFUSED = [
  ["too much input", "a\n".repeat(17 * 2 ** 20), /larger than 32 MiB/],
  ["nested lists", nested((depth) => `${"*".repeat(depth + 1)} a`), /nest more than 64/],
  ["nested blocks", nested((depth) => "=".repeat(depth + 4)), /nest more than 64/],
  ["nested quotations", `${"> ".repeat(100)}a`, /nest more than 64/],
  ["doubling attributes", `:a: ha\n${":a: {a}{a}\n".repeat(60)}`, /expand to more than 8 MiB/],
  ["multiplying references", `== ${"a".repeat(9999)} [[t]]\n\n${"<<t>> ".repeat(9999)}`, /expand to more than/],
  ["a huge indent", "[indent=999999999]\n----\na\n----", /expand to more than/],
  ["a huge repeat", "|===\n999999999*|a\n|===", /at most 1000 times/],
  ["too many columns", "[cols=999999999]\n|===\n|a\n|===", /at most 1000 columns/],
  ["multiplying spans", "[cols=1000]\n|===\n1000.1000+|a\n|===", /more than 100000 cells/],
];
for (const [name, body, message] of REFUSED) {
  test(`${name} gets a refusal with its place`, () => {
    const { status, stdout, stderr } = asciiman([], { input: page(body), env });
    assert.deepEqual({ status, stdout }, { status: 1, stdout: "" });
    assert.match(stderr, /^<stdin>:\d+:\d+: error: /);
    assert.match(stderr, message);
  });
}

test("includes that multiply run into the input limit", (t) => {
  const level = (_, depth) => [`${depth}.adoc`, `include::${depth + 1}.adoc[]\n`.repeat(10)];
  const folder = folderWith(t, { ...Object.fromEntries(Array.from({ length: 12 }, level)), "12.adoc": "" });
  assert.match(folder.asciiman("0.adoc").stderr, /^\d+\.adoc:\d+:1: error: the input, with its includes, is larger/);
});

test("endless input is refused", () => {
  assert.match(asciiman(["/dev/zero"]).stderr, /larger than 32 MiB/);
});
