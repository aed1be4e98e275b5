// groff cannot set a word that is wider than the page, unless the word has break points.
import { escapeText } from "./escape.js";
import { columnsOf } from "./width.js";

const GLYPH = /\\f(?:\(BI|.)|\\\(..|\\\[u\w+\]|\\.|./g;
/** No line of Chinese or Japanese starts with one of the first, or ends with one of the second. */
const CLOSING = [..."、。，．：；？！）］｝」』】〕〉》〗・ー々…"].map(escapeText);
const OPENING = [..."（［｛「『【〔〈《〖"].map(escapeText);
/** A line may break after these, but not before. */
const PUNCTUATION = new Set([..."/,;|=&?_.", "\\-", ...CLOSING]);
const AFTER_WIDE_LETTER = new Set([...":!)]", "\\(rq", "\\(cq"]);

/** groff's Japanese and Chinese macros break between any two characters, and know only some of the exceptions. */
export function withPunctuationTied(line: string): string {
  return line.replace(/\\\[u\w+\]/g, (glyph) => (CLOSING.includes(glyph) ? `\\&${glyph}` : glyph));
}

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
      const clings = isPunctuation || (hasWideLetters && AFTER_WIDE_LETTER.has(glyph));
      if ((mayBreak && !clings) || stretch + columns > width) {
        broken += "\\:";
        stretch = 0;
      }
      mayBreak = clings || (columns > 1 && !OPENING.includes(glyph));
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
