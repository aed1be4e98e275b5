// Prose, and text that keeps its lines.
import { indentOf, reindent } from "../../parse/read/lines.js";
import { headAt } from "./entries.js";
import { headingAt } from "./headings.js";
import { isWordRow } from "./heads.js";
import type { Part, Read } from "./parts.js";
import { cellsOf, endsSentence, plainWordsOf } from "./shapes.js";
import { type HelpText, isInExamples, lineAt } from "./text.js";
import { labelIn, usageAt } from "./usage.js";
import { unwrapped, wraps } from "./wrapping.js";

/** `List all files:`. */
const SENTENCE = /^\s*[A-Z]\S* \S+ .*[.:]$/;

export function textAt(text: HelpText, start: number): Read<Part[]> {
  const isCode = isCodeAt(text, start);
  let end = start + 1;
  while (lineAt(text, end) && (isCode ? staysCode(text, start, end) : staysProse(text, end))) end++;
  const lines = text.lines.slice(start, end);
  // Rows that nothing here understands keep their columns.
  const rows = lines.filter((line) => cellsOf(line).length > 1).length;
  if (isCode || rows * 2 > Math.max(2, lines.length) || lines.every(isWordRow))
    return [[{ kind: "listing", lines: reindent(lines) }], end];
  return [[{ kind: "paragraph", lines: unwrapped(lines, text.width) }], end];
}

/** A command, or something short that stands indented under its lead-in. */
function isCodeAt(text: HelpText, at: number): boolean {
  const line = lineAt(text, at);
  if (text.depth > 0 && at === 0) return false;
  if (/^\s*\$ /.test(line)) return true;
  const above = lineAt(text, at - 1) || lineAt(text, at - 2);
  const isSetOff = indentOf(line) > (text.depth > 0 ? indentOf(above) : 0);
  const isCall = line.trimStart().startsWith(`${text.program} `) && !endsSentence(line);
  if (isInExamples(text)) return isCall || (isSetOff && !SENTENCE.test(line));
  return (
    isSetOff &&
    above.endsWith(":") &&
    !endsSentence(line) &&
    !line.endsWith(",") &&
    !/^\s*[-*] /.test(line) &&
    (isCall || plainWordsOf(line).length < 3)
  );
}

function staysCode(text: HelpText, start: number, at: number): boolean {
  const margin = indentOf(lineAt(text, start));
  return margin > 0 ? indentOf(lineAt(text, at)) >= margin && !headAt(text, at) : isCodeAt(text, at);
}

/** Where the program wrapped its text, a line is prose whatever it starts or ends with. */
function staysProse(text: HelpText, at: number): boolean {
  const [above, line] = [lineAt(text, at - 1), lineAt(text, at)];
  const step = indentOf(line) - indentOf(above);
  if (labelIn(line, "") !== undefined && usageAt(text, at)) return false;
  if (step === 0 && !endsSentence(above) && wraps(above, line, text.width)) return true;
  if (usageAt(text, at) || headAt(text, at) || isCodeAt(text, at) || (isWordRow(line) && !isWordRow(above)))
    return false;
  if (headingAt(text, at) && (step < 0 || line.split(" ").length <= 4)) return false;
  // A line that steps out to the left starts anew, unless it ends an indented first line.
  return step >= 0 || (wraps(above, line, text.width) && !endsSentence(above));
}
