import { BOLD, BREAK, type Inline, ITALIC, ROMAN } from "../tree.js";
import { escapeText } from "./escape.js";

// Each font is named outright, since \fP remembers only one.
const ESCAPES = ["\\fR", "\\fB", "\\fI", "\\f(BI"];

export function fontOf(style: number): number {
  return style & (BOLD | ITALIC);
}

export function switchFont(from: number, to: number): string {
  return from === to ? "" : (ESCAPES[to] as string);
}

/** Text as it stands, line ends included. It starts and ends in the font `base`. */
export function setAsTyped(runs: Inline, base: number = ROMAN): string {
  let roff = "";
  let font = base;
  for (const { text, style } of runs) {
    if (style & BREAK || text === "") continue;
    const next = fontOf(style | base);
    roff += switchFont(font, next) + escapeText(text);
    font = next;
  }
  return roff + switchFont(font, base);
}
