// A manual page has no index, so a term either stays as plain text or is left out.
import type { Context } from "./context.js";
import type { Draft } from "./draft.js";
import { macroPass, WORD_TARGET } from "./macro-syntax.js";
import type { Pass } from "./passes.js";
import { finder, rewrite, unescapeBrackets } from "./search.js";

export const INDEX_MACROS: Pass = macroPass(
  /indexterm2?:(?=\[)/g,
  WORD_TARGET,
  (draft, { name, start, content, close, end }) => {
    if (name === "indexterm") {
      draft.replace(start, end);
    } else {
      draft.replace(start, content);
      unescapeBrackets(draft, content, close);
      draft.replace(close, end);
    }
  },
);

export const INDEX_TERMS: Pass = { trigger: /\(\(/, apply: applyIndexTerms };

/** `((shown))` and `(((hidden)))`. */
function applyIndexTerms(draft: Draft, context: Context): void {
  const { text } = draft;
  const findClose = finder(text, /\)\)(?!\))/g);
  rewrite(draft, /\(\(/g, ({ index: start }) => {
    const close = findClose(start + 3);
    if (close === Infinity) return text.length;
    const end = close + 2;
    const isHidden = text[start + 2] === "(" && text[close - 1] === ")";
    const isEscaped = text[start - 1] === "\\";
    if (isEscaped) draft.remove(start - 1, 1);
    else context.watcher?.indexTerm(draft, start, end);

    if (isHidden && !isEscaped) {
      draft.replace(start, end);
    } else if (isHidden || !isEscaped) {
      draft.remove(start, 2);
      draft.remove(close, 2);
    }
    return end;
  });
}
