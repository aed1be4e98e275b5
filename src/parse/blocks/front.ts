// What the title and the NAME section both need.
import type { Line } from "../read/lines.js";
import { underlineAdvice, underlineLevel } from "./headings.js";
import { readMetadata } from "./metadata.js";
import type { State } from "./state.js";

/** `= ls(1) :doctype: manpage == NAME`. */
const HEADER_ON_ONE_LINE = /\(\w+\).{0,300}(?::doctype:|==|\bNAME\b)/;
/** `.TH`, `.\"` or `'\" t`. */
const ROFF = /^(?:\.[A-Z\\]|'\\")/;

export const LOST_LINE_BREAKS = "the page seems to have lost its line breaks";

/** The next line that prints something. A leading dot may start a name here, so it is no block title. */
export function nextContent(state: State): Line | undefined {
  const isSilent = (line: Line): boolean =>
    line.kind === "blank" || (line.kind !== "title" && readMetadata(state, line));
  let line = state.reader.next();
  while (line && isSilent(line)) line = state.reader.next();
  return line;
}

/** Why a line that should be a heading is none. */
export function diagnose(state: State, { text }: Line, advice: string): string {
  const next = state.peek()?.text ?? "";
  if (underlineLevel(next, state.context.lineRules) >= 0 && Math.abs(next.length - text.length) > 1)
    return underlineAdvice(text, next);
  if (lostLineBreaks(text)) return LOST_LINE_BREAKS;
  if (text === "---") return "to skip front matter, set the attribute skip-front-matter from outside";
  if (/^=+[^\s=]/.test(text)) return "put a space after the equals signs";
  if (/^\s+=+ /.test(text)) return "remove the space before the equals signs";
  return ROFF.test(text) ? "this looks like roff, not AsciiDoc" : advice;
}

export function lostLineBreaks(text: string): boolean {
  return HEADER_ON_ONE_LINE.test(text.slice(0, 1000));
}
