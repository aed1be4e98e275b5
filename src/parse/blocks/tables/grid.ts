// Gives each cell its place among the rows and columns.

import type { Cell, Slot } from "../../../tree/blocks.js";
import type { Context } from "../../contracts/context.js";
import type { Line } from "../../read/lines.js";
import type { SourceCell } from "./cells.js";

export type GridSlot = SourceCell | Exclude<Slot, Cell> | undefined;

/** A slot is undefined where the last row ran out of cells. */
export function layOutGrid(context: Context, cells: SourceCell[], width: number, opener: Line): GridSlot[][] {
  const rows: GridSlot[][] = [];
  /** For each column, the first row that no cell above reaches. */
  const freeFrom: number[] = Array(width).fill(0);
  let row: GridSlot[] = [];
  const isTaken = (column: number): boolean => (freeFrom[column] ?? 0) > rows.length;

  for (const cell of cells) {
    while (row.length === width || isTaken(row.length)) {
      if (row.length < width) {
        row.push("above");
      } else {
        rows.push(row);
        row = [];
      }
    }
    const { columnSpan, rowSpan } = cell.specifier;
    context.spend("cells", columnSpan * rowSpan - 1, opener);
    const start = row.length;
    // A span stops at the edge of the table, and at a cell from above.
    do {
      freeFrom[row.length] = rows.length + rowSpan;
      row.push(row.length === start ? cell : "left");
    } while (row.length < Math.min(width, start + columnSpan) && !isTaken(row.length));
  }

  context.spend("cells", width - row.length, opener);
  while (row.length < width) row.push(isTaken(row.length) ? "above" : undefined);
  return [...rows, row];
}
