// The page and its blocks. With `inline.ts`, this is all that the parser and the writer share.
import type { Inline, Run } from "./inline.js";

export interface Page {
  /** Absent from a fragment. */
  header: Header | undefined;
  /** The blocks in portions, each parsed when it is asked for. */
  sections: Iterable<Block[]>;
}

export interface Header {
  /** The name in the title, and the one for the top and bottom of the page. */
  title: string;
  runningTitle: string;
  /** The lines of NAME. Most pages have one. */
  summaries: Summary[];
  /** The names on all those lines. */
  names: string[];
  section: string;
  date: string;
  source: string;
  manual: string;
  /** "NAME", or its translation. */
  nameHeading: string;
}

export interface Summary {
  names: string[];
  purpose: string;
}

export type Block =
  | { kind: "section" | "subsection" | "title" | "paragraph"; text: Inline }
  /** Text that keeps its lines. */
  | { kind: "listing" | "synopsis"; text: Inline }
  | { kind: "verse"; text: Inline; credit: Credit | undefined }
  /** The author's own roff. Only its literal runs, the values of attributes, are escaped. */
  | { kind: "raw"; text: Run[] }
  | { kind: "admonition"; caption: string; title: Inline | undefined; blocks: Block[] }
  | { kind: "quotation"; blocks: Block[]; credit: Credit | undefined }
  /** An example or a sidebar. */
  | { kind: "aside"; blocks: Block[] }
  | { kind: "rule" }
  /** These two have a heading only if the page chose its own. */
  | { kind: "notes"; heading: string | undefined; notes: Inline[] }
  | { kind: "authors"; heading: string | undefined; authors: Author[] }
  | List
  | Table;

export interface Author {
  name: string;
  email?: string | undefined;
}

export interface Credit {
  author: Inline | undefined;
  work: Inline | undefined;
}

export type Numbering = "arabic" | "decimal" | "loweralpha" | "upperalpha" | "lowerroman" | "upperroman" | "lowergreek";

export interface List {
  kind: "list";
  style: "terms" | "bullet" | "unmarked" | "callout" | Numbering;
  /** The number of the first item, if it is not the natural one. */
  start: number | undefined;
  reversed: boolean;
  items: Item[];
}

export interface Item {
  terms: Inline[];
  /** Set only in a checklist. */
  checked: boolean | undefined;
  blocks: Block[];
}

export interface Table {
  kind: "table";
  /** Every row has one slot for each column. */
  rows: Slot[][];
  frame: Rules;
  grid: Rules;
}

export interface Rules {
  horizontal: boolean;
  vertical: boolean;
}

/** A cell, or a place that the cell on its "left" or the one "above" spans. */
export type Slot = Cell | "left" | "above";

export interface Cell {
  blocks: Block[];
  isHeading: boolean;
  align: "left" | "center" | "right";
  verticalAlign: "top" | "middle" | "bottom";
}
