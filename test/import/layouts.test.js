// layouts.txt holds "@@ title", a help, "@@ parts", and what a reader sees in it. " / " stands for a line break.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { textOf } from "../support/roff.js";
import { partsOf, roffOf } from "./reader.js";

function described(part, name = "term") {
  if (part.kind === "usage") return part.forms.flatMap((form) => described(form, "form"));
  if (part.title) return [`${part.kind}: ${part.title}`];
  if (part.lines) return [`${part.kind === "listing" ? "lines" : "text"}: ${part.lines.join(" / ")}`];
  return [`${name}: ${part.term}`, ...part.parts.flatMap((each) => described(each)).map((line) => `  ${line}`)];
}

const layouts = readFileSync(new URL("layouts.txt", import.meta.url), "utf8");
for (const [, title, help, parts] of layouts.matchAll(/^@@ (.*)\n([\s\S]*?)^@@ parts\n((?:.+\n)+)/gm))
  test(title, () =>
    assert.deepEqual(
      partsOf(help).flatMap((part) => described(part)),
      parts.trimEnd().split("\n"),
    ),
  );

test("an indented purpose describes the program, and the line that leads into the options goes with them", () => {
  const page = roffOf("Usage: tool heap\n Removes dust from pebbles\n The options are:\n  -a --all   Take all\n");
  assert.match(textOf(page), /DESCRIPTION Removes dust from pebbles OPTIONS The options are: -a --all Take all$/);
});

test("what a form does stands under it in SYNOPSIS", () => {
  const page = roffOf("Usage: tool -l   list the heaps\n       tool -w   weigh them\n");
  assert.match(page, /^\.SH SYNOPSIS\n\.TP 4\n.*-l\\fR\nlist the heaps\n\.TP 4\n.*-w\\fR\nweigh them\n/m);
});

test("the heading of a group of options is no purpose", () => {
  for (const gap of ["\n", "\n\n"])
    assert.match(
      textOf(roffOf(`Usage: tool\n\nGeneral input options${gap}  -a  all\n`)),
      /^NAME tool - manual page for/,
    );
});

test("a section that follows a subsection of its own is not taken for more of that", () => {
  const page = roffOf("Actions:\n  -l  list them\nOptions:\n  -a  take all\n");
  assert.match(page, /^\.SH OPTIONS\n\.SS Actions\n.*list them\n\.SS Options\n.*take all$/ms);
});

test("a list stands under OPTIONS as a whole, though it starts with an operand", () => {
  const page = roffOf("Usage: tool\nwhere options include:\n  @FILE  read these\n  -a     take all\n");
  assert.match(textOf(page), /tool OPTIONS where options include: @FILE read these -a take all$/);
});

test("how a program was made is no purpose", () => {
  assert.match(textOf(roffOf("tool 1.0\nReleased under the terms of its makers.\n")), /^NAME tool - manual page for/);
});

test("no-break spaces make columns as spaces do", () => {
  const help = "Usage : tool\n\n  -a, --all   take all\n";
  assert.equal(roffOf(help.replaceAll(" ", "\u00a0")), roffOf(help));
});
