// Finds the structure of a help text from what a reader uses: blank lines, shared columns, and
// whether the line above ended its sentence.
import { LIMITS } from "../../diagnostics/limits.js";
import { indentOf } from "../../parse/read/lines.js";
import { bodyOf } from "./entries.js";
import { headingAt } from "./headings.js";
import { type Head, headsAt } from "./heads.js";
import { tidied } from "./lines.js";
import { textAt } from "./paragraphs.js";
import type { Part, Read } from "./parts.js";
import { isSoundHead, isSoundHeading } from "./rules.js";
import { endsSentence } from "./shapes.js";
import { type HelpText, lineAt } from "./text.js";
import { usageAt } from "./usage.js";
import { wrappedIn } from "./wrapping.js";

const LONGEST_LIST = 500;

export function outlineOf(help: string[], program = ""): Part[] {
  let words = 0;
  const end = help.findIndex((line, index) => {
    words += line.match(/\w+|\S/g)?.length ?? 0;
    return index === LIMITS.helpLines || words > LIMITS.helpWords;
  });
  const lines = (end < 0 ? help : help.slice(0, end)).flatMap(tidied);
  const parts = partsOf({ lines, wrapped: wrappedIn(lines), program, depth: 0, parts: [], title: "" });
  return end < 0 ? parts : [...parts, { kind: "listing", lines: help.slice(end) }];
}

function partsOf(text: HelpText): Part[] {
  for (let at = 0; at < text.lines.length; at++) {
    if (!lineAt(text, at)) continue;
    const [part, end] = partAt(text, at);
    add(text, { ...part, printed: text.lines.slice(at, end).join("\n") });
    at = end - 1;
  }
  return text.parts;
}

/** The first reading that keeps the rules. */
function partAt(text: HelpText, at: number): Read {
  const read = usageAt(text, at) ?? soundHeadingAt(text, at);
  const head = read ? undefined : soundHeadAt(text, at);
  if (head) return entryAt(text, at, head);
  text.list = undefined;
  return read ?? textAt(text, at, (next) => opensPart(text, next));
}

function soundHeadingAt(text: HelpText, at: number): Read | undefined {
  const heading = headingAt(text, at);
  return heading && isSoundHeading(heading, text, at) ? [heading, at + 1] : undefined;
}

function soundHeadAt(text: HelpText, at: number): Head | undefined {
  return headsAt(text, at).find((head) => isSoundHead(head, text, at));
}

/** In the middle of a sentence, it takes a clear mark to start an entry. */
function opensPart(text: HelpText, at: number): boolean {
  if (usageAt(text, at) || soundHeadingAt(text, at)) return true;
  const head = soundHeadAt(text, at);
  const above = lineAt(text, at - 1);
  const isInSentence = text.wrapped[at - 1] && !endsSentence(above) && indentOf(above) >= indentOf(lineAt(text, at));
  return head !== undefined && (!isInSentence || head.mark === "gap" || head.mark === "sign");
}

function entryAt(text: HelpText, at: number, head: Head): Read {
  const lines = bodyOf(text, at, head);
  const end = at + lines.length;
  const [indent, first] = [indentOf(lineAt(text, at)), lines.find(Boolean)];
  text.list = { indent, mark: head.mark, column: first === undefined ? text.list?.column : indentOf(first) };
  const wrapped = text.wrapped.slice(at, end);
  const parts = partsOf({ lines, wrapped, program: text.program, depth: text.depth + 1, parts: [], title: "" });
  const term = head.term.replace(/(?<![, ]) {2,}(?=-)/g, ", ").replace(/ +/g, " ");
  return [{ kind: "entry", term, parts }, end];
}

function add(text: HelpText, part: Part): void {
  if ("title" in part) text.title = part.title;
  const last = text.parts.at(-1);
  // A list of names may go on in the next line.
  const goesOn = last?.kind === "entry" && last.parts.length === 0 && last.term.length < LONGEST_LIST;
  if (goesOn && part.kind === "entry" && last.term.endsWith(",")) {
    Object.assign(last, { term: `${last.term} ${part.term}`, parts: part.parts });
  } else text.parts.push(part);
}
