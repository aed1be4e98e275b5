// An option, a command or a value, with the lines that describe it.
import { indentOf } from "../../../parse/read/lines.js";
import { isOption, type Mark, markOf, marksIn, plainWordsOf, proseIn } from "./shapes.js";
import { type HelpText, placeAt } from "./text.js";

/** One way to part a line into a term and its text. */
export interface Head {
  term: string;
  /** What parts the two. If that is the line's end, the text has no column yet. */
  mark: Mark["kind"] | "space" | "end";
  column: number | undefined;
  /** Whether the texts near it start where its own does. */
  isAligned: boolean;
}

/** The most lines that are searched for the next entry. */
const LONGEST_TEXT = 12;
/** The room that `-x, ` takes before a long option, with some to spare. */
const SHORT_FLAG_WIDTH = 6;

/** The ways to read a line as the start of an entry, the likeliest first. */
export function headsAt(text: HelpText, at: number): Head[] {
  const { line, indent, below } = placeAt(text, at);
  const [listColumn = Infinity, under] = [text.list?.column, indentOf(below)];
  const columns = [listColumn, under, markOf(peerOf(text, at))?.column ?? 0];
  const head = (mark: Head["mark"], end: number, column?: number): Head => {
    const isAligned = column ? columns.includes(column) : Math.abs(under - listColumn) <= 2;
    return { term: line.slice(0, end).trim(), mark, column, isAligned };
  };
  const marks = marksIn(line);
  const marked = (some: Mark[]): Head[] => some.map(({ kind, end, column }) => head(kind, end, column));

  // A long term leaves room for one space only: in the column of the others, or else before its prose.
  const words = plainWordsOf(line.replace(/\([^()]*\)$/, ""));
  const [first, last] = [words[0], words.at(-1)?.column ?? (isOption(line) || under > indent ? 0 : line.length)];
  const startsProse = first && (/^[A-Z]/.test(first.text) || (isOption(line) && proseIn(line) > 1));
  const spaces = [...columns, ...(startsProse ? [first.column] : [])].filter(
    (column) => column <= last && /^[^\s:] \S/.test(line.slice(column - 2, column + 1)),
  );
  return [
    ...marked(marks.filter(({ column }) => column === listColumn)),
    ...marked(marks.filter(({ leadsToWords }) => leadsToWords)),
    ...marked(marks.filter(({ kind }) => kind === "sign")),
    ...spaces.map((column) => head("space", column, column)),
    ...marked(marks),
    head("end", line.endsWith(":") ? -1 : line.length),
  ];
}

/** The line that would start the next entry of the same list. */
export function peerOf(text: HelpText, at: number): string {
  const { line, indent } = placeAt(text, at);
  const termEnd = markOf(line)?.end ?? indent + 1;
  const lines = text.lines.slice(at + 1, at + 1 + LONGEST_TEXT);
  return lines.find((each) => each && indentOf(each) < termEnd) ?? "";
}

/** The text of the entry that `head` starts: a line for each of the entry's, with the term blanked. */
export function bodyOf(text: HelpText, start: number, { term, column }: Head): string[] {
  const { line: first, indent: margin, above: over, below } = placeAt(text, start);
  const body = [column ? first.slice(column).padStart(first.length) : ""];
  // Options that open a paragraph of prose have that for their text.
  const opens = !column && isOption(first) && (!over || (isOption(over) && !markOf(over)));
  const isFlush = opens && indentOf(below) === margin && !isOption(below) && proseIn(below) > 1 && !markOf(below);
  // A star before a term stands in its margin.
  const outer = margin + (first.startsWith("* ", margin) ? 2 : 0);
  let inner = Math.min(column ?? Infinity, text.list?.column ?? column ?? outer + SHORT_FLAG_WIDTH);
  for (let at = start + 1; at < text.lines.length; at++) {
    const { line, indent, above } = placeAt(text, at);
    if (!line) continue;
    // A long option may stand under the long one above, and terms may be aligned on the right.
    const isTerm = isOption(line) || (!isOption(first) && marksIn(line)[0]?.end === outer + term.length);
    const isBeside = indent <= outer || (indent < inner && (isTerm || indent <= outer + (above ? 1 : 3)));
    const isCentredHeading = !above && /^[A-Z ]{9,}$/.test(line);
    if (isFlush ? !above || indent < margin || (isTerm && !text.wrapped[at - 1]) : isBeside || isCentredHeading) break;
    while (start + body.length < at) body.push("");
    // The sign may have moved down with the text.
    body.push(at === start + 1 && !column ? line.replace(/^( +)[=:] /, "$1  ") : line);
    inner = Math.min(inner, indent);
  }
  return body;
}
