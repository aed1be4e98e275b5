// What one line of help looks like by itself.
import { indentOf } from "../../parse/read/lines.js";

/** Two spaces or more, unless they only follow a sentence, or a comma between options. */
const GAP = /(?<![a-z)'"][.?!]|[ ,]) {2}(?! )|(?<![ ,]) {3,}|(?<=,) {2,}(?![ -])/g;
/** The words of `-o FILE`, `--[no-]x, --y=<a b>` or `{a,b} ...`, which prose does not have. */
const SYNTAX_WORD = /^(?:[-[<{(|=+.,/]|[A-Z][A-Z\d_-]+\b|[A-Z],?$|or$|\S*[\]>}]\S*$)/;
const WORD = /(?:<[^<>]*>|\[[^[\]]*\]|\S)+/g;

export interface Cell {
  text: string;
  column: number;
}

export function isOption(text: string): boolean {
  return /^\s*(?:--?[^\s-]|--?(?:$|\s\s))/.test(text);
}

export function endsSentence(line: string): boolean {
  return /(?<!\.)[.!?:\u3002\uff1a][)'"]?$/.test(line);
}

/** The pieces of a line between its gaps. */
export function cellsOf(line: string): Cell[] {
  const cells: Cell[] = [];
  let column = indentOf(line);
  const indent = column;
  for (const { index, 0: gap } of line.slice(indent).matchAll(GAP)) {
    cells.push({ text: line.slice(column, indent + index), column });
    column = indent + index + gap.length;
  }
  return [...cells, { text: line.slice(column), column }];
}

/** The words that are neither options nor placeholders. The first word of all does not count. */
export function plainWordsOf(text: string): Cell[] {
  const words = Array.from(text.matchAll(WORD), ({ index, 0: word }) => ({ text: word, column: index }));
  return words.slice(1).filter((word) => /[a-zA-Z\u00c0-\uffff]/.test(word.text) && !SYNTAX_WORD.test(word.text));
}

/** `-a  all files    -b  big ones`: two options side by side. Groups: the indent and each of them. */
const TWO_OPTIONS = /^( +)(-\S{1,3} {2,}[^\s-].{0,60}?\S) +(-\S{1,3} {2,}[^\s-].*)$/;

/** `Options: -a  all files`. Groups: the heading and the option. */
const HEADED_OPTION = /^([\w ]{0,20}options:)( +-\S.*)$/i;

/** Gives each heading and each entry a line of its own. */
export function tidied(line: string): string[] {
  const [, heading, option = ""] = HEADED_OPTION.exec(line) ?? [];
  const [, indent = "", left, right = ""] = TWO_OPTIONS.exec(line) ?? [];
  return heading ? [heading, option.padStart(line.length)] : left ? [indent + left, indent + right] : [line];
}

/** The start of a command line in an example. */
export const PROMPT: RegExp = /^\s*[$#%>] /;
