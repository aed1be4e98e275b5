// The page and its blocks. With `inline.ts`, this is all that the parser and the writers share.
import type { Inline, Run } from "./inline.js";

export interface Page {
  /** What makes it a manual page. An article and a fragment have none. */
  header: Header | undefined;
  /** These two are an article's. A manual page ends with its authors. */
  title: Inline | undefined;
  authors: Author[];
  /** What a web page says at its foot, in place of its version and date. */
  footer?: Inline | undefined;
  /** As they stand at the end of the header. */
  attributes: ReadonlyMap<string, string>;
  /** The blocks in portions, each parsed when it is asked for. */
  body: Iterable<Block[]>;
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
  nameId: string;
}

export interface Summary {
  names: string[];
  purpose: string;
}

export type Block = Heading | List | Table | (Described & Simple);

type Simple =
  /** A figure holds an image, a video or a sound. */
  | { kind: "paragraph" | "figure"; text: Inline }
  /** Text that keeps its lines. */
  | { kind: "listing"; text: Inline; language?: string | undefined }
  | { kind: "literal" | "synopsis"; text: Inline }
  | { kind: "verse"; text: Inline; credit: Credit | undefined }
  /** Markup for the backend. Only its literal runs, the values of attributes, are escaped. */
  | { kind: "raw"; text: Run[] }
  /** The name is "note", "tip" or the like, and the label is how that reads. */
  | { kind: "admonition"; name: string; label: Inline; blocks: Block[] }
  | { kind: "quotation"; blocks: Block[]; credit: Credit | undefined }
  /** An open block only groups its blocks. With none, it keeps a title or an id that has no block. */
  | { kind: "example" | "sidebar" | "open"; blocks: Block[] }
  | { kind: "rule" }
  /** These two have a heading only if the page chose its own. */
  | { kind: "notes"; heading: string | undefined; notes: Inline[] }
  | { kind: "authors"; heading: string | undefined; authors: Author[] };

interface Described {
  about?: About | undefined;
}

/** What the lines above a block say about it. */
export interface About {
  id?: string | undefined;
  roles?: string[];
  title?: Inline | undefined;
  /** "Table 1. ", before the title. */
  caption?: string | undefined;
}

/** It starts a section, which runs up to the next heading of its level or a higher one. */
export interface Heading extends Described {
  kind: "heading";
  /** 1 for `==`. */
  level: number;
  text: Inline;
  /** "2.1.", if the sections are numbered, or "Appendix A:". */
  number?: string | undefined;
  /** "appendix", "bibliography", "glossary", "preface" and the like. */
  style?: string | undefined;
  /** It starts no section. */
  isDiscrete?: boolean;
}

export interface Author {
  name: string;
  /** Or the address of a web page. */
  email?: string | undefined;
  /** The text of the link to that, as in `https://example.org[@ada]`. */
  emailLabel?: string | undefined;
}

export interface Credit {
  author: Inline | undefined;
  work: Inline | undefined;
}

export type Numbering = "arabic" | "decimal" | "loweralpha" | "upperalpha" | "lowerroman" | "upperroman" | "lowergreek";

export interface List extends Described {
  kind: "list";
  style: "terms" | "bullet" | "unmarked" | "callout" | Numbering;
  /** The number of the first item, if it is not the natural one. */
  start: number | undefined;
  reversed: boolean;
  /** Each term stands beside its text. */
  isHorizontal?: boolean;
  items: Item[];
}

export interface Item {
  id?: string | undefined;
  terms: Inline[];
  /** Set only in a checklist. */
  checked: boolean | undefined;
  blocks: Block[];
}

export interface Table extends Described {
  kind: "table";
  /** Every row has one slot for each column. */
  rows: Slot[][];
  /** In proportion to each other, where the page states them. */
  widths: (number | undefined)[];
  /** Whether the first row names the columns, and whether the last one sums them up. */
  hasHeader: boolean;
  hasFooter: boolean;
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
