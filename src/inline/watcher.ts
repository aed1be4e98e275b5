import type { Place } from "../diagnostics/report.js";
import type { Line } from "../read/lines.js";
import type { Header } from "../tree/blocks.js";
import type { Inline } from "../tree/inline.js";
import type { Draft } from "./draft.js";
import type { Span } from "./spans.js";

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
  term(text: Inline, line: Line): void;
  finish(header: Header, title: Line): void;
}
