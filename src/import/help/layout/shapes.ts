// What one line of help looks like by itself.
import { matchesIn } from "../../../parse/draft/search.js";
import { indentOf } from "../../../parse/read/lines.js";

/** Two spaces or more, unless they only follow a sentence, or a comma between options. */
export const GAP: RegExp = /(?<![a-z)'"][.?!]|[ ,]) {2}(?! )|(?<![ ,]) {3,}|(?<=,) {2,}(?![ -])/;
/** `: `, ` = ` or ` - ` with the spaces before it, or a gap. */
const MARK = new RegExp(
  `(?<! )(?:(?<!:) *: +| += +| {2,}- +| +[-\u2013\u2014] |(?<=[\\]>])= )(?=\\S)|${GAP.source}`,
  "g",
);
/** What a line is shows before this column. */
const LAST_COLUMN = 200;
/** What stands in brackets is one word. */
const WORD = /(?:<[^<>]*>|\[[^[\]]*\]|\S)+/g;
/** `file`, `(Don't` or `up-to-date.`, but not `FILE`, `a|b`, `x.txt` or the `or` between two options. */
const PLAIN_WORD = /^(?!or$)\(?[A-Z]?[a-z\u00c0-\uffff][a-z'\u00c0-\uffff-]*[.,;:!?)"']{0,2}$/;
/** With a gap after it, the sign may be a term. */
export const BULLET: RegExp = /^\s*(?:[-*\u2022] (?=\S)|[*\u2022] {2,3}(?=[A-Z]))/;

/** Where a term may end and a text start. */
export interface Mark {
  kind: "gap" | "sign";
  end: number;
  column: number;
  /** Whether words follow, rather than more of the term. */
  leadsToWords: boolean;
}

export function isOption(text: string): boolean {
  return /^--?(?:[^\s-]|$|\s\s)/.test(text.trimStart().slice(0, 4));
}

export function endsSentence(line: string): boolean {
  return /(?<!\.)[.!?:\u3002\uff1a][)'"]?$/.test(line.slice(-3));
}

export function hasOpenBracket(text: string): boolean {
  return (text.match(/[[({]/g)?.length ?? 0) > (text.match(/[\])}]/g)?.length ?? 0);
}

/** The words that are neither options nor placeholders. The first word of all does not count. */
export function plainWordsOf(text: string): { text: string; column: number }[] {
  const words = matchesIn(text.slice(0, LAST_COLUMN), WORD).slice(1);
  return words.flatMap(({ index, 0: word }) => (PLAIN_WORD.test(word) ? [{ text: word, column: index }] : []));
}

/** How many words only prose explains. The `int` of `--size int` may be a value. */
export function proseIn(text: string): number {
  return plainWordsOf(text.slice(0, LAST_COLUMN).replace(/(?<![^\s,|/])(--?\w[\w-]*) +[a-z][a-z-]*/g, "$1")).length;
}

/** The gap in `-a  --all` is part of the term, and a sign after a gap part of the text. */
export function marksIn(line: string): Mark[] {
  const indent = indentOf(line);
  const start = line.slice(indent, LAST_COLUMN);
  const found = / {2}|[-=:\u2013\u2014] /.test(start) ? matchesIn(start, MARK) : [];
  const marks: Mark[] = [];
  for (const [at, { index, 0: signs }] of found.entries()) {
    const [end, column, kind] = [
      indent + index,
      indent + index + signs.length,
      signs.includes("  ") ? "gap" : "sign",
    ] as const;
    const cell = line.slice(column, indent + (found[at + 1]?.index ?? LAST_COLUMN));
    const isInTerm = index === 0 || (isOption(line) && /^(?:--?\w|or$|<[^>]*>$)/i.test(cell) && proseIn(cell) === 0);
    if (isInTerm || (kind === "sign" && marks.at(-1)?.kind === "gap")) continue;
    marks.push({
      kind,
      end,
      column,
      leadsToWords: plainWordsOf(cell).length > 0 || /^[A-Z][a-z]+(?: |\.?$)/.test(cell),
    });
  }
  return marks;
}

/** The likeliest of them, if the line looks like a row. */
export function markOf(line: string): Mark | undefined {
  const marks = marksIn(line).filter(({ kind, end }) => kind === "gap" || proseIn(line.slice(0, end)) === 0);
  return marks.find(({ leadsToWords }) => leadsToWords) ?? marks[0];
}
