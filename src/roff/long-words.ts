// groff cannot set a word that is wider than the page, unless the word has break points.
import { columnsOf } from "./width.js";

const GLYPH = /\\f(?:\(BI|.)|\\\(..|\\\[u\w+\]|\\.|./g;
/** A line may break after these, but not before. The last are the East Asian comma, full stop and bracket. */
const PUNCTUATION = new Set([..."/,;|=&?_.", "\\-", "\\[u3001]", "\\[uFF0C]", "\\[u3002]", "\\[uFF09]"]);

export function withBreakPoints(line: string, width: number): string {
  return hasLongWord(line, width) ? line.replace(/[^ ]+/g, (word) => breakable(word, width)) : line;
}

function hasLongWord(line: string, width: number): boolean {
  for (let start = 0; start + width < line.length; ) {
    const space = line.lastIndexOf(" ", start + width);
    if (space < start) return true;
    start = space + 1;
  }
  return false;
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
