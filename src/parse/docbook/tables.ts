// Tables, in the CALS model.
import { LIMITS } from "../../diagnostics/limits.js";
import type { About, Block, Cell, Slot } from "../../tree/blocks.js";
import { blocksOf } from "./blocks.js";
import type { Source } from "./source.js";
import type { XmlElement } from "./xml.js";

/** In the order in which they print. */
const ROW_GROUPS = ["thead", "tbody", "tfoot"];

export function tableOf(node: XmlElement, about: About, source: Source): Block {
  const groups = source.parts(node, "title", "tgroup").filter(({ name }) => name === "tgroup");
  return { kind: "open", about, blocks: groups.flatMap((group) => groupOf(group, node, source)) };
}

function groupOf(group: XmlElement, { attributes }: XmlElement, source: Source): Block[] {
  const parts = source.parts(group, "colspec", ...ROW_GROUPS);
  const columns = new Map<string | undefined, number>();
  let number = 0;
  for (const column of parts.filter(({ name }) => name === "colspec")) {
    source.parts(column);
    number = count(column.attributes.colnum) || number + 1;
    columns.set(column.attributes.colname ?? "", number - 1);
  }

  const rows: (Slot | undefined)[][] = [];
  /** For each column, the first row that no cell above reaches. */
  const freeFrom: number[] = [];
  let hasHeader = false;
  for (const name of ROW_GROUPS) {
    for (const row of parts.flatMap((part) => (part.name === name ? source.parts(part, "row") : []))) {
      hasHeader ||= name === "thead" || source.hint(row) === "header";
      source.context.spend("cells", freeFrom.length, source.start.line);
      const slots: (Slot | undefined)[] = Array.from(freeFrom, (free) => (free > rows.length ? "above" : undefined));
      let column = 0;
      for (const entry of source.parts(row, "entry")) {
        const stated = (key: string): number => columns.get(entry.attributes[key]) ?? 0;
        column = Math.max(column, stated("namest"), stated("colname"));
        while (slots[column]) column++;
        const last = Math.max(column, stated("nameend"));
        if (last >= LIMITS.span)
          source.context.report.refuse(
            "limit",
            `a table may have at most ${LIMITS.span} columns`,
            source.placeOf(entry.at),
          );
        const cell = cellOf(entry, name !== "tbody", source);
        for (const start = column; column <= last && !slots[column]; column++) {
          slots[column] = column === start ? cell : "left";
          freeFrom[column] = rows.length + 1 + count(entry.attributes.morerows);
        }
      }
      rows.push(slots);
    }
  }
  if (freeFrom.length === 0) return [];
  // The rows above the widest have not paid for their gaps.
  source.context.spend(
    "cells",
    rows.reduce((gaps, row) => gaps + freeFrom.length - row.length, 0),
    source.start.line,
  );

  const frame = attributes.frame ?? "all";
  const isRuled = (key: string): boolean => (group.attributes[key] ?? attributes[key]) !== "0";
  const empty: Cell = { blocks: [], isHeading: false, align: "left", verticalAlign: "top" };
  return [
    {
      kind: "table",
      rows: rows.map((row) => Array.from(freeFrom, (_, column) => row[column] ?? empty)),
      widths: [],
      hasHeader,
      hasFooter: parts.some(({ name }) => name === "tfoot"),
      frame: { horizontal: frame !== "none" && frame !== "sides", vertical: frame === "all" || frame === "sides" },
      grid: { horizontal: isRuled("rowsep"), vertical: isRuled("colsep") },
    },
  ];
}

function count(text = ""): number {
  return /^\d{1,9}$/.test(text) ? Number(text) : 0;
}

function cellOf(entry: XmlElement, isInHeadingRow: boolean, source: Source): Cell {
  const [align, valign] = [entry.attributes.align, entry.attributes.valign];
  return {
    blocks: blocksOf(entry.children, source),
    isHeading: isInHeadingRow || source.hint(entry) === "heading",
    align: align === "center" || align === "right" ? align : "left",
    verticalAlign: valign === "middle" || valign === "bottom" ? valign : "top",
  };
}
