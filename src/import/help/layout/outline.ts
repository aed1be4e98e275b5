// Finds the structure of a help text from what a reader uses: blank lines, shared columns, and
// whether the line above ended its sentence.
import { LIMITS } from "../../../diagnostics/limits.js";
import { indentOf } from "../../../parse/read/lines.js";
import { bodyOf, type Head, headsAt } from "./entries.js";
import { headingAt } from "./headings.js";
import { tidied, unjustified } from "./lines.js";
import { textAt } from "./paragraphs.js";
import type { Part, Read } from "./parts.js";
import { isSoundEntry, isSoundHeading } from "./rules.js";
import { type HelpText, placeAt } from "./text.js";
import { usageAt } from "./usage.js";
import { wrappedIn } from "./wrapping.js";

const LONGEST_TERM = 500;

export function outlineOf(help: string[], program = ""): Part[] {
  let words = 0;
  const end = help.findIndex((line, index) => {
    words += line.match(/\w+|\S/g)?.length ?? 0;
    return index === LIMITS.helpLines || words > LIMITS.helpWords;
  });
  const lines = unjustified(end < 0 ? help : help.slice(0, end)).flatMap(tidied);
  const parts = partsOf({ lines, wrapped: wrappedIn(lines), program, depth: 0, title: "", margin: 0 });
  return end < 0 ? parts : [...parts, { kind: "listing", lines: help.slice(end) }];
}

function partsOf(text: HelpText): Part[] {
  const parts: Part[] = [];
  for (let at = 0; at < text.lines.length; at++) {
    if (!text.lines[at]) continue;
    const guess = guessAt(text, at);
    if (!guess || !("mark" in guess)) text.list = undefined;
    const read = guess ?? textAt(text, at, (next) => guessAt(text, next));
    const [part, end] = "mark" in read ? entryAt(text, at, read) : read;
    if ("title" in part) Object.assign(text, { title: part.title, margin: 0 });
    const last = parts.at(-1);
    // A term's list of names may go on in the next line.
    const goesOn =
      last?.kind === "entry" && !last.parts[0] && last.term.endsWith(",") && last.term.length < LONGEST_TERM;
    if (goesOn && part.kind === "entry") Object.assign(last, part, { term: `${last.term} ${part.term}` });
    else parts.push({ ...part, printed: text.lines.slice(at, end).join("\n") });
    at = end - 1;
  }
  return parts;
}

/** The first guess that keeps the rules: a usage, a heading, or the head of an entry. */
function guessAt(text: HelpText, at: number): Read | Head | undefined {
  const heading = text.depth === 0 && headingAt(placeAt(text, at));
  const usage = text.depth === 0 ? usageAt(text, at) : undefined;
  const read = usage ?? (heading && isSoundHeading(heading, text, at) ? [heading, at + 1] : undefined);
  return read ?? headsAt(text, at).find((head) => isSoundEntry(head, text, at));
}

function entryAt(text: HelpText, at: number, head: Head): Read {
  const lines = bodyOf(text, at, head);
  const [end, margin] = [at + lines.length, indentOf(lines.find(Boolean) ?? "")];
  text.list = { indent: placeAt(text, at).indent, column: margin || text.list?.column };
  const wrapped = text.wrapped.slice(at, end);
  const parts = partsOf({ lines, wrapped, program: text.program, depth: text.depth + 1, title: "", margin });
  const term = head.term.replace(/(?<![, ]| or) {2,}(?=-)/gi, ", ").replace(/ +/g, " ");
  return [{ kind: "entry", term, parts }, end];
}
