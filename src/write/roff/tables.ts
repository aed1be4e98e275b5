import type { Block, Cell, Slot, Table } from "../../tree/blocks.js";
import { BOLD, ROMAN } from "../../tree/inline.js";
import { formatSynopsis } from "../../tree/synopsis.js";
import { plainText, withStyle } from "../../tree/text.js";
import { type Extent, fitColumns, GUTTER, leastWidth, measure, spanAt } from "./columns.js";
import { protect } from "./escape.js";
import { fill } from "./fill.js";
import { setAsTyped } from "./fonts.js";
import { runsOf } from "./looks.js";
import type { Output } from "./output.js";
import { type Part, partsOf } from "./parts.js";
import { writeStacked } from "./stacked-tables.js";
import { formatLines, isBox, mayStateWidths, widthsOf, withRules } from "./table-format.js";

// mandoc takes no requests in a cell, so this escape ends a line there.
const LINE_END = "\\p";
/** The device's smallest step, which in print is nothing. A condition would stop po4a. */
const LINE_ON_A_TERMINAL = ".sp \\n(.Vu";
/** Lines that surely fit on a sheet of paper. */
const SHEET = 40;
/** Nothing, `_`, `\^` or `T{`: alone in a cell, these mean a rule, a span or the start of a block to tbl. */
const SPECIAL_ENTRY = /^(?:$|[_=]|\\[_^R]|T\{| )/;

export function writeTable(output: Output, table: Table): void {
  // A column in which no cell starts only widens its neighbour.
  const isUsed = (table.rows[0] ?? []).map((_, column) => table.rows.some((row) => isCell(row[column] ?? "left")));
  // tbl refuses a row that consists only of cells from above.
  const rows = table.rows
    .filter((row) => row.some(isCell))
    .map((row) => row.filter((_, column) => isUsed[column]).map(withBoldHeading));
  const cells = rows.flat().filter(isCell);
  const columns =
    cells.every(({ blocks }) => partsOf(blocks).every(fitsInCell)) &&
    mayStateWidths(rows) &&
    fitColumns(rows, output.width);
  const heights = columns ? rows.map((row) => heightOf(row, columns, output.width)) : [];
  if (!columns || heights.some((height) => height > SHEET)) {
    writeStacked(output, rows, table.hasHeader);
    return;
  }
  const shown = { ...table, rows };
  const { requests, modifiers } = widthsOf(columns, output.margin);
  const isTall = heights.reduce((sum, height) => sum + height + 1, 0) > SHEET;
  const data = withRules(
    shown.rows.map((row) => dataOf(row, columns)),
    shown,
  );

  output.hasTable = true;
  output.startBlock();
  output.lines.push(...requests, ".TS", ...formatLines(shown, modifiers, isTall), data.join("\n"), ".TE");
  // groff 1.22 draws the lower edge of a box in the blank line that follows, so a terminal needs one more.
  if (isBox(table.frame)) output.lines.push(LINE_ON_A_TERMINAL);
}

/** About how many lines a row takes. */
function heightOf(row: Slot[], columns: Extent[], pageWidth: number): number {
  const wrapping = columns.filter(({ least, natural }) => least < natural).length;
  const share = (pageWidth - leastWidth(columns)) / Math.max(1, wrapping);
  const heights = row.map((slot, column) => {
    const width = (columns[column]?.least ?? 1) + share;
    const texts = isCell(slot)
      ? partsOf(slot.blocks).map((block) => ("text" in block ? plainText(block.text) : ""))
      : [];
    return texts.reduce((sum, text) => sum + Math.max(text.split("\n").length, text.length / width), texts.length - 1);
  });
  return Math.max(1, ...heights);
}

function isCell(slot: Slot): slot is Cell {
  return typeof slot !== "string";
}

function withBoldHeading(slot: Slot): Slot {
  if (!isCell(slot) || !slot.isHeading) return slot;
  const bold = (block: Block): Block => {
    if (block.kind === "open") return { ...block, blocks: block.blocks.map(bold) };
    return block.kind === "paragraph" || block.kind === "figure"
      ? { ...block, text: withStyle(block.text, BOLD) }
      : block;
  };
  return { ...slot, blocks: slot.blocks.map(bold) };
}

function fitsInCell(block: Part): boolean {
  return block.kind === "verse"
    ? !block.credit
    : ["paragraph", "title", "listing", "literal", "synopsis"].includes(block.kind);
}

function dataOf(row: Slot[], columns: Extent[]): string {
  const entries = row.flatMap((slot, column) => {
    if (!isCell(slot)) return slot === "left" ? [] : [""];
    const spanned = columns.slice(column, column + spanAt(row, column));
    return [
      entryOf(
        slot,
        spanned.reduce((sum, { least }) => sum + least + GUTTER, -GUTTER),
      ),
    ];
  });
  return entries.join("\t");
}

/** `width` is what the cell gets on the narrowest terminal. */
function entryOf(cell: Cell, width: number): string {
  const paragraphs = partsOf(cell.blocks)
    .map((block) => linesOf(block, width))
    .filter(Boolean);
  // mandoc drops the rest of a cell after an empty line that holds no space.
  const text = paragraphs.join(`${LINE_END}\n\n`).replace(/^\\&\\p$/gm, "\\ \\p");
  if (text.includes("\n") || measure(cell).natural > width) return `T{\n${text}\nT}`;
  return SPECIAL_ENTRY.test(text) || text.endsWith("T{") ? `\\&${text}\\&` : text;
}

function linesOf(block: Part, width: number): string {
  if (block.kind === "paragraph" || block.kind === "title") {
    return fill(block.text, width, block.kind === "title" ? BOLD : ROMAN, `${LINE_END}\n`);
  }
  const runs = "text" in block ? runsOf(block.text) : [];
  const lines = setAsTyped(block.kind === "synopsis" ? formatSynopsis(runs) : runs).split("\n");
  return lines.map((line) => protect(line.replaceAll(" ", "\\ ")) || "\\&").join(`${LINE_END}\n`);
}
