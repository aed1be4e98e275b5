// Lines are joined only where the program wrapped them. Any other line break is meant.
import { indentOf } from "../../../parse/read/lines.js";
import { BULLET, endsSentence, GAP, isOption } from "./shapes.js";

/** So many lines above and below a line show the width that it was wrapped at. */
const NEAR = 6;
/** No text is wrapped at less. Before a capital, which may start a new line of thought, it takes the second. */
const [NARROWEST, NARROW] = [56, 68];
/** People wrap by eye, so much too early. */
const SLACK = 12;
const TERMINAL = 80;
/** `2. `, `b) `, `(3) `, `0 None`, `o item`, a prompt, a bar, `Default: ` or a lead-in such as `The options are:`. */
const ITEM = /^\s*(?:\(?(?:\d{1,2}[.:)]|[a-z]\)) |\d{1,2} [A-Z]|[o$|] |[A-Z][a-z]+(?:: | .{0,20}:$))/;
/** A small word, but not the `name` of `name - text` or `name: text`. */
const GOES_ON =
  /^\s*(?:\([a-z]|[a-z\u00df-\u00ff\u03ac-\u03ce\u0430-\u045f][a-z\u00df-\u045f'-]*[,.;)]*(?: +[^-=: ]|$))/;
/** A comma, or a word that ends no sentence. */
export const NEEDS_MORE: RegExp = /(?:,| (?:an?|the|of|to|in|is|and|or|for|from|with|by|as|that))$/;

const firstWordOf = (line: string): string => /\S+/.exec(line)?.[0] ?? "";
const lastWordOf = (line: string): string => line.slice(line.lastIndexOf(" ") + 1);

/** For each line, whether the next one goes on with it. An address ends its line. */
export function wrappedIn(lines: string[]): boolean[] {
  const mayGoOn = lines.map((line) => line && !ITEM.test(line) && !BULLET.test(line) && !/\S {3}/.test(line));
  // The width shows in the lines that stop in the middle of a sentence.
  const widths = lines.map((line, at) => {
    const next = lines[at + 1] ?? "";
    const stops = NEEDS_MORE.test(line.slice(-6)) || (GOES_ON.test(next) && !endsSentence(line));
    return stops && mayGoOn[at + 1] && !isOption(next) && !GAP.test(next.trim()) ? line.length : 0;
  });
  return lines.map((line, at) => {
    if (!line || !mayGoOn[at + 1]) return false;
    const next = lines[at + 1] ?? "";
    const reach = line.length + 1 + firstWordOf(next).length;
    const breaksOff = NEEDS_MORE.test(line.slice(-6)) && reach > NARROWEST - (line.endsWith(",") ? 0 : SLACK);
    if (breaksOff || /\w[-\u2010]$/.test(line.slice(-2))) return true;
    if (/:\/\/|@/.test(lastWordOf(line))) return false;
    const near = widths.slice(Math.max(0, at - NEAR), at + NEAR + 1).filter((width) => width > NARROWEST - SLACK);
    const width = near.sort((a, b) => a - b)[near.length >> 1] ?? NARROW;
    if (widths[at]) return reach > Math.max(NARROWEST, width - SLACK);

    // Here only the width tells. A line far beyond that was never wrapped, and two that start alike are rows.
    const isFull = reach > Math.max(width, /^\s*[A-Z]/.test(next) ? NARROW : NARROWEST);
    const isRow = line.length > Math.max(TERMINAL, width + SLACK) || firstWordOf(line) === firstWordOf(next);
    const isAmongWrapped = !endsSentence(line) || !!widths[at - 1] || !!widths[at + 1];
    return isFull && !isRow && isAmongWrapped && indentOf(next) >= indentOf(line);
  });
}

/** The lines that were meant, with no indent. */
export function unwrapped(lines: string[], wrapped: boolean[]): string[] {
  const endOf = (at: number): string => (wrapped[at] ? joint(lines[at] ?? "", lines[at + 1] ?? "") : "\n");
  const pieces = lines.map((line, at) => (at > 0 ? endOf(at - 1) : "") + line.trim());
  // A formatter marks its own hyphenation.
  return pieces.join("").replaceAll("\u2010 ", "").split("\n");
}

/** Nothing, if the program wrapped inside a word. */
function joint(line: string, next: string): string {
  // `pre-` before `and post-` is whole.
  const isAtHyphen = /\w-$/.test(line.slice(-2)) && /^\s*(?!(?:and|or|nor|to)\b)\w/.test(next);
  // Python fills its 78 columns with the start of a word that no line has room for.
  const [start, end] = [lastWordOf(line), firstWordOf(next)];
  const isTooLong = line.length === TERMINAL - 2 && start.length + end.length > line.length - indentOf(next);
  return isAtHyphen || (isTooLong && /\w[/._,]\w/.test(start) && !end.includes("://")) ? "" : " ";
}
