// Lines are joined only where the program wrapped them. Any other line break is meant.
import { indentOf } from "../../parse/read/lines.js";
import { BULLET, cellsOf, endsSentence, isOption } from "./shapes.js";

/** So many lines above and below a line show the width that it was wrapped at. */
const NEAR = 6;
/** No text is wrapped at less. Where no sentence shows that it goes on, it takes the second. */
const [NARROWEST, NARROW] = [56, 68];
/** People wrap by eye, so much too early. */
const SLACK = 12;
const TERMINAL = 80;
/** `2. `, `b) `, `(3) `, `0 None`, `o item`, a prompt or a bar. */
const ITEM = /^\s*(?:\(?(?:\d{1,2}[.:)]|[a-z]\)) |\d{1,2} [A-Z]|[o$] |\|)/;
/** `name - text` or `name: text`. */
const NAMED = /^\s*[^\s(]\S*(?: [-=:]|:) /;
/** A word that ends no sentence. */
export const NEEDS_MORE: RegExp = / (?:an?|the|of|to|in|is|and|or|for|from|with|by|as|that)$/;

/** For each line, whether the next one goes on with it. */
export function wrappedIn(lines: string[]): boolean[] {
  const widths = lines.map((line, at) => (stopsInSentence(line, lines[at + 1] ?? "") ? line.length : 0));
  return lines.map((line, at) => {
    const next = lines[at + 1] ?? "";
    if (!line || !next || BULLET.test(next) || /^\s*[o$] /.test(next)) return false;
    if (/\w-$/.test(line.slice(-2)) || (NEEDS_MORE.test(line.slice(-6)) && line.length > NARROWEST / 2)) return true;
    const near = widths.slice(Math.max(0, at - NEAR), at + NEAR + 1).filter((width) => width > NARROWEST - SLACK);
    near.sort((a, b) => a - b);
    const reach = line.length + 1 + (/\S+/.exec(next)?.[0].length ?? 0);
    if (widths[at]) return reach > Math.max(NARROWEST, (near[near.length >> 1] ?? 0) - SLACK);

    // Here only the width tells. A line far beyond that was never wrapped, and an address ends its line.
    const width = Math.max(/^\s*[A-Z]/.test(next) ? NARROW : NARROWEST, near.at(-1) ?? NARROW);
    const isFull = reach > width && line.length <= Math.max(TERMINAL, width + 4);
    const mayGoOn = !endsSentence(line) || widths[at - 1] || widths[at + 1];
    return isFull && !!mayGoOn && indentOf(next) >= indentOf(line) && !isRow(next) && !/:\/\/|@/.test(lastWordOf(line));
  });
}

function stopsInSentence(line: string, next: string): boolean {
  const goesOn =
    line.endsWith(",") || NEEDS_MORE.test(line.slice(-6)) || /^\s*\(?[a-z'-]*[a-z][,.;:)]*(?: |$)/.test(next);
  return goesOn && next !== "" && !endsSentence(line) && !isRow(next) && !NAMED.test(next) && !isOption(next);
}

function isRow(line: string): boolean {
  return ITEM.test(line) || cellsOf(line).length > 1;
}

function lastWordOf(line: string): string {
  return line.slice(line.lastIndexOf(" ") + 1);
}

/** The lines that were meant, with no indent. */
export function unwrapped(lines: string[], wrapped: boolean[]): string[] {
  const ends = lines.slice(1).map((next, at) => (wrapped[at] ? joint(lines[at] ?? "", next) : "\n"));
  return lines
    .map((line, at) => line.trim() + (ends[at] ?? ""))
    .join("")
    .split("\n");
}

/** Nothing, if the program wrapped inside a word. */
function joint(line: string, next: string): string {
  // `pre-` before `and post-` is whole.
  const isAtHyphen = /\w-$/.test(line.slice(-2)) && /^\s*(?!(?:and|or|nor|to)\b)\w/.test(next);
  // Python fills its 78 columns with the start of a word that no line has room for.
  const [start, end = ""] = [lastWordOf(line), /\S+/.exec(next)?.[0]];
  const isTooLong = line.length === TERMINAL - 2 && start.length + end.length > line.length - indentOf(next);
  return isAtHyphen || (isTooLong && /\w[/._,]\w/.test(start) && !end.includes("://")) ? "" : " ";
}
