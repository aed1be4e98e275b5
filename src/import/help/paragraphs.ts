// Prose, and text that keeps its lines.
import { indentOf, reindent } from "../../parse/read/lines.js";
import type { Read } from "./parts.js";
import { isCall, isSoundProse } from "./rules.js";
import { BULLET, endsSentence, plainWordsOf } from "./shapes.js";
import { type HelpText, isInExamples, lineAt, neighbourOf } from "./text.js";
import { unwrapped } from "./wrapping.js";

/** `List all files:`. */
const SENTENCE = /^\s*[A-Z]\S* \S+ .*[.:]$/;

/** It ends at a blank line, or where another part `opens`. */
export function textAt(text: HelpText, start: number, opens: (at: number) => boolean): Read {
  const keepsLine = (at: number): boolean => isCodeAt(text, at) || !isSoundProse(lineAt(text, at));
  // The text beside a term has the benefit of the doubt.
  const isKept = keepsLine(start) && (text.depth === 0 || start > 0 || keepsLine(1));
  const margin = indentOf(lineAt(text, start));
  const goesOn = (at: number): boolean => {
    const [above, line] = [lineAt(text, at - 1), lineAt(text, at)];
    if (isKept)
      return keepsLine(at) || (indentOf(line) >= margin && (indentOf(line) > 0 || plainWordsOf(line).length === 0));
    if (text.wrapped[at - 1] && !endsSentence(above)) return isSoundProse(line);
    // A line that steps out to the left starts anew.
    return !keepsLine(at) && !(indentOf(line) < Math.min(margin, indentOf(above)) && (text.depth === 0 || at > 1));
  };
  let end = start + 1;
  while (lineAt(text, end) && goesOn(end) && !opens(end)) end++;
  const lines = text.lines.slice(start, end);
  if (isKept) return [{ kind: "listing", lines: reindent(lines) }, end];
  return [{ kind: "paragraph", lines: unwrapped(lines, text.wrapped.slice(start, end)) }, end];
}

/** A command, or something that is no prose and stands indented under its lead-in or under other code. */
function isCodeAt(text: HelpText, at: number): boolean {
  const [line, above] = [lineAt(text, at), neighbourOf(text, at, -1)];
  if (/^\s*\$ /.test(line)) return true;
  if (!above) return false;
  const isSetOff = indentOf(line) > (text.depth > 0 ? indentOf(above) : 0);
  if (isInExamples(text)) return isCall(line, text) || (isSetOff && !SENTENCE.test(line));
  const isLed = isSetOff && (above.endsWith(":") || (!lineAt(text, at - 1) && indentOf(line) > indentOf(above)));
  const followsCode = text.parts.at(-1)?.kind === "listing" && indentOf(line) > 0 && indentOf(line) === indentOf(above);
  const isProse = endsSentence(line) || line.endsWith(",") || BULLET.test(line) || /^\s*[A-Z][a-z]+ [a-z]/.test(line);
  return (isLed || followsCode) && !isProse && (isCall(line, text) || plainWordsOf(line).length < 3);
}
