import type { Place, SourceLine } from "../../diagnostics/report.js";
import type { Header } from "../../tree/blocks.js";
import type { Inline } from "../../tree/inline.js";
import type { Draft } from "../draft/draft.js";
import type { Span } from "../draft/span.js";
import type { Line } from "../read/lines.js";
import type { CrossReference } from "./catalog.js";
import type { Steps } from "./steps.js";

/**
 * Is told what the parser does in silence, so that `--check` can judge it.
 * Offsets are into the draft's text, before the markup is replaced.
 */
export interface Watcher {
  span(draft: Draft, span: Span): void;
  /** Signs such as `--` or `<=` become one character. */
  symbol(draft: Draft, at: number, typed: string): void;
  indexTerm(draft: Draft, start: number, end: number): void;
  /** `"File > Save"` becomes a menu. */
  menu(path: string[], at: Place): void;
  /** The draft after all markup was taken out. */
  leftovers(draft: Draft, steps: Steps): void;
  missingAttribute(name: string, at: Place, isLiteral?: boolean): void;
  emptyAttribute(name: string, at: Place): void;
  /** The lines of a paragraph, or of a list item's text. */
  paragraph(lines: Line[], next: Line | undefined): void;
  /** The lines of a paragraph that will be filled. */
  filled(lines: SourceLine[]): void;
  /** An indented paragraph under a list item is literal. */
  literalInItem(lines: Line[]): void;
  /** A block title, the one before it, which it replaces, and the line under it. */
  blockTitle(line: Line, replaced: SourceLine | undefined, next: Line | undefined): void;
  attributeLine(line: Line): void;
  heading(text: Inline, line: Line): void;
  /** A table whose cells follow bars. */
  cells(lines: Line[], cells: SeenCell[]): void;
  /** A table with a row on each line. */
  rows(lines: Line[], rows: SeenCell[][]): void;
  /** Nothing in the page has its id or title, or its target has no title for it to print. */
  brokenReference(reference: CrossReference): void;
  /** A reference to another document, by its path as typed. */
  fileReference(path: string, at: Place): void;
  picture(source: string, at: Place): void;
  term(text: Inline, line: Line): void;
  /** What NAME says after the dash, as it prints. */
  purpose(text: string, line: Line): void;
  finish(header: Header, title: Line, hasAuthors: boolean): void;
}

export interface SeenCell {
  text: string;
  /** The index of the line on which it starts. */
  line: number;
}
