// Keeps lines of running text short, and words no wider than the page.
import { columnsOf } from "../characters.js";
import { protect } from "./escape.js";

const SOURCE_WIDTH = 80;
const GLYPH = /\\f(?:\(BI|.)|\\\(..|\\\[u\w+\]|\\.|./g;
/** A line may break after these, but not before. The last are the East Asian comma, full stop and bracket. */
const PUNCTUATION = new Set([..."/,;|=&?_.", "\\-", "\\[u3001]", "\\[uFF0C]", "\\[u3002]", "\\[uFF09]"]);
const STOP = /[.?!](?:\\f(?:\(BI|.)|\\\((?:rq|cq|aq)|["')\]*]){0,4}$/;

/** Adds one line of escaped text to `lines`, as several if it is long. `width` is that of the page. */
export function wrap(line: string, width: number, lines: string[]): void {
  const text = hasLongWord(line, width) ? line.replace(/[^ ]+/g, (word) => breakable(word, width)) : line;
  let start = 0;
  while (text.length - start > SOURCE_WIDTH) {
    const space = breakingSpace(text, start);
    if (space < 0) break;
    const part = text.slice(start, space);
    // roff takes a line that ends in a full stop for the end of a sentence, and widens the space.
    lines.push(protect(STOP.test(part) ? `${part}\\&` : part));
    start = space + 1;
  }
  lines.push(protect(text.slice(start)));
}

function hasLongWord(line: string, width: number): boolean {
  for (let start = 0; start + width < line.length; ) {
    const space = line.lastIndexOf(" ", start + width);
    if (space < start) return true;
    start = space + 1;
  }
  return false;
}

/** The last single space that keeps the line short, or else the first one. */
function breakingSpace(text: string, start: number): number {
  const limit = start + SOURCE_WIDTH - 2;
  let at = text.lastIndexOf(" ", limit);
  while (at > start && !isSingle(text, at)) at = text.lastIndexOf(" ", at - 1);
  if (at > start) return at;
  at = text.indexOf(" ", limit);
  while (at >= 0 && !isSingle(text, at)) at = text.indexOf(" ", at + 1);
  return at;
}

function isSingle(text: string, space: number): boolean {
  return text[space - 1] !== " " && text[space + 1] !== " ";
}

/** Lets a word that is too wide break after punctuation, after East Asian letters or, at worst, anywhere. */
function breakable(word: string, width: number): string {
  if (word.length <= width) return word;
  let broken = "";
  let total = 0;
  let stretch = 0;
  let mayBreak = false;
  let hasWideLetters = false;
  for (const glyph of word.match(GLYPH) ?? []) {
    const columns = glyphColumns(glyph);
    if (columns > 0) {
      const isPunctuation = PUNCTUATION.has(glyph);
      if ((mayBreak && !isPunctuation) || stretch + columns > width) {
        broken += "\\:";
        stretch = 0;
      }
      mayBreak = isPunctuation || columns > 1;
      hasWideLetters ||= columns > 1;
      total += columns;
      stretch += columns;
    }
    broken += glyph;
  }
  return total > width || hasWideLetters ? broken : word;
}

function glyphColumns(glyph: string): number {
  if (glyph.length === 1) return 1;
  if (glyph[1] === "[") return columnsOf(Number.parseInt(glyph.slice(3), 16));
  return "f&:%".includes(glyph.charAt(1)) ? 0 : 1;
}
