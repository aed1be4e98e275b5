// The lines that tell tbl how wide the columns are and where the rules go.
import type { Rules, Slot, Table } from "../../tree/blocks.js";
import { type Extent, leastWidth } from "./columns.js";

/** mandoc 1.14 gives 0 for the register, and then this is 78 columns. */
const LINE_LENGTH = "\\n(.l=0*78n+\\n(.l";
/** The widths already allow for spans, and mandoc 1.14 may never finish if it has to widen columns for one. */
const UNMEASURED = "z";
const VERTICAL = { top: "t", middle: "", bottom: "d" };

/**
 * Only the formatter knows how wide the terminal is. So the column with the most text takes what is left,
 * and each other one that wraps computes its share in a register.
 */
export function widthsOf(columns: Extent[], indent: number): { requests: string[]; modifiers: string[] } {
  const slacks = columns.map(({ least, natural }) => natural - least);
  const widest = slacks.indexOf(Math.max(1, ...slacks));
  const sharers = slacks.filter((slack) => slack > 0).length;
  const taken = indent + leastWidth(columns);
  const requests: string[] = [];
  const modifiers = columns.map(({ least, natural }, column) => {
    if (column === widest) return "x";
    if (least === natural) return `w(${natural}n)`;
    // roff computes from left to right.
    requests.push(`.nr col${column} ${LINE_LENGTH}-${taken}n/${sharers}n>?0+${least}<?${natural}`);
    return `w(\\n[col${column}]n)`;
  });
  return { requests, modifiers };
}

export function isBox(frame: Rules): boolean {
  return frame.horizontal && frame.vertical;
}

export function formatLines({ rows, frame, grid }: Table, modifiers: string[], isTall: boolean): string[] {
  const isBoxed = isBox(frame);
  const isAllBoxed = isBoxed && grid.horizontal && grid.vertical;
  const edge = frame.vertical && !isBoxed ? "|" : "";
  const formats = rows.map((row, index) => {
    const keys = row.map((slot, column) => {
      const rule = grid.vertical && !isAllBoxed && column > 0 && slot !== "left" ? "| " : "";
      return (
        rule +
        keyOf(slot, rows[index + 1]?.[column]) +
        // mandoc wraps a cell by the width in its own row, so each row states it.
        (typeof slot === "string" ? "" : spansColumns(row, column) ? UNMEASURED : modifiers[column])
      );
    });
    return edge + keys.join(" ") + edge;
  });
  while (formats.length > 1 && formats.at(-1) === formats.at(-2)) formats.pop();
  // In print, groff keeps a boxed table on one sheet, and drops it if it is taller.
  const options = isBoxed ? [`${isAllBoxed ? "allbox" : "box"}${isTall ? " nokeep" : ""};`] : [];
  return [...options, `${formats.join("\n")}.`];
}

/** Only a cell that lies in one column alone can state its width. */
export function mayStateWidths(rows: Slot[][]): boolean {
  return (rows[0] ?? []).every((_, column) =>
    rows.some((row) => typeof row[column] !== "string" && !spansColumns(row, column)),
  );
}

function spansColumns(row: Slot[], column: number): boolean {
  return typeof row[column] !== "string" && row[column + 1] === "left";
}

/** Adds the horizontal rules that no option draws. */
export function withRules(data: string[], { frame, grid }: Table): string[] {
  const isBoxed = isBox(frame);
  const inner = grid.horizontal && !(isBoxed && grid.vertical) ? [data.join("\n_\n")] : data;
  return frame.horizontal && !isBoxed ? ["_", ...inner, "_"] : inner;
}

function keyOf(slot: Slot, below: Slot | undefined): string {
  if (typeof slot === "string") return slot === "left" ? "s" : "^";
  return slot.align.charAt(0) + (below === "above" ? VERTICAL[slot.verticalAlign] : "");
}
