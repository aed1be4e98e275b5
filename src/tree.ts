// All that the parser and the roff writer share. Text here is raw: only the writer escapes it.
import type { Line } from "./read/lines.js";

export const ROMAN = 0;
export const BOLD = 1;
export const ITALIC = 2;
/** Text that a reader may type: it keeps its case, spaces and punctuation. */
export const LITERAL = 4;
export const MONOSPACE: number = BOLD | LITERAL;
/** A forced line break. Its run has no text. */
export const BREAK = 8;

/** Text in one style, which is a sum of the flags above. */
export interface Run {
  text: string;
  style: number;
}

export type Inline = Run[];

export interface Page {
  /** Absent from a fragment. */
  header: Header | undefined;
  /** The blocks in portions, each parsed when it is asked for. */
  sections: Iterable<Block[]>;
}

export interface Header {
  /** The name in the title. The names in NAME take its place in the output. */
  title: string;
  names: string[];
  purpose: string;
  section: string;
  date: string;
  source: string;
  manual: string;
  /** "NAME", or its translation. */
  nameHeading: string;
}

export type Block =
  | { kind: "section" | "subsection" | "title" | "paragraph"; text: Inline }
  /** Text that keeps its lines. A listing is indented and has a fixed pitch; verse is neither. */
  | { kind: "listing" | "verse"; text: Inline }
  /** The author's own roff. Only its literal runs, the values of attributes, are escaped. */
  | { kind: "raw"; text: Inline }
  | { kind: "indent"; blocks: Block[] }
  | { kind: "rule" }
  | List
  | Table;

export type Numbering = "arabic" | "decimal" | "loweralpha" | "upperalpha" | "lowerroman" | "upperroman" | "lowergreek";

export interface List {
  kind: "list";
  /** "bracketed" numbers the notes, as [1]; "callout" numbers as (1). */
  style: "terms" | "bullet" | "unmarked" | "callout" | "bracketed" | Numbering;
  /** The number of the first item, if it is not the natural one. */
  start: number | undefined;
  reversed: boolean;
  items: Item[];
}

export interface Item {
  terms: Term[];
  /** Set only in a checklist. */
  checked: boolean | undefined;
  blocks: Block[];
}

export interface Term {
  text: Inline;
  line: Line;
}

export interface Table {
  kind: "table";
  /** Every row has one slot for each column. */
  rows: Slot[][];
}

/** A cell, or a place that the cell on its "left" or the one "above" spans. */
export type Slot = Cell | "left" | "above";

export interface Cell {
  blocks: Block[];
  align: "left" | "center" | "right";
  verticalAlign: "top" | "middle" | "bottom";
}
