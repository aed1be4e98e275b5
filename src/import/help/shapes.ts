// What one line of help looks like by itself.
import { indentOf } from "../../parse/read/lines.js";

/** Two spaces or more, unless they only follow a sentence, or a comma between options. */
export const GAP: RegExp = /(?<![a-z)'"][.?!]|[ ,]) {2}(?! )|(?<![ ,]) {3,}|(?<=,) {2,}(?![ -])/g;
/** What stands in brackets is one word. */
const WORD = /(?:<[^<>]*>|\[[^[\]]*\]|\S)+/g;
/** `file`, `(Don't` or `up-to-date.`, but not `FILE`, `a|b`, `x.txt` or the `or` between two options. */
const PLAIN_WORD = /^(?!or$)["'(`]?[A-Z]?[a-z\u00c0-\uffff][a-z'\u00c0-\uffff-]*[.,;:!?)"']{0,2}$/;
/** With a gap after it, the sign may be a term. */
export const BULLET: RegExp = /^\s*(?:[-*\u2022] (?=\S)|[*\u2022] {2,3}(?=[A-Z]))/;

/** A piece of a line, and where it starts. */
export interface Piece {
  text: string;
  column: number;
}

export function isOption(text: string): boolean {
  return /^\s*(?:--?[^\s-]|--?(?:$|\s\s))/.test(text);
}

export function endsSentence(line: string): boolean {
  return /(?<!\.)[.!?:\u3002\uff1a][)'"]?$/.test(line.slice(-3));
}

/** The pieces of a line between its gaps. */
export function cellsOf(line: string): Piece[] {
  const indent = indentOf(line);
  const starts = Array.from(line.slice(indent).matchAll(GAP), ({ index, 0: gap }) => indent + index + gap.length);
  return [indent, ...starts].map((column, index) => ({ text: line.slice(column, starts[index]).trimEnd(), column }));
}

/** The words that are neither options nor placeholders. The first word of all does not count. */
export function plainWordsOf(text: string): Piece[] {
  const words = Array.from(text.matchAll(WORD), ({ index, 0: word }) => ({ text: word, column: index }));
  return words.slice(1).filter((word) => PLAIN_WORD.test(word.text));
}

/** How many words only prose explains. The `int` of `--size int` may be a value. */
export function proseIn(text: string): number {
  return plainWordsOf(text.replace(/(?<![^\s,|/])(--?\w[\w-]*) +[a-z][a-z-]*/g, "$1")).length;
}

export function hasOpenBracket(text: string): boolean {
  return text.split(/[[({]/).length > text.split(/[\])}]/).length;
}
