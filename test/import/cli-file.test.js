import assert from "node:assert/strict";
import path from "node:path";
import { test } from "node:test";
import { convertFile, GOLDEN } from "../support/golden.js";
import { textOf } from "../support/roff.js";
import { asciiman, folderWith } from "../support/run.js";

test("--adoc prints AsciiDoc that gives the same page", () => {
  const file = path.join(GOLDEN, "label.cli");
  const input = convertFile(file, "--from=cli", "--adoc");
  assert.equal(asciiman([], { input }).stdout, convertFile(file, "--from=cli"));
});

test("standard input takes its name from an attribute", () => {
  const { stdout } = asciiman(["--from=cli", "-a", "manname=x"], { input: "description: Do it.\n" });
  assert.equal(textOf(stdout), "NAME x - Do it. SYNOPSIS x");
});

test("text after a nested table stays in the outer item", (t) => {
  const inner = "@table @var\n@item b\n\ninner\n@end table";
  const source = `Description: d\n\n[notes]\n@table @asis\n@item a\n\n${inner}\n\nouter\n@end table\n`;
  const { stdout } = folderWith(t, { "x.cli": source }).asciiman("--from=cli", "x.cli");
  assert.match(stdout, /\n\.TP 4\na\n\.RS 4\n\.TP 4\n\\fIb\\fR\ninner\n\.PP\nouter\n\.RE\n$/);
});

test("@itemize and @enumerate make lists, also inside each other", (t) => {
  const inner = "@enumerate\n@item one\n@item two\n@end enumerate";
  const source = `Description: d\n\n[notes]\n@itemize\n@item a @var{b}\nc\n\n${inner}\n\nmore\n@item d\n@end itemize\n${inner}\n`;
  const { stdout } = folderWith(t, { "x.cli": source }).asciiman("--from=cli", "x.cli");
  const numbered = ".IP 1. 4\none\n.IP 2. 4\ntwo\n";
  assert.equal(
    stdout.split("NOTES\n")[1],
    `.IP \\(bu 4\na \\fIb\\fR c\n.RS 4\n${numbered}.PP\nmore\n.RE\n.IP \\(bu 4\nd\n${numbered}`,
  );
});

for (const [body, place, message] of [
  ["no field", "2:1", /neither "Field: value"/],
  ["[options]\nverbose", "3:1", /is no option/],
  ["[options]\n-v BOOL v\nHelp", "3:4", /unknown type "BOOL"/],
  ["[notes]\nsee @var{x", "3:5", /never closed/],
  ["[notes]\n@example\nx", "3:1", /add "@end example"/],
  ["[notes]\n@table @var\n@item x", "3:1", /add "@end table"/],
  ["[notes]\n@item x", "3:1", /no opening @table/],
]) {
  test(`${JSON.stringify(body)} is an error at ${place}`, (t) => {
    const { status, stdout, stderr } = folderWith(t, { "x.cli": `Description: d\n${body}\n` }).asciiman(
      "--from=cli",
      "x.cli",
    );
    assert.deepEqual(
      { status, stdout, place: stderr.split(" ")[0] },
      { status: 1, stdout: "", place: `x.cli:${place}:` },
    );
    assert.match(stderr, message);
  });
}
