// The tables of AsciiDoc before 8.3. A ruler such as `-----'---- marks the columns, and underlines end the rows.
import { expandTabs, joinLines, type Line, withText } from "../../read/lines.js";
import { emptyMetadata } from "../metadata.js";
import type { State } from "../state.js";
import { splitDelimited, splitQuoted } from "./cells.js";
import { rowsOf } from "./formats.js";
import { addTable } from "./table.js";

const ALIGNMENTS: Record<string, string> = { "`": "<", "'": ">", ".": "^" };
const FORMATS: Record<string, string> = { "-": "fixed", "~": "csv", _: "dsv" };

/** Reads it as the same table in today's syntax, with a cell on each line. */
export function readRulerTable(state: State, ruler: Line): void {
  state.metadata ??= emptyMetadata(ruler);
  const { named, options } = state.metadata;
  const [, marks = "", fill = "-"] = /^(.*([-~_]))/.exec(ruler.text) ?? [];
  const stops = Array.from(marks.matchAll(/([`'.])(\d*)[-~_]*/g), ([whole, sign = "", number]) => ({
    align: ALIGNMENTS[sign],
    width: Number(number) || whole.length,
  }));
  const groups = readGroups(state, ruler, fill);
  const format = named.get("format") ?? FORMATS[fill];
  state.context.spend("cells", stops.length * groups.flat().length, ruler);
  const widths = stops.map(({ width }) => width);
  const rows = groups.flatMap((lines) =>
    format === "fixed" ? fixedRows(lines, widths) : separatedRows(lines, format),
  );
  const lines = rows.flatMap(({ line, cells }) =>
    stops.map((_, column) => {
      // Whatever a row has too much of stays in its last cell.
      const text = column < stops.length - 1 ? (cells[column] ?? "") : cells.slice(column).join(" ");
      return withText(line, `|${text.trim().replaceAll("\n", " ").replaceAll("|", "\\|")}`);
    }),
  );
  named.set("cols", stops.map(({ align, width }) => `${align}${width}`).join());
  named.set("format", "psv").delete("separator");
  options.add(groups.length > 1 ? "header" : "noheader");
  if (groups.length > 2) options.add("footer");
  addTable(state, ruler, lines);
}

/** The head, the body and the foot. The underline of the last has no text under it. */
function readGroups({ reader, context }: State, ruler: Line, fill: string): Line[][] {
  const groups: Line[][] = [[]];
  for (let line = reader.next(); line; line = reader.next()) {
    const { text } = line;
    if (text.length < 3 || text !== fill.repeat(text.length)) {
      if (text) groups.at(-1)?.push(line);
    } else if (["blank", "continuation"].includes(reader.peek()?.kind ?? "blank")) {
      return groups;
    } else {
      groups.push([]);
    }
  }
  context.report.warn("unclosed-block", `this table is never closed; end it with a line of ${fill}`, ruler);
  return groups;
}

interface Row {
  line: Line;
  cells: string[];
}

/** A backslash at the end of a line lets each cell go on in the next. */
function fixedRows(lines: Line[], widths: number[]): Row[] {
  const rows: Row[] = [];
  let goesOn = false;
  for (const line of lines) {
    if (!goesOn) rows.push({ line, cells: [] });
    goesOn = line.text.endsWith("\\");
    const characters = [...expandTabs(goesOn ? line.text.slice(0, -1) : line.text)];
    const { cells } = rows.at(-1) as Row;
    for (const [column, width] of widths.entries()) {
      const piece = characters.splice(0, column < widths.length - 1 ? width : Infinity).join("");
      cells[column] = `${cells[column] ?? ""} ${piece.trim()}`;
    }
  }
  return rows;
}

function separatedRows(lines: Line[], format: string | undefined): Row[] {
  const { text } = joinLines(lines);
  return rowsOf(format === "csv" ? splitQuoted(text, ",") : splitDelimited(text, ":")).map((row) => ({
    line: lines[row[0]?.line ?? 0] as Line,
    cells: row.map((cell) => cell.text),
  }));
}
