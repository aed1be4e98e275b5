import { BOLD, BREAK, type Inline, ITALIC, ROMAN, type Run } from "../tree.js";
import { escapeText } from "./escape.js";

/** The bits of a style that choose the font. */
export const FONT: number = BOLD | ITALIC;
/** By those bits. Each font is named outright, since \fP remembers only one. */
export const FONT_ESCAPES: readonly string[] = ["\\fR", "\\fB", "\\fI", "\\f(BI"];

/** Text as it stands, line ends included. It starts and ends in the font `base`. */
export function setAsTyped(runs: Inline, base: number = ROMAN): string {
  let roff = "";
  let font = base;
  for (let index = 0; index < runs.length; index++) {
    const { text, style } = runs[index] as Run;
    if (style & BREAK || text === "") continue;
    const next = (style | base) & FONT;
    if (next !== font) roff += FONT_ESCAPES[next];
    roff += escapeText(text);
    font = next;
  }
  return font === base ? roff : roff + FONT_ESCAPES[base];
}
