// Tables, in the CALS model.
import type { Block, Cell, Slot, Table } from "../../tree/blocks.js";
import { BOLD } from "../../tree/inline.js";
import { withStyle } from "../../tree/text.js";
import { blocksXml } from "./blocks.js";
import type { Document } from "./document.js";
import { type Attributes, container, element } from "./escape.js";

export function tableXml(table: Table, attributes: Attributes, title: string, document: Document): string {
  const { frame, grid, widths, hasHeader, hasFooter } = table;
  // A row needs a cell of its own.
  const rows = table.rows.filter((row) => row.some((slot) => typeof slot !== "string"));
  // No cell may reach from one group of rows into the next, and the body needs a row.
  const startsGroup = (index: number): boolean => rows[index]?.includes("above") === false;
  const bodyStart = hasHeader && startsGroup(1) ? 1 : 0;
  const bodyEnd =
    hasFooter && rows.length - 1 > bodyStart && startsGroup(rows.length - 1) ? rows.length - 1 : rows.length;
  const xmls = rows.map((_, index) => {
    const entries = entriesXml(rows, index, index < bodyStart || index >= bodyEnd, document);
    return container("row", { remap: index === 0 && hasHeader && bodyStart === 0 && "header" }, entries);
  });
  const group = (name: string, start: number, end: number): string =>
    start < end ? container(name, {}, xmls.slice(start, end).join("")) : "";

  const columns = (rows[0] ?? []).map(
    (_, column) => `${element("colspec", { colname: nameOf(column), colwidth: `${widths[column] || 1}*` })}\n`,
  );
  const groups =
    group("thead", 0, bodyStart) + group("tfoot", bodyEnd, rows.length) + group("tbody", bodyStart, bodyEnd);
  const rules = {
    frame: frame.horizontal ? (frame.vertical ? "all" : "topbot") : frame.vertical ? "sides" : "none",
    rowsep: Number(grid.horizontal),
    colsep: Number(grid.vertical),
  };
  const content = container("tgroup", { cols: columns.length }, columns.join("") + groups);
  return container(title ? "table" : "informaltable", { ...attributes, ...rules }, title + content);
}

function nameOf(column: number): string {
  return `col_${column + 1}`;
}

function entriesXml(rows: Slot[][], index: number, isHeadingRow: boolean, document: Document): string {
  const row = rows[index] ?? [];
  const entries = row.map((cell, column) => {
    if (typeof cell === "string") return "";
    let [last, more] = [column, 0];
    while (row[last + 1] === "left") last++;
    while (rows[index + more + 1]?.[column] === "above") more++;
    const attributes = {
      namest: last > column && nameOf(column),
      nameend: last > column && nameOf(last),
      morerows: more > 0 && more,
      align: cell.align,
      valign: cell.verticalAlign,
      remap: cell.isHeading && !isHeadingRow && "heading",
    };
    const blocks = attributes.remap ? inBold(cell) : cell.blocks;
    return `${element("entry", attributes, blocksXml(blocks, document, "narrow").trimEnd())}\n`;
  });
  return entries.join("");
}

function inBold({ blocks }: Cell): Block[] {
  return blocks.map((block) => (block.kind === "paragraph" ? { ...block, text: withStyle(block.text, BOLD) } : block));
}
