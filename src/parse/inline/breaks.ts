// Forced line breaks.

import { BREAK } from "../../tree/inline.js";
import { styled } from "../../tree/text.js";
import type { Pass } from "../contracts/context.js";
import { rewriting } from "../contracts/passes.js";
import { STAND_IN } from "../draft/edits.js";
import type { Mark } from "../draft/marks.js";

/** ` +` at the end of a line. The edge of a label may stand between the two. */
const PLUS_AT_END = new RegExp(` ${STAND_IN}?\\+$`, "gm");

export const BREAKS: Pass = rewriting("+", PLUS_AT_END, (draft, { index, 0: found }, end) => {
  if (found.length > 2 && draft.markAt(index + 1)?.kind !== "enter") return;
  draft.remove(index, 1);
  draft.replace(end - 1, end, breakMark());
});

export const HARD_BREAKS: Pass = rewriting("\n", /(?: \+)?\n/g, (draft, { index }, end) =>
  draft.replace(index, end - 1, breakMark()),
);

function breakMark(): Mark {
  return { kind: "nodes", nodes: styled("", BREAK) };
}
