// What the title and the NAME section both need.
import type { Line } from "../read/lines.js";
import { underlineAdvice, underlineLevel } from "./headings.js";
import { readMetadata } from "./metadata.js";
import type { State } from "./state.js";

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
  if (underlineLevel(next) >= 0 && Math.abs(next.length - text.length) > 1) return underlineAdvice(text, next);
  if (lostLineBreaks(text)) return "the page seems to have lost its line breaks";
  if (text === "---") return "to skip front matter, set the attribute skip-front-matter from outside";
  if (/^=+[^\s=]/.test(text)) return "put a space after the equals signs";
  if (/^\s+=+ /.test(text)) return "remove the space before the equals signs";
  return /^(?:\.[A-Z\\]|'\\")/.test(text) ? "this looks like roff, not AsciiDoc" : advice;
}

export function lostLineBreaks(text: string): boolean {
  return /\(\w+\).{0,300}(?::doctype:|==|\bNAME\b)/.test(text.slice(0, 1000));
}
