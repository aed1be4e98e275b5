import { BOLD, type Inline, ITALIC, LITERAL, ROMAN } from "../tree.js";
import type { Draft } from "./draft.js";
import type { Placed } from "./edits.js";

/** Turns a finished draft into runs. Spans may cross, so each style counts its open spans. */
export function fold({ text, marks }: Draft): Inline {
  const paragraph: Inline = [];
  let output = paragraph;
  let bold = 0;
  let italic = 0;
  let literal = 0;
  let style = ROMAN;
  /** The style round a footnote's mark, which its text does not inherit. */
  let outer = ROMAN;
  let pending = "";
  let from = 0;

  const count = marks.length;
  for (let index = 0; index < count; index++) {
    const { at, part: mark } = marks[index] as Placed;
    if (at > from) pending += text.slice(from, at);
    from = at + 1;
    const { kind } = mark;
    if (kind === "symbol" && (style & LITERAL || mark.text === mark.typed)) {
      pending += mark.typed;
      continue;
    }
    if (pending) output.push({ text: pending, style: style & ~outer });
    pending = "";
    if (kind === "symbol") {
      // In a run of its own, a curly quote does not make V8 store all text round it in two bytes.
      output.push({ text: mark.text, style: style & ~outer });
    } else if (kind === "runs") {
      for (const run of mark.runs) {
        run.style |= style & ~outer;
        output.push(run);
      }
    } else if (kind === "divert") {
      output = mark.footnote ?? paragraph;
      outer = mark.footnote ? style : ROMAN;
    } else {
      const change = kind === "open" ? 1 : -1;
      const changed = mark.style;
      if (changed & BOLD) bold += change;
      if (changed & ITALIC) italic += change;
      if (changed & LITERAL) literal += change;
      style = (bold > 0 ? BOLD : 0) | (italic > 0 ? ITALIC : 0) | (literal > 0 ? LITERAL : 0);
    }
  }
  pending += text.slice(from);
  if (pending) output.push({ text: pending, style });
  return paragraph;
}
