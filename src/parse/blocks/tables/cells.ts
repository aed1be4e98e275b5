// Cuts the text of a table into cells.
import { cellSpecifier, PLAIN, type Specifier } from "./specifiers.js";

export interface SourceCell {
  text: string;
  /** The index of the table's line on which the cell starts. */
  line: number;
  specifier: Specifier;
}

/** Each cell follows its separator. Text before the first separator is a cell too. */
export function splitPrefixed(text: string, separator: string): SourceCell[] {
  const cells: SourceCell[] = [];
  let specifier: Specifier | undefined;
  let line = 0;
  const chunks = splitUnescaped(text, separator);
  for (const [index, chunk] of chunks.entries()) {
    // The last word before a separator may be the next cell's specifier.
    const wordStart = Math.max(chunk.lastIndexOf(" "), chunk.lastIndexOf("\t"), chunk.lastIndexOf("\n")) + 1;
    const mayHaveOne = index < chunks.length - 1 && (wordStart > 0 || index === 0);
    const next = mayHaveOne ? cellSpecifier(chunk.slice(wordStart)) : undefined;
    const content = next ? chunk.slice(0, wordStart) : chunk;
    if (specifier || content.trim()) cells.push({ text: content, line, specifier: specifier ?? PLAIN });
    specifier = next ?? PLAIN;
    line += countLineEnds(chunk);
  }
  return cells;
}

/** DSV: a row on each line, and a backslash before a separator that is text. */
export function splitDelimited(text: string, separator: string): SourceCell[] {
  return text
    .split("\n")
    .flatMap((row, line) =>
      (row ? splitUnescaped(row, separator) : []).map((text) => ({ text, line, specifier: PLAIN })),
    );
}

/** CSV and TSV: a value in double quotes may hold separators, line ends and doubled quotes. */
export function splitQuoted(text: string, separator: string): SourceCell[] {
  const cells: SourceCell[] = [];
  for (let [at, line] = [0, 0]; at <= text.length; ) {
    const start = at;
    while (text[at] === " ") at++;
    if (text[at] === '"') at = afterClosingQuote(text, at);
    while (at < text.length && text[at] !== "\n" && !text.startsWith(separator, at)) at++;
    const source = text.slice(start, at);
    const endsLine = (text[at] ?? "\n") === "\n";
    const isBlankLine = source === "" && endsLine && (text[start - 1] ?? "\n") === "\n";
    const quoted = /^"(.*)"$/s.exec(source.trim())?.[1];
    if (!isBlankLine) cells.push({ text: quoted?.replaceAll('""', '"') ?? source, line, specifier: PLAIN });
    line += countLineEnds(source) + (endsLine ? 1 : 0);
    at += endsLine ? 1 : separator.length;
  }
  return cells;
}

function afterClosingQuote(text: string, open: number): number {
  let close = text.indexOf('"', open + 1);
  while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
  return close < 0 ? open + 1 : close + 1;
}

function splitUnescaped(text: string, separator: string): string[] {
  const chunks: string[] = [];
  let held = "";
  const parts = text.split(separator);
  for (const [index, part] of parts.entries()) {
    if (part.endsWith("\\") && index < parts.length - 1) {
      held += part.slice(0, -1) + separator;
    } else {
      chunks.push(held + part);
      held = "";
    }
  }
  return chunks;
}

export function countLineEnds(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}
