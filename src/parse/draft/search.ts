import type { Draft } from "./draft.js";

/**
 * Finds the next match of a global pattern, or Infinity, from offsets that only grow.
 * It remembers the answer, which keeps many openers without a closer from taking quadratic time.
 */
export function finder(text: string, pattern: RegExp): (from: number) => number {
  let found = -1;
  return (from) => {
    if (found < from) {
      pattern.lastIndex = from;
      found = pattern.exec(text)?.index ?? Infinity;
    }
    return found;
  };
}

/** Runs one step. `visit` may return the offset at which the search goes on. */
export function rewrite(
  draft: Draft,
  pattern: RegExp,
  visit: (match: RegExpExecArray) => number | undefined,
  from = 0,
): void {
  const { text } = draft;
  pattern.lastIndex = from;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const end = pattern.lastIndex;
    pattern.lastIndex = visit(match) ?? end;
  }
  draft.commit();
}

/** Like `matchAll`, for which QuickJS compiles the pattern anew each time. No match may be empty. */
export function matchesIn(text: string, pattern: RegExp): RegExpExecArray[] {
  const matches: RegExpExecArray[] = [];
  pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) matches.push(match);
  return matches;
}

export const CLOSING_BRACKET: RegExp = /(?<!\\)\]/g;

/** Keeps a macro's text in place, turning each `\]` into `]`, and between quotes each `\"` into `"`. */
export function unescapeBrackets(draft: Draft, start: number, end: number): void {
  const text = draft.text.slice(start, end);
  if (!text.includes("\\")) return;
  const escapes = draft.text[start - 1] === '"' ? /\\[\]"]/g : /\\\]/g;
  for (const match of matchesIn(text, escapes)) draft.remove(start + match.index, 1);
}

/** The source of a pattern that matches this text. */
export function literally(text: string): string {
  return text.replace(/\W/g, "\\$&");
}
