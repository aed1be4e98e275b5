import { styled } from "../runs.js";
import { BOLD } from "../tree.js";
import type { Draft } from "./draft.js";
import { rewrite } from "./search.js";

const CALLOUT = /((?:\/\/|#|--|;;) ?)?(\\?)<(?:!--(\d+|\.)--|(\d+|\.))>/g;

/** Turns the `<1>` marks at the ends of lines into bold numbers, and drops the comment sign before them. */
export function applyCallouts(draft: Draft): void {
  const { text } = draft;
  let automatic = 0;
  let row: RegExpExecArray[] = [];
  rewrite(draft, CALLOUT, (match) => {
    const last = row.at(-1);
    if (last && !/^ ?$/.test(text.slice(last.index + last[0].length, match.index))) row = [];
    row.push(match);
    if ((text[match.index + match[0].length] ?? "\n") !== "\n") return undefined;

    for (const { index, 0: whole, 1: comment = "", 2: escaped, 3: inXml, 4: number = inXml } of row.splice(0)) {
      const runs = styled(`(${number === "." ? ++automatic : number})`, BOLD);
      if (escaped) draft.remove(index + comment.length, 1);
      else draft.replace(index, index + whole.length, { kind: "runs", runs });
    }
    return undefined;
  });
}
