// Finds a table's cells, whichever of the four formats it has.
import { LIMITS } from "../../../diagnostics/limits.js";
import { joinLines, type Line } from "../../read/lines.js";
import type { State } from "../state.js";
import { countLineEnds, type SourceCell, splitDelimited, splitPrefixed, splitQuoted } from "./cells.js";

const SEPARATORS = new Map(Object.entries({ csv: ",", dsv: ":", tsv: "\t" }));

export function splitCells({ context, metadata }: State, opener: Line, lines: Line[]): SourceCell[] {
  const sign = opener.text.charAt(0);
  const format = metadata?.named.get("format") ?? (sign === "," ? "csv" : sign === ":" ? "dsv" : "psv");
  const natural = SEPARATORS.get(format) ?? (sign === "!" ? "!" : "|");
  const separator = metadata?.named.get("separator")?.replace("\\t", "\t") || natural;
  const { text } = joinLines(lines);
  const separators = text.split(separator, LIMITS.cells + 1).length;
  context.spend("cells", separators + (SEPARATORS.has(format) ? lines.length : 0), opener);
  if (!SEPARATORS.has(format)) {
    const cells = splitPrefixed(text, separator);
    context.watcher?.cells(lines, cells);
    return cells;
  }
  const cells = format === "dsv" ? splitDelimited(text, separator) : splitQuoted(text, separator);
  const rows = format === "tsv" ? withLastTabs(rowsOf(cells)) : rowsOf(cells);
  context.watcher?.rows(lines, rows);
  return rows.flat();
}

export function rowsOf(cells: SourceCell[]): SourceCell[][] {
  const rows: SourceCell[][] = [];
  let lastLine = -1;
  for (const cell of cells) {
    if (cell.line > lastLine) rows.push([]);
    rows.at(-1)?.push(cell);
    lastLine = cell.line + countLineEnds(cell.text);
  }
  return rows;
}

/** Lines have lost their trailing tabs, so a short line of a TSV table ends in empty cells. */
function withLastTabs(rows: SourceCell[][]): SourceCell[][] {
  const width = rows[0]?.length ?? 0;
  let added = 0;
  for (const row of rows) {
    for (const last = row.at(-1); last && row.length % width > 0 && added < LIMITS.cells; added++)
      row.push({ ...last, text: "" });
  }
  return rows;
}
