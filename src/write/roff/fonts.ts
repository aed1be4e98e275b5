import { BOLD, BREAK, CODE, ITALIC, ROMAN, type Run } from "../../tree/inline.js";
import { escapeText } from "./escape.js";

/** A sum of BOLD and ITALIC. On a terminal all text has a fixed pitch, so code is bold. */
export function fontOf(style: number): number {
  return (style & (BOLD | ITALIC)) | (style & CODE ? BOLD : ROMAN);
}

/** By that sum. Each font is named outright, since \fP remembers only one. */
export const FONT_ESCAPES: readonly string[] = ["\\fR", "\\fB", "\\fI", "\\f(BI"];

/** Text as it stands, line ends included. It starts and ends in the font `base`. */
export function setAsTyped(runs: Run[], base: number = ROMAN): string {
  let roff = "";
  let font = base;
  for (const { text, style } of runs) {
    if (style & BREAK || text === "") continue;
    const next = fontOf(style | base);
    if (next !== font) roff += FONT_ESCAPES[next];
    roff += escapeText(text);
    font = next;
  }
  return font === base ? roff : roff + FONT_ESCAPES[base];
}
