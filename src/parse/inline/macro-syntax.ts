import type { Element, Inline } from "../../tree/inline.js";
import type { Context, Pass } from "../contracts/context.js";
import type { Draft } from "../draft/draft.js";
import { elementMark } from "../draft/marks.js";
import { CLOSING_BRACKET, finder, rewrite, unescapeBrackets } from "../draft/search.js";

/** `name:target[content]`, by its offsets. */
export interface Macro {
  name: string;
  start: number;
  target: number;
  content: number;
  close: number;
  end: number;
}

/** What ends a target. Only an opening bracket makes it a macro. */
export const WORD_TARGET: RegExp = /[\s[]/g;
export const SPACED_TARGET: RegExp = /[\n[]/g;

export type Range = [start: number, end: number];

export function macroPass(
  head: RegExp,
  targetEnd: RegExp,
  visit: (draft: Draft, macro: Macro, context: Context) => void,
): Pass {
  const apply: Pass["apply"] = (draft, context) =>
    forEachMacro(draft, head, targetEnd, (macro) => visit(draft, macro, context));
  return { triggers: ["["], apply };
}

/** Replaces `whole` by an element. Its label stays in the draft, where later passes can reach it. */
export function putLabelled(draft: Draft, element: Element & { label: Inline }, whole: Range, [from, to]: Range): void {
  if (from >= to) {
    draft.replace(...whole, elementMark(element));
    return;
  }
  draft.replace(whole[0], from, { kind: "enter", content: element.label, element });
  unescapeBrackets(draft, from, to);
  draft.replace(to, whole[1], { kind: "leave", content: element.label });
}

/** Visits the macros whose `name:` the pattern matches. An escaped one only loses its backslash. */
export function forEachMacro(draft: Draft, head: RegExp, targetEnd: RegExp, visit: (macro: Macro) => void): void {
  const { text } = draft;
  // Only a word that ends in a colon can be a head.
  const colon = text.indexOf(":");
  if (colon < 0) return;
  head.lastIndex = text.lastIndexOf(" ", colon) + 1;
  const first = head.exec(text);
  if (!first) return;
  const findOpen = finder(text, targetEnd);
  const findClose = finder(text, CLOSING_BRACKET);
  rewrite(
    draft,
    head,
    ({ index: start, 0: name }) => {
      const target = start + name.length;
      const open = findOpen(target);
      if (text[open] !== "[" || text[target] === ":" || text[target] === " ") return undefined;
      const close = findClose(open);
      if (close === Infinity || isInAddress(text, start)) return undefined;
      if (text[start - 1] === "\\") draft.remove(start - 1, 1);
      else visit({ name: name.slice(0, -1), start, target, content: open + 1, close, end: close + 1 });
      return close + 1;
    },
    first.index,
  );
}

/** Whether an offset lies in the target of a link, where nothing is a macro. */
export function isInAddress(text: string, at: number): boolean {
  return /(?:link:|:\/\/)[^\s[\]<>]*$/.test(text.slice(Math.max(0, at - 200), at));
}

export function targetOf(draft: Draft, macro: Macro): string {
  return draft.plain(macro.target, macro.content - 1);
}

export function contentOf(draft: Draft, macro: Macro): string {
  return draft.plain(macro.content, macro.close).replaceAll("\\]", "]");
}
