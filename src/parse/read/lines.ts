import type { SourceLine } from "../../diagnostics/report.js";
import { type Kind, kindOf, type Marker, markerOf } from "./kinds.js";

export interface Line extends SourceLine {
  readonly kind: Kind;
  readonly marker: Marker | undefined;
  /** What the `leveloffset` of the includes that lead here adds to a heading. */
  levelOffset: number;
}

/** Text to convert, with the source line of each of its lines. */
export interface Passage {
  text: string;
  lines: SourceLine[];
  /** In a listing, the sign that hides a callout, if the author named it. */
  lineComment?: string | undefined;
}

export const TAB_STOP = 8;
/** Accents, Arabic and Japanese marks and Korean letters that may join the character before them. */
const COMBINING = String.raw`\u0300-\u036f\u0653-\u0655\u1161-\u11c2\u3099\u309a`;
// Short runs only, since normalizing is quadratic in the number of marks on one letter.
const DECOMPOSED = new RegExp(`.[${COMBINING}]{1,8}`, "g");
const UNUSUAL = new RegExp(`[${COMBINING}\u2028\u2029\ufeff]`);

/** Hands out the next line, until there is none. */
export type LineSource = () => Line | undefined;

/** The lines of a file, which no longer show how it was saved. Each is cut out when it is wanted. */
export function linesOf(source: string, file: string, levelOffset = 0): LineSource {
  const text = normalized(source);
  const { length } = text;
  let start = 0;
  let number = 0;
  return () => {
    if (start >= length) return undefined;
    let end = text.indexOf("\n", start);
    if (end < 0) end = length;
    const line = lineOf(end > start ? text.slice(start, end).trimEnd() : "", file, ++number, levelOffset);
    start = end + 1;
    return line;
  };
}

function lineOf(text: string, file: string, number: number, levelOffset: number): Line {
  const kind = kindOf(text);
  return { text, kind, marker: markerOf(text, kind), file, number, levelOffset };
}

/** Another line in the same place. */
export function withText({ file, number, levelOffset }: Line, text: string): Line {
  return lineOf(text, file, number, levelOffset);
}

function normalized(source: string): string {
  const text = source.includes("\r") ? source.replace(/\r\n?/g, "\n") : source;
  if (!UNUSUAL.test(text)) return text;
  return text
    .replace(/^\ufeff/, "")
    .replace(/[\u2028\u2029]/g, " ")
    .replace(DECOMPOSED, (letter) => letter.normalize());
}

export function splitLines(text: string, file: string, levelOffset = 0): Line[] {
  const lines: Line[] = [];
  const next = linesOf(text, file, levelOffset);
  for (let line = next(); line; line = next()) lines.push(line);
  return lines;
}

export function sourceOf(lines: Line[]): LineSource {
  let index = 0;
  return () => lines[index++];
}

export function firstLineOf(file: string): Line {
  return lineOf("", file, 1, 0);
}

/** A part of one line. */
export function passageOf(text: string, line: SourceLine): Passage {
  return { text, lines: [line] };
}

export function joinLines(lines: Line[]): Passage {
  return { text: lines.map((line) => line.text).join("\n"), lines };
}

export function expandTabs(text: string, stop: number = TAB_STOP): string {
  if (!text.includes("\t")) return text;
  let added = 0;
  return text.replace(/\t/g, (_, at: number) => {
    const width = stop - ((at + added) % stop);
    added += width - 1;
    return " ".repeat(width);
  });
}

export function isIndented({ text }: Line): boolean {
  return text[0] === " " || text[0] === "\t";
}

export function endsParagraph({ kind }: Line): boolean {
  return (
    kind === "blank" || kind === "continuation" || kind === "attributes" || kind === "delimiter" || kind === "ruler"
  );
}

/** A no-break space is no indentation: authors type it so that it stays. */
export function indentOf(text: string): number {
  let at = 0;
  while (text[at] === " " || text[at] === "\t") at++;
  return at;
}

export function withoutIndent(text: string): string {
  return text.slice(indentOf(text));
}

/** Replaces the indentation that all lines share. */
export function reindent(texts: string[], indent = 0): string[] {
  const shared = texts.reduce((least, text) => (text ? Math.min(least, indentOf(text)) : least), Infinity);
  const margin = " ".repeat(indent);
  return texts.map((text) => text && margin + text.slice(shared));
}
