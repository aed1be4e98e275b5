// Keeps lines of running text short, and words no wider than the page.
import { columnsOf } from "../characters.js";
import { protect } from "./escape.js";

const SOURCE_WIDTH = 80;
const GLYPH = /\\f(?:\(BI|.)|\\\(..|\\\[u(\w+)\]|\\.|./g;
const TRANSPARENT = /\\f(?:\(BI|.)|\\\((?:rq|cq|aq|dq)|["')\]*]/g;

/** Adds one line of escaped text to `lines`, as several if it is long. `width` is that of the page. */
export function wrap(line: string, width: number, lines: string[]): void {
  const text = line.length > width ? line.replace(/[^ ]{8,}/g, (word) => breakable(word, width)) : line;
  let start = 0;
  while (text.length - start > SOURCE_WIDTH) {
    const space = breakingSpace(text, start);
    if (space < 0) break;
    lines.push(protect(midSentence(text.slice(start, space))));
    start = space + 1;
  }
  lines.push(protect(text.slice(start)));
}

/** roff takes a line that ends in a full stop for the end of a sentence, and widens the space. */
function midSentence(line: string): string {
  return /[.?!]$/.test(line.slice(-16).replace(TRANSPARENT, "")) ? `${line}\\&` : line;
}

/** The last single space that keeps the line short, or else the first one. */
function breakingSpace(text: string, start: number): number {
  const isSingle = (at: number): boolean => text[at] === " " && text[at - 1] !== " " && text[at + 1] !== " ";
  for (let at = start + SOURCE_WIDTH - 2; at > start; at--) if (isSingle(at)) return at;
  for (let at = start + SOURCE_WIDTH - 1; at < text.length; at++) if (isSingle(at)) return at;
  return -1;
}

/** Lets a word that is too wide break after punctuation, after East Asian letters or, at worst, anywhere. */
function breakable(word: string, width: number): string {
  if (word.length <= width) return word;
  let [total, stretch] = [0, 0];
  let mayBreak = false;
  const broken = word.replace(GLYPH, (glyph, code: string | undefined) => {
    const columns = /^\\[f&:%]/.test(glyph) ? 0 : code ? columnsOf(Number.parseInt(code, 16)) : 1;
    const isPunctuation = /^(?:[/,;|=&?_.]|\\-|\\\[u(?:300[12]|FF0[19CE]|FF1[ABF])\])$/.test(glyph);
    const breaks = columns > 0 && ((mayBreak && !isPunctuation) || stretch + columns > width);
    if (columns > 0) mayBreak = isPunctuation || columns > 1;
    total += columns;
    stretch = (breaks ? 0 : stretch) + columns;
    return breaks ? `\\:${glyph}` : glyph;
  });
  return total > width || /\\\[u[3-9]...\]/.test(word) ? broken : word;
}
