// Shares the width of the page among the columns of a table.
import type { Cell, Slot } from "../../tree/blocks.js";
import { BREAK } from "../../tree/inline.js";
import { runsOf } from "./looks.js";
import { partsOf } from "./parts.js";
import { widthOf } from "./width.js";

/** A rule and a space on each side of a column. */
export const GUTTER = 3;
/** If the columns do not fit, words are broken, but to no less than this. */
const SHORTEST_PIECE = 16;
/** A column with no longer text never wraps. */
const SHORT_TEXT = 12;
/** A table need not wrap if it leaves this much of an 80-column terminal free. */
const NARROW_MARGIN = 30;

export interface Extent {
  /** The width of the longest word, or of what it may be broken to. */
  least: number;
  /** The width that needs no wrapping. */
  natural: number;
}

export function spanAt(row: Slot[], column: number): number {
  let span = 1;
  while (row[column + span] === "left") span++;
  return span;
}

/** `kept` is the widest line that cannot be wrapped at all. */
export function measure({ blocks }: Cell): Extent & { kept: number } {
  const extent = { least: 1, natural: 1, kept: 1 };
  for (const block of partsOf(blocks)) {
    if (!("text" in block)) continue;
    const keepsLines = block.kind !== "paragraph" && block.kind !== "title";
    const texts = runsOf(block.text).map(({ text, style }) =>
      style & BREAK ? "\n" : keepsLines ? text : text.replaceAll("\n", " "),
    );
    for (const line of texts.join("").split("\n")) {
      extent.natural = Math.max(extent.natural, widthOf(line));
      if (keepsLines) extent.kept = Math.max(extent.kept, widthOf(line));
      // Chinese and Japanese may break between any two characters.
      else for (const word of line.split(/[ \u3001-\u9fff]/)) extent.least = Math.max(extent.least, widthOf(word));
    }
  }
  return extent;
}

/** How narrow and how wide each column may be, or undefined if the table cannot fit an 80-column terminal. */
export function fitColumns(rows: Slot[][], pageWidth: number): Extent[] | undefined {
  const columns = (rows[0] ?? []).map(() => ({ least: 1, natural: 1, kept: 1 }));
  for (const row of rows) {
    row.forEach((slot, column) => {
      if (typeof slot === "string") return;
      const span = spanAt(row, column);
      const cell = measure(slot);
      for (const extent of columns.slice(column, column + span)) {
        for (const key of ["least", "natural", "kept"] as const) {
          extent[key] = Math.max(extent[key], Math.ceil((cell[key] - GUTTER * (span - 1)) / span));
        }
      }
    });
  }

  const fitted = (longestWord: number, shortText: number): Extent[] =>
    columns.map(({ least, natural, kept }) => ({
      least: natural <= shortText ? natural : Math.max(kept, Math.min(natural, 4), Math.min(least, longestWord)),
      natural,
    }));
  const fits = (extents: Extent[], width: number): boolean => leastWidth(extents) <= width;
  const unwrapped = fitted(Infinity, Infinity);
  if (fits(unwrapped, pageWidth - NARROW_MARGIN)) return unwrapped;
  const whole = fitted(Infinity, SHORT_TEXT);
  if (fits(whole, pageWidth)) return whole;
  for (let longestWord = pageWidth; longestWord >= SHORTEST_PIECE; longestWord--) {
    const broken = fitted(longestWord, 0);
    if (fits(broken, pageWidth)) return broken;
  }
  return undefined;
}

export function leastWidth(columns: Extent[]): number {
  return columns.reduce((width, { least }) => width + least + GUTTER, 2);
}
