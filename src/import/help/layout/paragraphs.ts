// Prose, and text that keeps its lines.
import { indentOf, reindent } from "../../../parse/read/lines.js";
import type { Head } from "./entries.js";
import type { Read } from "./parts.js";
import { isSoundProse } from "./rules.js";
import { BULLET, endsSentence, plainWordsOf } from "./shapes.js";
import { type HelpText, isInExamples, placeAt } from "./text.js";
import { unwrapped } from "./wrapping.js";

/** It ends at a blank line, or where `guessAt` finds another part. */
export function textAt(text: HelpText, start: number, guessAt: (at: number) => Read | Head | undefined): Read {
  const keepsLine = (at: number): boolean => isCodeAt(text, at) || !isSoundProse(text.lines[at] ?? "");
  // The text beside a term has the benefit of the doubt.
  const isKept = keepsLine(start) && (text.depth === 0 || start > 0);
  const margin = placeAt(text, start).indent;
  if (!isKept) text.margin = margin;
  const goesOn = (at: number): boolean => {
    const [{ line, indent, above }, guess] = [placeAt(text, at), guessAt(at)];
    const isInSentence = !isKept && text.wrapped[at - 1] && !endsSentence(above);
    if (above.endsWith(" \\")) return true;
    // In the middle of a sentence or of code, it takes a clear mark to start an entry.
    const isInside = isKept ? indent >= margin && margin > 0 : isInSentence && indent <= indentOf(above);
    if (guess && (!isInside || !("mark" in guess) || guess.mark === "gap" || guess.mark === "sign")) return false;
    if (isKept) return keepsLine(at) || (indent >= margin && (indent > 0 || plainWordsOf(line).length === 0));
    if (isInSentence) return isSoundProse(line);
    // A line that steps out to the left starts anew.
    return !keepsLine(at) && (indent >= Math.min(margin, indentOf(above)) || (text.depth > 0 && at === 1));
  };
  let end = start + 1;
  while (text.lines[end] && goesOn(end)) end++;
  const lines = text.lines.slice(start, end);
  if (isKept) return [{ kind: "listing", lines: reindent(lines) }, end];
  return [{ kind: "paragraph", lines: unwrapped(lines, text.wrapped.slice(start, end)) }, end];
}

/** A command, or something that is no sentence and stands indented under the prose. */
function isCodeAt(text: HelpText, at: number): boolean {
  const { line, indent, above, before } = placeAt(text, at);
  const isCall = line.startsWith(`${text.program} `, indent);
  const isSetOff = indent > text.margin && before !== "";
  if (/^\s*\$ | \\$/.test(line)) return true;
  if (BULLET.test(line) || /^\s*(?:[A-Z][a-z]+ [a-z]|[^\s#][^#]*[\w)][.,:]$)/.test(line)) return false;
  if (isInExamples(text)) return isCall || isSetOff;
  return isSetOff && (!above || above.endsWith(":")) && (isCall || plainWordsOf(line).length < 3);
}
