// Forced line breaks.
import { BREAK } from "../tree/inline.js";
import { styled } from "../tree/text.js";
import type { Mark } from "./draft.js";
import { STAND_IN } from "./edits.js";
import type { Pass } from "./passes.js";
import { rewrite } from "./search.js";

/** ` +` at the end of a line. The edge of a label may stand between the two. */
const PLUS_AT_END = new RegExp(` ${STAND_IN}?\\+$`, "gm");

export const BREAKS: Pass = {
  triggers: ["+"],
  apply(draft) {
    rewrite(draft, PLUS_AT_END, ({ index, 0: found }) => {
      if (found.length > 2 && draft.markAt(index + 1)?.kind !== "enter") return undefined;
      draft.remove(index, 1);
      draft.replace(index + found.length - 1, index + found.length, breakMark());
      return undefined;
    });
  },
};

export const HARD_BREAKS: Pass = {
  triggers: ["\n"],
  apply(draft) {
    rewrite(draft, /(?: \+)?\n/g, ({ index, 0: found }) => {
      draft.replace(index, index + found.length - 1, breakMark());
      return undefined;
    });
  },
};

function breakMark(): Mark {
  return { kind: "nodes", nodes: styled("", BREAK) };
}
