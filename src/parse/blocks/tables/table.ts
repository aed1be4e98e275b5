import { LIMITS } from "../../../diagnostics/limits.js";
import type { Block, Cell, Rules, Slot } from "../../../tree/blocks.js";
import { BOLD, ITALIC, MONOSPACE, ROMAN } from "../../../tree/inline.js";
import { styled, withStyle } from "../../../tree/text.js";
import { parseInline } from "../../inline/inline.js";
import { expandTabs, joinLines, type Line, withoutIndent, withText } from "../../read/lines.js";
import { aboutBlock, addGroup } from "../about.js";
import { parseNested } from "../body.js";
import type { State } from "../state.js";
import { withoutBlankEnds } from "../verbatim.js";
import type { SourceCell } from "./cells.js";
import { splitCells } from "./formats.js";
import { layOutGrid } from "./grid.js";
import { columnSpecifiers, PLAIN, type Specifier } from "./specifiers.js";

const FONTS: Record<string, number> = { e: ITALIC, m: MONOSPACE, s: BOLD };

export function addTable(state: State, opener: Line, content: Line[]): void {
  const { context, metadata } = state;
  const about = aboutBlock(state, "table");
  const lines = content.filter((line) => line.kind !== "comment");
  const cells = repeated(state, splitCells(state, opener, lines), lines, opener);
  if (cells.length === 0) {
    addGroup(state, about);
    return;
  }

  const columns = columnsOf(state, cells, opener);
  const grid = layOutGrid(context, cells, columns.length, opener);
  if (grid.at(-1)?.includes(undefined)) {
    const message = `the last row of this table has fewer than ${columns.length} cells`;
    context.report.warn("table", message, lines[cells.at(-1)?.line ?? 0] ?? opener);
  }
  const hasHeader =
    metadata?.options.has("header") || (!metadata?.options.has("noheader") && looksHeaded(cells, lines));
  const hasFooter = metadata?.options.has("footer") === true;
  const rows = grid.map((row, index) =>
    row.map((slot, column): Slot => {
      if (typeof slot === "string") return slot;
      const isHeading = (index === 0 && hasHeader) || (index === grid.length - 1 && hasFooter);
      return buildCell(state, slot, columns[column] ?? PLAIN, isHeading, lines);
    }),
  );
  const widths = columns.map(({ width }) => width);
  const rules = { frame: rulesOf(state, "frame"), grid: rulesOf(state, "grid") };
  state.target.push({ kind: "table", about, rows, widths, hasHeader, hasFooter, ...rules });
}

function rulesOf({ context, metadata }: State, name: "frame" | "grid"): Rules {
  const value = metadata?.named.get(name) ?? context.attributes.get(`table-${name}`) ?? "all";
  return {
    horizontal: !["none", "sides", "cols"].includes(value),
    vertical: !["none", "ends", "topbot", "rows"].includes(value),
  };
}

function repeated({ context }: State, cells: SourceCell[], lines: Line[], opener: Line): SourceCell[] {
  return cells.flatMap((cell) => {
    const { repeat, columnSpan, rowSpan } = cell.specifier;
    const line = lines[cell.line] ?? opener;
    if (Math.max(repeat, columnSpan, rowSpan) > LIMITS.span) {
      context.report.refuse("limit", `a cell may span or repeat at most ${LIMITS.span} times`, line);
    }
    context.spend("cells", repeat - 1, line);
    context.spend("expansion", (repeat - 1) * cell.text.length, line);
    return Array<SourceCell>(repeat).fill(cell);
  });
}

/** Without `cols`, the first line gives the number of columns. */
function columnsOf({ context, metadata }: State, cells: SourceCell[], opener: Line): Specifier[] {
  const stated = columnSpecifiers(metadata?.named.get("cols") ?? "").filter(({ repeat }) => repeat > 0);
  const implied = firstLineCells(cells).map(({ specifier }) => ({ ...PLAIN, repeat: specifier.columnSpan }));
  const columns = stated.length > 0 ? stated : implied;
  if (columns.reduce((count, { repeat }) => count + repeat, 0) > LIMITS.span) {
    context.report.refuse("limit", `a table may have at most ${LIMITS.span} columns`, opener);
  }
  // In AsciiDoc.py the table's own style, such as "verse", is that of its columns.
  const style = context.dialect && (metadata?.named.get("style") ?? metadata?.style)?.charAt(0);
  return columns.flatMap((column) => Array<Specifier>(column.repeat).fill({ ...column, style: column.style ?? style }));
}

/** A cell that runs on over a line end draws the cells after it into the first line. */
function firstLineCells(cells: SourceCell[]): SourceCell[] {
  const last = cells.findIndex((cell, index) => {
    return cells[index + 1]?.line !== cell.line && (!cell.text.includes("\n") || /\n *$/.test(cell.text));
  });
  return last < 0 ? cells : cells.slice(0, last + 1);
}

/** A first line that stands alone, with a blank line after it, is a header. */
function looksHeaded(cells: SourceCell[], lines: Line[]): boolean {
  const next = cells.findIndex(({ line }) => line > 0);
  return next > 0 && lines[1]?.text === "" && !cells[next - 1]?.text.trimEnd().includes("\n");
}

function buildCell(
  state: State,
  cell: SourceCell | undefined,
  column: Specifier,
  isHeading: boolean,
  all: Line[],
): Cell {
  const { align = column.align, verticalAlign = column.verticalAlign, style = column.style } = cell?.specifier ?? PLAIN;
  const lines = (cell?.text.split("\n") ?? []).map((text, index) =>
    withText(
      all[(cell?.line ?? 0) + index] as Line,
      (index === 0 && style !== "l" ? withoutIndent(text) : text).trimEnd(),
    ),
  );
  const blocks = cellBlocks(state, lines, isHeading && style !== "a" ? "h" : (style ?? "d"));
  return {
    blocks,
    isHeading: isHeading || style === "h",
    align: align ?? "left",
    verticalAlign: verticalAlign ?? "top",
  };
}

function cellBlocks(state: State, lines: Line[], style: string): Block[] {
  const [first] = lines;
  if (!first) return [];
  if (style === "a") return state.context.attributes.scoped(() => parseNested(state, first, lines));
  if (style === "l") {
    const text = lines.map((line) => expandTabs(line.text)).join("\n");
    return [
      {
        kind: "verse",
        about: { roles: ["literal"] },
        text: styled(text.replace(/^\n+/, "").trimEnd()),
        credit: undefined,
      },
    ];
  }
  if (style === "v" && state.context.dialect) {
    const kept = withoutBlankEnds(lines);
    return [{ kind: "verse", text: parseInline(state.context, joinLines(kept)), credit: undefined }];
  }
  const paragraphs: Line[][] = [[]];
  for (const line of lines) {
    if (line.text) paragraphs.at(-1)?.push(line);
    else paragraphs.push([]);
  }
  return paragraphs
    .filter((paragraph) => paragraph.length > 0)
    .map((paragraph) => withStyle(parseInline(state.context, joinLines(paragraph)), FONTS[style] ?? ROMAN))
    .map((text) => ({ kind: "paragraph", text }));
}
