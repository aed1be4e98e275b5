// `2.3+^.>a` before a cell, and `3*^2m` in `cols`.
import type { Cell } from "../../../tree/blocks.js";

export interface Specifier {
  repeat: number;
  columnSpan: number;
  rowSpan: number;
  align?: Cell["align"] | undefined;
  verticalAlign?: Cell["verticalAlign"] | undefined;
  width?: number | undefined;
  /** One of `adehlmsv`. */
  style?: string | undefined;
}

export const PLAIN: Specifier = { repeat: 1, columnSpan: 1, rowSpan: 1 };

const ALIGN = { "<": "left", "^": "center", ">": "right" } as const;
const VERTICAL_ALIGN = { "<": "top", "^": "middle", ">": "bottom" } as const;
type Sign = keyof typeof ALIGN;

/** `2.3+^.>a`. Groups: columns, rows, the operator, both alignments and the style. */
const CELL = /^(?:(?=\.?\d)(\d*)(?:\.(\d*))?([*+]))?([<^>])?(?:\.([<^>]))?([adehlmsv])?$/;
/** `3*^.>25%m`. Groups: the count, both alignments, the width or its tilde, and the style's first letter. */
const COLUMN = /^(?:(\d+)\*)?([<^>])?(?:\.([<^>]))?(?:(\d+)%?|(~))?(?:([a-z])[a-z]*)?$/;

export function cellSpecifier(text: string): Specifier | undefined {
  if (text === "") return PLAIN;
  const match = CELL.exec(text);
  if (!match) return undefined;
  const [, across, down, operator, align, verticalAlign, style] = match;
  const count = Number(across) || 1;
  const extent = operator === "*" ? { repeat: count } : { columnSpan: count, rowSpan: Number(down) || 1 };
  return { ...PLAIN, ...extent, ...look(align, verticalAlign, style) };
}

export function columnSpecifiers(cols: string): Specifier[] {
  const text = cols.replaceAll(" ", "");
  if (/^\d+$/.test(text)) return [{ ...PLAIN, repeat: Number(text) }];
  return (text ? text.split(/[,;]/) : []).map((entry) => {
    const [, repeat, align, verticalAlign, stated, isFree, style] = COLUMN.exec(entry) ?? [];
    const width = isFree ? undefined : Number(stated) || 1;
    return { ...PLAIN, width, repeat: Number(repeat) || 1, ...look(align, verticalAlign, style) };
  });
}

function look(align?: string, verticalAlign?: string, style?: string): Partial<Specifier> {
  return { align: ALIGN[align as Sign], verticalAlign: VERTICAL_ALIGN[verticalAlign as Sign], style };
}
