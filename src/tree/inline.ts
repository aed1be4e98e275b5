// What stands inside a paragraph. Nothing here is escaped: that is for each writer to do.

export const ROMAN = 0;
export const BOLD = 1;
export const ITALIC = 2;
/** Text that a reader may type: it keeps its case, spaces and punctuation. */
export const LITERAL = 4;
export const CODE = 8;
export const MONOSPACE: number = CODE | LITERAL;
/** A forced line break. Its run has no text. */
export const BREAK = 16;
export const SUPERSCRIPT = 32;
export const SUBSCRIPT = 64;
export const MARKED = 128;
/** Markup for the backend, from a passthrough. */
export const PASSED = 256;

/** Text in one style, which is a sum of the flags above. */
export interface Run {
  kind: "text";
  text: string;
  style: number;
  /** Those of the spans round it, with spaces between. */
  roles?: string;
}

/** Something that has a meaning but no look yet. */
export type Element =
  | Link
  | { kind: "reference"; target: Target; label: Inline }
  | { kind: "anchor"; id: string }
  | { kind: "page"; name: string; section: string }
  /** An id stands in for the number of a note that does not exist. */
  | { kind: "footnote"; number: number | string }
  | { kind: "callout"; number: number | string }
  | { kind: "keys"; keys: string[] }
  | { kind: "button"; caption: string }
  | { kind: "menu"; path: string[] }
  | Image
  | { kind: "video" | "audio"; address: string }
  | { kind: "formula"; source: string; notation: string };

export interface Link {
  kind: "link";
  address: string;
  /** Empty if the link has no text of its own. */
  label: Inline;
  hidesScheme: boolean;
  /** The address means nothing to a reader who cannot follow it. */
  hidesAddress?: boolean;
  /** With spaces between. */
  roles?: string | undefined;
  /** A hint for the reader who points at it. */
  title?: string | undefined;
  /** The browser's window to open it in, such as "_blank". */
  window?: string | undefined;
}

export interface Image {
  kind: "image";
  /** An icon has none. */
  source: string | undefined;
  description: string;
  link: string | undefined;
  width: string | undefined;
  height: string | undefined;
  /** Of an image in running text, and as for a link. A figure's are those of its block. */
  roles?: string | undefined;
  title?: string | undefined;
}

/** An element's style is that of the text round it. */
export type InlineNode = Run | (Element & { style: number });
export type Inline = InlineNode[];

/** What a cross reference leads to. The title is filled in at the end of the page, if there is one. */
export interface Target {
  /** What to call it if it has no title. */
  name: string;
  /** Another file, as the backend names it. */
  file: string | undefined;
  /** Empty for the top of the page. */
  id: string;
  title: Inline | undefined;
  /** The title is that of a section of the first level. */
  isSection: boolean;
}
