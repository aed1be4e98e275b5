import type { Report } from "../diagnostics/report.js";
import type { SeenCell } from "../parse/contracts/watcher.js";
import type { Line } from "../parse/read/lines.js";
import { hasLoneBacktick } from "./accidents.js";

/** A backtick that opens a span and is never closed. */
const OPEN_CODE = /(?:^|[\s(])`(?:[^`\s][^`]*)?$/;

export function checkCells(lines: Line[], cells: SeenCell[], report: Report): void {
  let opener: SeenCell | undefined;
  for (const cell of cells.filter(({ text }) => hasLoneBacktick(text))) {
    const line = lines[cell.line];
    const isSameLine = opener && opener.line + opener.text.split("\n").length - 1 === cell.line;
    if (isSameLine && line) report.warn("table", "a bar ends the cell even inside backticks; write \\| there", line);
    opener = !isSameLine && OPEN_CODE.test(cell.text) ? cell : undefined;
  }
}

export function checkRows(lines: Line[], rows: SeenCell[][], report: Report): void {
  const width = rows[0]?.length;
  const odd = rows.find((row) => row.length !== width);
  const line = odd?.[0] && lines[odd[0].line];
  if (!line) return;
  const advice = "so the later cells shift; quote a value that holds the separator, or add empty ones";
  report.warn("table", `this row has ${odd.length} cells and the first has ${width}, ${advice}`, line);
}
