// The ways in which a line may part into a term and its text, the likeliest first.
import { indentOf } from "../../parse/read/lines.js";
import { GAP, isOption, plainWordsOf, proseIn } from "./shapes.js";
import { type HelpText, lineAt } from "./text.js";

export interface Head {
  term: string;
  /** Where the text starts, if it does on this line. */
  column: number | undefined;
  /** What parts the two: a gap, a sign such as ` - `, only a space, or the line's end. */
  mark: "gap" | "sign" | "space" | "end";
  /** Whether the entries near it are marked in the same column, or by a sign too. */
  isLikeOthers: boolean;
}

/** Where a term may end and a text start. */
export interface Mark {
  kind: "gap" | "sign";
  end: number;
  column: number;
  /** Whether words follow, rather than more of the term. */
  leadsToWords: boolean;
}

/** ` - `, ` = ` or `: ` with any spaces before it, or a gap. */
const MARK = new RegExp(`(?<! )(?:(?<!:) *: +| += +| +[-\u2013\u2014] |(?<=[\\]>])= )(?=\\S)|${GAP.source}`, "g");
/** No text starts further to the right. */
const LAST_COLUMN = 200;
/** The most lines between an entry and the next that still shows their columns. */
const LONGEST_TEXT = 12;

export function headsAt(text: HelpText, at: number): Head[] {
  const [line, indentBelow, { list }] = [lineAt(text, at), indentOf(lineAt(text, at + 1)), text];
  const columns = [list?.column, indentBelow, markOf(peerOf(text, at))?.column];
  const head = (mark: Head["mark"], end: number, column?: number): Head => {
    const isLikeOthers = column
      ? columns.includes(column) || (mark === "sign" && list?.mark === mark)
      : Math.abs(indentBelow - (list?.column ?? Infinity)) <= 2 && indentBelow > indentOf(line);
    return { term: line.slice(0, end).trim(), column, mark, isLikeOthers };
  };
  const marks = marksIn(line);
  const marked = (isWanted: (mark: Mark) => boolean): Head[] =>
    marks.filter(isWanted).map(({ kind, end, column }) => head(kind, end, column));

  // A long term leaves room for one space only. A remark in brackets may still belong to it.
  const words = plainWordsOf(line.slice(0, LAST_COLUMN).replace(/\([^()]*\)$/, ""));
  const isSentence = (words.length > 1 && proseIn(line) > 1) || words.some((word) => /^[A-Z]/.test(word.text));
  const lastStart = isOption(line) || indentBelow > indentOf(line) ? (words.at(-1)?.column ?? 0) : line.length;
  const spaced = (column = 0): Head[] =>
    column <= lastStart && /^[^\s:] \S/.test(line.slice(column - 2, column + 1)) ? [head("space", column, column)] : [];
  return [
    ...marked(({ column }) => column === list?.column),
    ...marked(({ leadsToWords }) => leadsToWords),
    ...marked(({ column }) => columns.includes(column)),
    ...columns.flatMap(spaced),
    ...marked(() => true),
    ...(isSentence ? spaced(words[0]?.column) : []),
    head("end", line.endsWith(":") ? -1 : line.length),
  ];
}

/** The gap in `-a  --all` is part of the term, and a sign after a gap part of the text. */
export function marksIn(line: string): Mark[] {
  const indent = indentOf(line);
  const found = Array.from(line.slice(indent, LAST_COLUMN).matchAll(MARK));
  const marks: Mark[] = [];
  for (const [at, { index, 0: signs }] of found.entries()) {
    const column = indent + index + signs.length;
    const cell = line.slice(column, indent + (found[at + 1]?.index ?? LAST_COLUMN));
    const kind = signs.includes("  ") ? "gap" : "sign";
    const isInTerm = index === 0 || (isOption(line) && /^--?\w/.test(cell) && proseIn(cell) === 0);
    if (isInTerm || (kind === "sign" && marks.some((mark) => mark.kind === "gap"))) continue;
    const leadsToWords = plainWordsOf(cell).length > 0 || /^[A-Z][a-z]+\.?$/.test(cell);
    marks.push({ kind, end: indent + index, column, leadsToWords });
  }
  return marks;
}

/** The likeliest mark of a line by itself. */
export function markOf(line: string): Mark | undefined {
  const marks = marksIn(line).filter(({ kind, end }) => kind === "gap" || proseIn(line.slice(0, end)) === 0);
  return marks.find(({ leadsToWords }) => leadsToWords) ?? marks[0];
}

/** The line that would start the next entry of the same list. Terms may be aligned on the right. */
export function peerOf(text: HelpText, at: number): string {
  const line = lineAt(text, at);
  const end = markOf(line)?.end ?? 0;
  const lines = text.lines.slice(at + 1, at + 1 + LONGEST_TEXT);
  return (
    lines.find((each) => each && (indentOf(each) <= indentOf(line) || isOption(each) || indentOf(each) < end)) ?? ""
  );
}
