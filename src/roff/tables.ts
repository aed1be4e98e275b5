import type { Block, Cell, Slot, Table } from "../tree/blocks.js";
import { BOLD, ROMAN } from "../tree/inline.js";
import { withStyle } from "../tree/text.js";
import { writeBlocks, writeIndented } from "./blocks.js";
import { fitColumns, GUTTER, measure, spanAt } from "./columns.js";
import { protect } from "./escape.js";
import { fill } from "./fill.js";
import { setAsTyped } from "./fonts.js";
import { runsOf } from "./looks.js";
import { INDENT, type Output } from "./output.js";
import { formatSynopsis } from "./synopsis.js";

// mandoc takes no requests in a cell, so this escape ends a line there.
const LINE_END = "\\p";
const VERTICAL = { top: "t", middle: "", bottom: "d" };

export function writeTable(output: Output, table: Table): void {
  const rows = table.rows.map((row) => row.map(withBoldHeading));
  const cells = rows.flat().filter(isCell);
  const widths = cells.every(({ blocks }) => blocks.every(fitsInCell)) && fitColumns(rows, output.width);
  if (!widths) {
    for (const row of rows) writeStacked(output, row.filter(isCell));
    return;
  }
  // tbl refuses a row that consists only of cells from above.
  const shown = rows.filter((row) => row.some(isCell));
  const formats = shown.map((row, index) => formatOf(row, shown[index + 1], index === 0 ? widths : []));
  while (formats.length > 1 && formats.at(-1) === formats.at(-2)) formats.pop();

  output.hasTable = true;
  output.startBlock();
  output.lines.push(
    ".TS",
    "allbox;",
    `${formats.join("\n")}.`,
    shown.map((row) => dataOf(row, widths)).join("\n"),
    ".TE",
  );
  // groff 1.22 draws the lower edge in the blank line that follows, so a terminal needs one more.
  output.lines.push(".if n .sp");
}

function isCell(slot: Slot): slot is Cell {
  return typeof slot !== "string";
}

function withBoldHeading(slot: Slot): Slot {
  if (!isCell(slot) || !slot.isHeading) return slot;
  const bold = (block: Block): Block =>
    block.kind === "paragraph" ? { ...block, text: withStyle(block.text, BOLD) } : block;
  return { ...slot, blocks: slot.blocks.map(bold) };
}

function fitsInCell(block: Block): boolean {
  return block.kind === "verse" ? !block.credit : ["paragraph", "title", "listing", "synopsis"].includes(block.kind);
}

/** For what tbl cannot nest or fit: a row's first cell, and the others indented under it. */
function writeStacked(output: Output, [first, ...others]: Cell[]): void {
  const blocks = first?.blocks ?? [];
  writeBlocks(output, blocks);
  if (blocks.length === 1 && blocks[0]?.kind === "paragraph" && output.after === "text") output.after = "title";
  const rest = others.flatMap((cell) => cell.blocks);
  writeIndented(output, INDENT, rest);
  if (output.after === "heading" && blocks.length > 0) output.after = "text";
}

function formatOf(row: Slot[], below: Slot[] | undefined, widths: number[]): string {
  const keys = row.map((slot, column) => {
    const width = widths[column] ? `w(${widths[column]}n)` : "";
    if (!isCell(slot)) return (slot === "left" ? "s" : "^") + width;
    return slot.align.charAt(0) + (below?.[column] === "above" ? VERTICAL[slot.verticalAlign] : "") + width;
  });
  return keys.join(" ");
}

function dataOf(row: Slot[], widths: number[]): string {
  const entries = row.flatMap((slot, column) => {
    if (!isCell(slot)) return slot === "left" ? [] : [""];
    const spanned = widths.slice(column, column + spanAt(row, column));
    const width = spanned.reduce((sum, each) => sum + each + GUTTER, -GUTTER);
    return [entryOf(slot, width)];
  });
  return entries.join("\t");
}

function entryOf(cell: Cell, width: number): string {
  const paragraphs = cell.blocks.map((block) => linesOf(block, width)).filter(Boolean);
  const text = paragraphs.join(`${LINE_END}\n\n`);
  if (text.includes("\n") || measure(cell).natural > width) return `T{\n${text}\nT}`;
  // Alone in a cell, these mean a rule, a span or the start of a block to tbl.
  return /^(?:$|[_=]|\\[_^R]|T\{| )/.test(text) || text.endsWith("T{") ? `\\&${text}\\&` : text;
}

function linesOf(block: Block, width: number): string {
  if (block.kind === "paragraph" || block.kind === "title") {
    return fill(block.text, width, block.kind === "title" ? BOLD : ROMAN, `${LINE_END}\n`);
  }
  const runs = "text" in block ? runsOf(block.text) : [];
  const lines = setAsTyped(block.kind === "synopsis" ? formatSynopsis(runs) : runs).split("\n");
  return lines.map((line) => protect(line.replaceAll(" ", "\\ ")) || "\\&").join(`${LINE_END}\n`);
}
