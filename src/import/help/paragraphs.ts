// Prose, code and columns of words.
import { indentOf, reindent } from "../../read/lines.js";
import { headAt } from "./entries.js";
import { headingAt } from "./headings.js";
import { isWordRow } from "./heads.js";
import type { Part, Read } from "./parts.js";
import { cellsOf, endsSentence, plainWordsOf, unwrapped } from "./shapes.js";
import { type HelpText, isInExamples, lineAt } from "./text.js";
import { labelIn, usageAt } from "./usage.js";

export function columnsAt(text: HelpText, start: number): Read<Part[]> | undefined {
  if (!isWordRow(lineAt(text, start)) || (text.depth > 0 && start === 0) || text.column !== undefined) return undefined;
  if (indentOf(lineAt(text, start + 1)) > indentOf(lineAt(text, start)) + 1) return undefined;
  let end = start + 1;
  while (
    lineAt(text, end) &&
    Math.abs(indentOf(lineAt(text, end)) - indentOf(lineAt(text, start))) < 2 &&
    (isWordRow(lineAt(text, end)) || plainWordsOf(lineAt(text, end)).length < 2)
  )
    end++;
  return [[{ kind: "listing", lines: reindent(text.lines.slice(start, end)) }], end];
}

export function textAt(text: HelpText, start: number): Read<Part[]> {
  const isCode = isCodeAt(text, start);
  let end = start + 1;
  while (lineAt(text, end) && (isCode ? staysCode(text, start, end) : staysProse(text, end))) end++;
  const lines = text.lines.slice(start, end);
  return [
    [
      isCode
        ? { kind: "listing", lines: reindent(lines) }
        : { kind: "paragraph", lines: unwrapped(lines.map((line) => line.trim())) },
    ],
    end,
  ];
}

/** A command, or something short that stands indented under its lead-in. */
function isCodeAt(text: HelpText, at: number): boolean {
  const line = lineAt(text, at);
  if (text.depth > 0 && at === 0) return false;
  if (/^\s*\$ /.test(line)) return true;
  const above = lineAt(text, at - 1) || lineAt(text, at - 2);
  const isSetOff = indentOf(line) > (text.depth > 0 ? indentOf(above) : 0);
  const isCall = line.trimStart().startsWith(`${text.program} `) && !endsSentence(line);
  if (isInExamples(text)) return isCall || (isSetOff && !/^\s*[A-Z]\S* \S+ .*[.:]$/.test(line));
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

/** In the middle of a sentence, a line is prose whatever it starts or ends with. */
function staysProse(text: HelpText, at: number): boolean {
  const [above, line] = [lineAt(text, at - 1), lineAt(text, at)];
  const step = indentOf(line) - indentOf(above);
  if (usageAt(text, at) && (labelIn(line, "") !== undefined || endsSentence(above))) return false;
  const head = headAt(text, at);
  const isSetOff = step !== 0 || endsSentence(above);
  if (head && (cellsOf(line).length > 1 || (isSetOff && (step > 0 || indentOf(line) > 0)))) return false;
  if ((isSetOff && isCodeAt(text, at)) || (step > 0 && isWordRow(line))) return false;
  if (headingAt(text, at) && (step < 0 || line.split(" ").length <= (endsSentence(above) ? 4 : 2))) return false;
  if (text.depth > 0 && step < 0 && above.endsWith(")")) return false;
  // A capital that steps out to the left starts anew.
  return !(step < 0 && /^\s*[A-Z]/.test(line) && (endsSentence(above) || line.endsWith(":") || indentOf(line) === 0));
}
