import { type Draft, elementMark } from "./draft.js";
import type { Pass } from "./passes.js";
import { rewrite } from "./search.js";

/** `<1>`, `# <.>` or `<!--2-->`. Groups: the comment sign, a backslash, and the number in either form. */
const CALLOUT = /((?:\/\/|#|--|;;) ?)?(\\?)<(?:!--(\d+|\.)--|(\d+|\.))>/g;

export const CALLOUTS: Pass = { trigger: />/, apply: applyCallouts };

/** Reads the marks at the ends of lines, and drops the comment sign before them. */
function applyCallouts(draft: Draft): void {
  const { text } = draft;
  let automatic = 0;
  let row: RegExpExecArray[] = [];
  rewrite(draft, CALLOUT, (match) => {
    const last = row.at(-1);
    if (last && !/^ ?$/.test(text.slice(last.index + last[0].length, match.index))) row = [];
    row.push(match);
    if ((text[match.index + match[0].length] ?? "\n") !== "\n") return undefined;

    for (const { index, 0: whole, 1: comment = "", 2: escaped, 3: inXml, 4: typed = inXml ?? "" } of row.splice(0)) {
      const number = typed === "." ? ++automatic : typed;
      if (escaped) draft.remove(index + comment.length, 1);
      else draft.replace(index, index + whole.length, elementMark({ kind: "callout", number }));
    }
    return undefined;
  });
}
