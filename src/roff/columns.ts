// Fits the columns of a table to the page.
import type { Cell, Slot } from "../tree/blocks.js";
import { BREAK } from "../tree/inline.js";
import { runsOf } from "./looks.js";
import { widthOf } from "./width.js";

/** A rule and a space on each side of a column. */
export const GUTTER = 3;
/** A longer word, such as an address, is broken rather than given all the room. */
const LONGEST_WORD = 24;

export interface Extent {
  /** The width of the longest word. */
  least: number;
  /** The width that needs no wrapping. */
  natural: number;
}

export function spanAt(row: Slot[], column: number): number {
  let span = 1;
  while (row[column + span] === "left") span++;
  return span;
}

export function measure({ blocks }: Cell): Extent {
  const extent = { least: 1, natural: 1 };
  for (const block of blocks) {
    if (!("text" in block)) continue;
    const keepsLines = block.kind !== "paragraph" && block.kind !== "title";
    const texts = runsOf(block.text).map(({ text, style }) =>
      style & BREAK ? "\n" : keepsLines ? text : text.replaceAll("\n", " "),
    );
    for (const line of texts.join("").split("\n")) {
      extent.natural = Math.max(extent.natural, widthOf(line));
      for (const word of keepsLines ? [line] : line.split(" ")) {
        extent.least = Math.max(extent.least, keepsLines ? widthOf(word) : Math.min(LONGEST_WORD, widthOf(word)));
      }
    }
  }
  return extent;
}

/** The width of each column, or undefined if the table cannot fit. */
export function fitColumns(rows: Slot[][], pageWidth: number): number[] | undefined {
  const columns = (rows[0] ?? []).map((): Extent => ({ least: 1, natural: 1 }));
  for (const row of rows) {
    row.forEach((slot, column) => {
      if (typeof slot === "string") return;
      const span = spanAt(row, column);
      const { least, natural } = measure(slot);
      const share = (width: number): number => Math.ceil((width - GUTTER * (span - 1)) / span);
      for (const extent of columns.slice(column, column + span)) {
        extent.least = Math.max(extent.least, share(least));
        extent.natural = Math.max(extent.natural, share(natural));
      }
    });
  }

  const widths = columns.map(({ least }) => least);
  let room = widths.reduce((rest, width) => rest - width - GUTTER, pageWidth - 2);
  if (room < 0) return undefined;
  // The narrowest column that still wraps grows first, so short columns end up whole.
  for (; room > 0; room--) {
    const wrapping = widths.map((width, column) => (width < (columns[column]?.natural ?? 0) ? width : Infinity));
    const narrowest = Math.min(...wrapping);
    if (narrowest === Infinity) break;
    widths[wrapping.indexOf(narrowest)] = narrowest + 1;
  }
  return widths;
}
