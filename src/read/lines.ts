export interface Line {
  text: string;
  file: string;
  number: number;
  /** What the `leveloffset` of the includes that lead here adds to a heading. */
  levelOffset: number;
}

/** Text to convert, with the source line of each of its lines. */
export interface Passage {
  text: string;
  lines: Line[];
}

export const LINE_END: RegExp = /\r\n?|\n/;

const TAB_STOP = 8;
// Short runs only, since normalizing is quadratic in the number of marks on one letter.
const DECOMPOSED = /.[\u0300-\u036f\u0653-\u0655\u1161-\u11c2\u3099\u309a]{1,8}/g;

/** Splits a file into lines that no longer show how it was saved. */
export function splitLines(text: string, file: string, levelOffset = 0): Line[] {
  const clean = /[\u0300-\uffff]/.test(text)
    ? text
        .replace(/^\ufeff/, "")
        .replace(/[\u2028\u2029]/g, " ")
        .replace(DECOMPOSED, (letter) => letter.normalize())
    : text;
  const texts = clean.split(clean.includes("\r") ? LINE_END : "\n");
  if (texts.at(-1) === "") texts.pop();
  return texts.map((line, index) => ({ text: line.trimEnd(), file, number: index + 1, levelOffset }));
}

export function firstLineOf(file: string): Line {
  return { text: "", file, number: 1, levelOffset: 0 };
}

/** A part of one line. */
export function passageOf(text: string, line: Line): Passage {
  return { text, lines: [line] };
}

export function joinLines(lines: Line[], texts: string[] = lines.map((line) => line.text)): Passage {
  return { text: texts.join("\n"), lines };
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

export function indentOf(text: string): number {
  return text.length - text.trimStart().length;
}

/** Replaces the indentation that all lines share. */
export function reindent(texts: string[], indent = 0): string[] {
  const shared = texts.reduce((least, text) => (text ? Math.min(least, indentOf(text)) : least), Infinity);
  const margin = " ".repeat(indent);
  return texts.map((text) => text && margin + text.slice(shared));
}
