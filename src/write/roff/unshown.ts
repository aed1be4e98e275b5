// What the tree knows and a terminal cannot show.

import {
  BREAK,
  type Inline,
  type InlineNode,
  MARKED,
  PASSED,
  type Run,
  SUBSCRIPT,
  SUPERSCRIPT,
} from "../../tree/inline.js";
import { plainText, run } from "../../tree/text.js";

const SCRIPT = SUPERSCRIPT | SUBSCRIPT;
/** Styles that a terminal cannot show. */
export const UNSHOWN: number = SCRIPT | MARKED | PASSED;
const ORDINAL_ENDING = /^(?:st|nd|rd|th|e|er|re|[oa])$/;

/** The text without its anchors, and without the styles that a terminal lacks. */
export function asShown(nodes: Inline): Inline {
  const shown: Inline = [];
  let before: InlineNode | undefined;
  for (const node of nodes) {
    const last = shown.at(-1);
    if (node.kind === "text") {
      const style = node.style & ~UNSHOWN;
      const starts = before?.kind === "text" ? node.style & SCRIPT & ~before.style : 0;
      if (starts && last) shown.push(run(signFor(node, plainText([last]).slice(-1)), style & last.style));
      // Neither an anchor nor a passthrough ends a word.
      const goesOn = before?.kind === "anchor" || ((before?.style ?? 0) | node.style) & PASSED;
      if (goesOn && !starts && last?.kind === "text" && last.style === style && !(style & BREAK))
        shown[shown.length - 1] = run(last.text + node.text, style);
      else shown.push(run(node.text, style));
    } else if (node.kind !== "anchor") {
      shown.push(node);
    }
    before = node;
  }
  return shown;
}

/** Text cannot be raised or lowered, so 7^64^ keeps a sign lest it read as 764. 1^st^ and H~2~O need none. */
function signFor({ text, style }: Run, before: string): string {
  if (style & SUBSCRIPT) return /\d/.test(before) && /^\d+$/.test(text) ? "_" : "";
  const merges = /\d/.test(before)
    ? /^[-+(]?\w/.test(text) && !ORDINAL_ENDING.test(text)
    : /[\w)]/.test(before) && /^(?:[-+(]?\d|[a-zA-Z]$)/.test(text);
  return merges ? "^" : "";
}
