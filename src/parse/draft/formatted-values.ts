// Attribute values that `pass:quotes[]` formatted where they were defined.
import { plainText } from "../../tree/text.js";
import type { Draft } from "./draft.js";
import { fold } from "./fold.js";
import type { Mark } from "./marks.js";

/** Text, and the marks that the steps made in it so far. */
export type Parts = (string | Mark)[];

export interface FormattedValue {
  /** The attribute's plain value. Once that changes, the parts no longer count. */
  plain: string;
  parts: Parts;
}

export function formattedValueOf(draft: Draft): FormattedValue {
  const nodes = fold(draft);
  const plain = plainText(nodes);
  // A label is filled once, so it cannot be folded again at each use.
  if (draft.marks.some(({ part }) => part.kind === "enter")) return { plain, parts: [{ kind: "nodes", nodes }] };
  const parts: Parts = [];
  let from = 0;
  for (const { at, part } of draft.marks) {
    parts.push(draft.text.slice(from, at), part);
    from = at + 1;
  }
  return { plain, parts: [...parts, draft.text.slice(from)] };
}
