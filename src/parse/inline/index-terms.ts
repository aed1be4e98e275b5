// A manual page has no index, so a term either stays as plain text or is left out.
import type { Context, Pass } from "../contracts/context.js";
import type { Draft } from "../draft/draft.js";
import { finder, rewrite, unescapeBrackets } from "../draft/search.js";
import { isInAddress, macroPass, WORD_TARGET } from "./macro-syntax.js";

export const INDEX_MACROS: Pass = macroPass(
  /indexterm2?:(?=\[)/g,
  WORD_TARGET,
  (draft, { name, start, content, close, end }) => {
    if (name === "indexterm") {
      draft.replace(start, end);
    } else {
      const see = draft.text.slice(content, close).search(/, ?see(?:-also)?=/);
      const shownEnd = see < 0 ? close : content + see;
      draft.replace(start, content);
      unescapeBrackets(draft, content, shownEnd);
      draft.replace(shownEnd, end);
    }
  },
);

export const INDEX_TERMS: Pass = { triggers: ["(("], apply: applyIndexTerms };

/** `((shown))` and `(((hidden)))`. */
function applyIndexTerms(draft: Draft, context: Context): void {
  const { text } = draft;
  const findClose = finder(text, /\)\)(?!\))/g);
  rewrite(draft, /\(\(/g, ({ index: start }) => {
    const close = findClose(start + 3);
    if (close === Infinity) return text.length;
    if (isInAddress(text, start)) return undefined;
    const end = close + 2;
    const isHidden = text[start + 2] === "(" && text[close - 1] === ")";
    const isEscaped = text[start - 1] === "\\";
    if (isEscaped) draft.remove(start - 1, 1);
    else context.watcher?.indexTerm(draft, start, end);

    if (isHidden && !isEscaped) {
      draft.replace(start, end);
    } else if (isHidden || !isEscaped) {
      draft.remove(start, 2);
      // ((term >> see)) and ((term &> see also))
      const see = text.slice(start, close).search(/ [>&]> /);
      draft.replace(see < 0 ? close : start + see, end);
    }
    return end;
  });
}
