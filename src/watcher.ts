import type { Place } from "./diagnostics.js";
import type { Draft } from "./inline/draft.js";
import type { Span } from "./inline/spans.js";
import type { Line } from "./read/lines.js";
import type { Block, Header } from "./tree.js";

/**
 * Is told what the parser does in silence, so that `--check` can judge it.
 * Offsets are into the draft's text, before the markup is replaced.
 */
export interface Watcher {
  span(draft: Draft, span: Span): void;
  dash(draft: Draft, at: number): void;
  indexTerm(draft: Draft, start: number, end: number): void;
  /** The draft after all known macros were taken out. */
  leftovers(draft: Draft): void;
  missingAttribute(name: string, at: Place): void;
  brokenReference(id: string, at: Place): void;
  /** The blocks of the page, a portion at a time. */
  blocks(blocks: Block[]): void;
  finish(header: Header, title: Line): void;
}
