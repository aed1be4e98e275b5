// Running text: each sentence starts a line, and lines stay short.
import { BREAK, type Inline, LITERAL, ROMAN, type Run } from "../../tree/inline.js";
import { splitAtBreaks } from "../../tree/text.js";
import { escapeText, protect } from "./escape.js";
import { FONT_ESCAPES, fontOf } from "./fonts.js";
import { withBreakPoints, withPunctuationTied } from "./long-words.js";
import { runsOf } from "./looks.js";

/** `\fB` or `\f(BI`. */
const SWITCH = String.raw`\\f(?:\(BI|[RBI])`;
/** What roff looks through to find the full stop at the end of a line, such as `)\fR\(rq`. */
const CLOSERS = String.raw`(?:${SWITCH}|\\\([rca]q|[)\]"]){0,4}`;
const WORD_FOLLOWS = `(?!(?:${SWITCH})*(?: |$))`;
/** `e.g.`, `cf.`, an initial, or the end of `...`. */
const ABBREVIATION = String.raw`(?:\.|(?:^|[ (.])(?:[A-Za-z]|[Cc]f|vs|Mrs?|Ms|Dr|St|No|viz|resp|incl|approx))\.`;
/** After `etc.`, `1.` or `.)`, only a capital shows that a new sentence starts. */
const DOUBTFUL = String.raw`(?:\b(?:etc|al|esp|min|max|sec)\.|\d\.|[)\]"q])(?= +[a-z])`;
/** The `. ` in `It ends. Then`, but not in `see e.g. this`. */
const SENTENCE_END = new RegExp(`[.?!](?<!${ABBREVIATION})${CLOSERS}(?<!${DOUBTFUL}) +${WORD_FOLLOWS}`, "y");

/** A single space, but not after a full stop: roff would take the line end for that of a sentence. */
const BREAKING_SPACE = `(?<! |[.?!]${CLOSERS}) ${WORD_FOLLOWS}`;

const STOP_AT_END = new RegExp(`[.?!]${CLOSERS}$`);

/** A Chinese or Japanese character, as in `\[u65E5]`. Those scripts put no space between words. */
const WIDE = String.raw`\\\[u(?:3[04-9A-F]..|[4-9]...|F[9A]..|FF[0-6].|2....)\]`;
const WIDE_LINE_END = new RegExp(String.raw`\n(?<=${WIDE}(?:${SWITCH})?\n)\s*(?=(?:${SWITCH})?${WIDE})`, "g");
const LINE_END = /\n\s*/g;
const AFTER_STOP = /(?<=[.?!])(?!\S)/g;

/** A longer sentence is wrapped, a little before this column. */
const LONGEST_LINE = 80;
const WRAP_COLUMN = 78;
const BREAKS_HERE = new RegExp(BREAKING_SPACE, "y");
/** Up to the last breaking space that fits, or else the first one. */
const FIRST_LINE = new RegExp(`^(?:.{1,${WRAP_COLUMN}}|.+?)(?=${BREAKING_SPACE})`, "s");

/** Lines of roff for a page `width` columns wide, with `lineBreak` in place of each forced break. */
export function fill(text: Inline, width: number, base: number = ROMAN, lineBreak?: string): string {
  const runs = runsOf(text);
  if (!runs.some(isBreak)) return fillLines(runs, width, base);
  return joinAtBreaks(
    splitAtBreaks(runs).map((part) => fillLines(part, width, base)),
    lineBreak,
  );
}

export function joinAtBreaks(texts: string[], lineBreak = "\n.br\n"): string {
  const shown = texts.slice(0, texts.findLastIndex(Boolean) + 1);
  return shown.map((text) => text || "\\&").join(lineBreak);
}

/** Whether this roff ends in a full stop that ends no sentence, given the text that follows. */
export function hasFalseStop(roff: string, next: string): boolean {
  const end = roff.slice(-40);
  if (!STOP_AT_END.test(end)) return false;
  return !sentenceEnds(`${end} ${next}`).some((at) => at > end.length);
}

function isBreak({ style }: Run): boolean {
  return (style & BREAK) !== 0;
}

export function fillLines(runs: Run[], width: number, base: number): string {
  const text = oneLine(runs, width, base);
  let roff = "";
  let start = 0;
  for (const end of sentenceEnds(text)) {
    roff += `${wrap(text.slice(start, end).trimEnd())}\n`;
    start = end;
  }
  return roff + wrap(text.slice(start));
}

/** The offsets at which a new sentence starts. */
function sentenceEnds(text: string): number[] {
  const stops = text.includes("?") || text.includes("!") ? text.replace(/[?!]/g, ".") : text;
  const ends: number[] = [];
  for (let at = stops.indexOf("."); at >= 0 && at < text.length - 1; at = stops.indexOf(".", at + 1)) {
    SENTENCE_END.lastIndex = at;
    if (SENTENCE_END.test(text)) ends.push(SENTENCE_END.lastIndex);
  }
  return ends;
}

/** On QuickJS this takes a fourth of the time of any pattern. */
function hasStop(text: string): boolean {
  return text.includes(".") || text.includes("?") || text.includes("!");
}

function wrap(sentence: string): string {
  let roff = "";
  let rest = sentence;
  while (rest.length > LONGEST_LINE) {
    // The last space that fits nearly always may break.
    const space = rest.lastIndexOf(" ", WRAP_COLUMN);
    BREAKS_HERE.lastIndex = space;
    const line = space > 0 && BREAKS_HERE.test(rest) ? rest.slice(0, space) : FIRST_LINE.exec(rest)?.[0];
    if (!line) break;
    roff += `${protect(line)}\n`;
    rest = rest.slice(line.length + 1);
  }
  return roff + protect(rest);
}

/** The text as one line of roff, which the caller must `protect`. */
export function oneLine(runs: Run[], width: number, base: number): string {
  let roff = "";
  let font = ROMAN;
  for (let index = 0; index < runs.length; index++) {
    const { text, style } = runs[index] as Run;
    let piece = escapeText(text);
    if (roff === "") piece = piece.trimStart();
    if (piece === "") continue;
    // No sentence ends inside literal text.
    if (style & LITERAL && hasStop(piece)) piece = piece.replace(AFTER_STOP, "\\&");
    const next = fontOf(style | base);
    if (next !== font) roff += FONT_ESCAPES[next];
    roff += piece;
    font = next;
  }
  roff = roff.trimEnd();
  if (font !== ROMAN) roff += FONT_ESCAPES[ROMAN];
  if (roff.includes("\\[u")) roff = withPunctuationTied(roff.replace(WIDE_LINE_END, ""));
  return withBreakPoints(withoutLineEnds(roff), width);
}

function withoutLineEnds(roff: string): string {
  if (!roff.includes("\n")) return roff;
  return roff.includes("\n ") || roff.includes("\n\n") ? roff.replace(LINE_END, " ") : roff.replaceAll("\n", " ");
}
