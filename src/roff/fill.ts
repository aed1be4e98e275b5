// Running text: each sentence starts a line, and lines stay short.
import { compiled } from "../patterns.js";
import { BREAK, type Inline, LITERAL, ROMAN, type Run } from "../tree.js";
import { escapeText, protect } from "./escape.js";
import { FONT, FONT_ESCAPES } from "./fonts.js";
import { withBreakPoints } from "./long-words.js";

const SWITCH = String.raw`\\f(?:\(BI|[RBI])`;
/** What roff looks through to find the full stop at the end of a line. */
const CLOSERS = String.raw`(?:${SWITCH}|\\\([rca]q|[)\]"]){0,4}`;
const WORD_FOLLOWS = `(?!(?:${SWITCH})*(?: |$))`;
const ABBREVIATION = String.raw`(?:\.|(?:^|[ (.])(?:[A-Za-z]|[Cc]f|vs|Mrs?|Ms|Dr|St|No|viz|resp|incl|approx))\.`;
/** After these, only a capital shows that a new sentence starts. */
const DOUBTFUL = String.raw`(?:\b(?:etc|al|esp|min|max|sec)\.|\d\.|[)\]"q])(?= +[a-z])`;
const SENTENCE_END = compiled(`[.?!](?<!${ABBREVIATION})${CLOSERS}(?<!${DOUBTFUL}) +${WORD_FOLLOWS}`, "g");

/** A single space, but not after a full stop: roff would take the line end for that of a sentence. */
const BREAKING_SPACE = compiled(`(?<! |[.?!]${CLOSERS}) ${WORD_FOLLOWS}`, "y");

const LINE_END = /\n\s*/g;
const AFTER_STOP = /(?<=[.?!])(?!\S)/g;

/** A longer sentence is wrapped, a little before this column. */
const LONGEST_LINE = 80;
const WRAP_COLUMN = 78;

/** Lines of roff for a page `width` columns wide, with `lineBreak` in place of each forced break. */
export function fill(runs: Inline, width: number, base: number = ROMAN, lineBreak = "\n.br\n"): string {
  return runs.some(isBreak) ? fillParts(runs, width, base).join(lineBreak) : fillLines(runs, width, base);
}

function fillParts(runs: Inline, width: number, base: number): string[] {
  const parts: Inline[] = [[]];
  for (const run of runs) {
    if (isBreak(run)) parts.push([]);
    else parts.at(-1)?.push(run);
  }
  const texts = parts.map((part) => fillLines(part, width, base));
  const shown = texts.slice(0, texts.findLastIndex(Boolean) + 1);
  return shown.map((text) => text || "\\&");
}

function isBreak({ style }: Run): boolean {
  return (style & BREAK) !== 0;
}

function fillLines(runs: Inline, width: number, base: number): string {
  const text = oneLine(runs, width, base);
  let roff = "";
  let start = 0;
  while (SENTENCE_END.test(text)) {
    const end = SENTENCE_END.lastIndex;
    roff += `${wrap(text.slice(start, end).trimEnd())}\n`;
    start = end;
  }
  return roff + wrap(text.slice(start));
}

function wrap(sentence: string): string {
  let roff = "";
  let rest = sentence;
  while (rest.length > LONGEST_LINE) {
    const end = lineEnd(rest);
    if (end === rest.length) break;
    roff += `${protect(rest.slice(0, end))}\n`;
    rest = rest.slice(end + 1);
  }
  return roff + protect(rest);
}

/** The last breaking space that fits, or else the first one. */
function lineEnd(text: string): number {
  for (let at = WRAP_COLUMN; at > 0; at--) if (text[at] === " " && mayBreakAt(text, at)) return at;
  let at = text.indexOf(" ", WRAP_COLUMN);
  while (at > 0 && !mayBreakAt(text, at)) at = text.indexOf(" ", at + 1);
  return at > 0 ? at : text.length;
}

function mayBreakAt(text: string, at: number): boolean {
  BREAKING_SPACE.lastIndex = at;
  return BREAKING_SPACE.test(text);
}

/** The text as one line of roff, which the caller must `protect`. */
export function oneLine(runs: Inline, width: number, base: number): string {
  let roff = "";
  let font = ROMAN;
  for (let index = 0; index < runs.length; index++) {
    const { text, style } = runs[index] as Run;
    let piece = escapeText(text);
    if (roff === "") piece = piece.trimStart();
    if (piece === "") continue;
    // No sentence ends inside literal text.
    if (style & LITERAL) piece = piece.replace(AFTER_STOP, "\\&");
    const next = (style | base) & FONT;
    if (next !== font) roff += FONT_ESCAPES[next];
    roff += piece;
    font = next;
  }
  roff = roff.trimEnd();
  if (roff.includes("\n")) roff = roff.replace(LINE_END, " ");
  if (font !== ROMAN) roff += FONT_ESCAPES[ROMAN];
  return withBreakPoints(roff, width);
}
