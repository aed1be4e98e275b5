// An option, a command or a value, with the lines that describe it.
import { indentOf } from "../../parse/read/lines.js";
import { type Head, headOf, isWordRow } from "./heads.js";
import { partsOf } from "./outline.js";
import type { Part, Read } from "./parts.js";
import { cellsOf, isOption, PROMPT, plainWordsOf } from "./shapes.js";
import { type HelpText, isInExamples, lineAt, textFrom } from "./text.js";

/** AsciiDoc has four markers for terms. */
const DEEPEST = 3;
/** The room that `-x, ` takes before a long option, with some to spare. */
const SHORT_FLAG_WIDTH = 6;
/** "Available commands" or "positional arguments". */
const ABOVE_COMMANDS = /commands?\b|^(?:positional )?arguments$/i;

export function entryAt(text: HelpText, start: number): Read<Part[]> | undefined {
  const head = headAt(text, start);
  if (!head) return undefined;
  const line = lineAt(text, start);
  const body = head.column === undefined ? [] : [line.slice(head.column).padStart(line.length)];
  let column = head.column;
  let end = start + 1;
  for (let at = end; at < text.lines.length; at++) {
    const next = lineAt(text, at);
    if (!next) continue;
    const isAfterBlank = at > end;
    if (
      isAfterBlank
        ? indentOf(next) < (column ?? Infinity) || /^ +[A-Z][A-Z ]{3,}$/.test(next)
        : !describes(text, next, line, column)
    )
      break;
    const own = column === undefined ? next.replace(/^( +)= /, "$1  ") : next;
    column = Math.min(column ?? Infinity, indentOf(own));
    body.push(...(isAfterBlank ? [""] : []), own);
    end = at + 1;
  }
  text.column = head.column ?? column ?? text.column;
  return [[{ kind: "entry", term: head.term, parts: partsOf(textFrom(body, text, text.depth + 1)) }], end];
}

/** Whether a line belongs to the entry that starts with `head`, whose text starts in `column`. */
function describes(text: HelpText, line: string, head: string, column: number | undefined): boolean {
  const [indent, outer] = [indentOf(line), indentOf(head)];
  if (indent <= outer) return false;
  if (indent >= (column ?? Infinity) || indent > outer + SHORT_FLAG_WIDTH) return true;
  if (isOption(line)) return column === undefined && plainWordsOf(line).length > 2 && cellsOf(line).length === 1;
  const second = cellsOf(line)[1]?.column;
  // A separator may stand in the gap.
  return second === undefined || Math.abs(second - (column ?? text.column ?? 0)) > 2;
}

export function headAt(text: HelpText, at: number): Head | undefined {
  const line = lineAt(text, at);
  if (!line || text.depth >= DEEPEST || PROMPT.test(line.replace(/\S {2}.*/, ""))) return undefined;
  const isAlone = indentOf(lineAt(text, at + 1)) <= indentOf(line) + 1;
  if (text.column === undefined && isAlone && isWordRow(line)) return undefined;
  const head = headOf(line, {
    below: lineAt(text, at + 1),
    column: text.column,
    isCommandList: ABOVE_COMMANDS.test(text.title),
  });
  const isAligned = (other: number): boolean => cellsOf(lineAt(text, other))[1]?.column === head?.column;
  const isTabular =
    head?.column !== undefined &&
    (head.column === text.column ||
      isAligned(at + 1) ||
      isAligned(at - 1) ||
      indentOf(lineAt(text, at + 1)) === head.column);
  // Inside an entry or at the margin, one gap may be an accident.
  if (text.depth > 0)
    return (isTabular && (at > 0 || isAligned(1)) && cellsOf(line).length > 1) || isValueAt(text, at)
      ? head
      : undefined;
  if (isInExamples(text))
    return head?.column !== undefined && cellsOf(line).length > 1 && line[head.column] !== "#" ? head : undefined;
  return indentOf(line) > 0 || isOption(line) || isTabular || head?.column === undefined ? head : undefined;
}

/** In the text of an entry, `name - text` and a name above its text need a lead-in or a like line above. */
function isValueAt(text: HelpText, at: number): boolean {
  const isValue = /^\s*\S+(?: {2,}| - )\S/.test(lineAt(text, at)) || indentOf(lineAt(text, at + 1)) === text.column;
  return isValue && (lineAt(text, at - 1).endsWith(":") || text.parts.at(-1)?.kind === "entry");
}
