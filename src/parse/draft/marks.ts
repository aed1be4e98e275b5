import type { Element, Inline } from "../../tree/inline.js";
import { nodeOf } from "../../tree/text.js";

/** Something that an earlier step recognized, and that later steps must leave alone. */
export type Mark =
  | { kind: "open" | "close"; style: number; id?: string | undefined; roles?: string | undefined }
  /** `typed` is the form for monospace and addresses, where nothing is beautified. */
  | { kind: "symbol"; text: string; typed: string; isPassed?: boolean }
  | { kind: "nodes"; nodes: Inline }
  /** The text between these two is the label of `element`, or else a footnote. */
  | { kind: "enter" | "leave"; content: Inline; element?: Element };

export function elementMark(element: Element): Mark {
  return { kind: "nodes", nodes: [nodeOf(element)] };
}

export function symbol(text: string, typed: string = text): Mark {
  return { kind: "symbol", text, typed };
}
