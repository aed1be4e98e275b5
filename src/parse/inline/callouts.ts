import type { Pass } from "../contracts/context.js";
import type { Draft } from "../draft/draft.js";
import { elementMark } from "../draft/marks.js";
import { rewrite } from "../draft/search.js";

/** `<1>`, `\<.>` or `<!--2-->`. Groups: a backslash, and the number in either form. */
const CALLOUT = /(\\?)<(?:!--(\d+|\.)--|(\d+|\.))>/g;
const COMMENT_SIGNS = ["//", "#", "--", ";;"];

export const CALLOUTS: Pass = { triggers: [">"], apply: applyCallouts };

/** Reads the marks at the ends of lines, and drops the comment sign before them. */
function applyCallouts(draft: Draft): void {
  const { text } = draft;
  if (text.search(CALLOUT) < 0) return;
  const { lineComment } = draft.passage;
  const signs = lineComment === undefined ? COMMENT_SIGNS : [lineComment].filter(Boolean);
  const guards = signs.flatMap((sign) => [`${sign} `, sign]);
  let automatic = 0;
  let row: RegExpExecArray[] = [];
  rewrite(draft, CALLOUT, (match) => {
    const last = row.at(-1);
    if (last && !/^ ?$/.test(text.slice(last.index + last[0].length, match.index))) row = [];
    row.push(match);
    if ((text[match.index + match[0].length] ?? "\n") !== "\n") return undefined;

    for (const { index, 0: whole, 1: escaped, 2: inXml, 3: typed = inXml ?? "" } of row.splice(0)) {
      const number = typed === "." ? ++automatic : typed;
      const guard = guards.find((each) => text.endsWith(each, index)) ?? "";
      if (escaped) draft.remove(index, 1);
      else draft.replace(index - guard.length, index + whole.length, elementMark({ kind: "callout", number }));
    }
    return undefined;
  });
}
