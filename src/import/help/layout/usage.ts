// The ways to call a program, and what each is for.
import { indentOf } from "../../../parse/read/lines.js";
import type { Entry, Read } from "./parts.js";
import { isSoundForm } from "./rules.js";
import { hasOpenBracket, isOption, markOf, marksIn } from "./shapes.js";
import { type HelpText, isInExamples, placeAt } from "./text.js";
import { unwrapped } from "./wrapping.js";

/** `Usage:`, `SYNOPSIS` or `Syntax: `. */
const LABEL = /^\s*(?:usage|synopsis|syntax)(?:\s*:\s*|$)/i;
/** `Aufruf: ` or `Mode d'emploi : `, if the program's name and a bracket follow. The group holds that name. */
const TRANSLATED_LABEL = /^\s*(?!e\.g|ex)[^\s:\uff1a]+(?: [^\s:]+)?\s?[:\uff1a]\s*(?=(\S+) .*[[<])/i;
/** `or `, `oder: `, a prompt, or a word such as `Sorting: ` that says what the form is for, which the group holds. */
const PREFIX = /^\s*(?:or |[$%] |(?!Usage|Or\b|Ex)([A-Z][a-z]+): |(?!e\.g|Ex)[^\s:[<-]{1,8}\s?[:\uff1a] )?\s*/;

export function labelIn(line: string, program: string): string | undefined {
  const [translated, name] = TRANSLATED_LABEL.exec(line) ?? [];
  return LABEL.exec(line)?.[0] ?? (name === program ? translated : undefined);
}

export function usageAt(text: HelpText, start: number): Read | undefined {
  if (isInExamples(text)) return undefined;
  const { line: first, indent } = placeAt(text, start);
  const label = labelIn(first, text.program);
  // With no label, it takes the program's name and a bracket, near the top or under the heading.
  const isBare = first.startsWith(`${text.program} `, indent) && /^\s*\S+ +[[<{]/.test(first);
  if (label === undefined && !(isBare && (text.title ? LABEL.test(text.title) : start < 9))) return undefined;

  // Each line is a new form, more of the last one, or a note under it. `end` is where those notes start.
  const forms: { column: number; call: string[]; notes: string[]; end: number }[] = [];
  let end = start;
  for (let at = start; at < text.lines.length; at++) {
    const line = at === start ? first.slice(label?.length).padStart(first.length) : (text.lines[at] ?? "");
    if (/^\s*(?:or:?)?$/.test(line)) continue;
    const [last, isAfterBlank] = [forms.at(-1), !text.lines[at - 1]];
    const { prefix, call, notes } = piecesOf(line);
    const column = prefix.length;
    const names = [text.program, forms[0]?.call[0]?.split(" ")[0]];
    const isNamed = names.some((name) => name && call.split(" ")[0]?.includes(name)) && !/^[[<-]/.test(call);
    const isSound = isSoundForm(call, isNamed);
    // Another program's form starts in the same column. Past a blank line, or with a note, it must show syntax.
    const isInLine = column === last?.column && /^[a-z]/.test(call);
    const isOther = isInLine && (/[[<]| -/.test(call) || !(isAfterBlank || notes[0]));

    if (isSound && !isOption(call) && (!last || isNamed || isOther || /^\s*(?:or|usage)\b/i.test(prefix))) {
      forms.push({ column, call: [call], notes, end: at + 1 });
    } else if (!last || isAfterBlank) {
      break;
    } else if (last.notes.length === 0 && isMoreOf(last.call.at(-1) ?? "", last.column, line, isSound)) {
      last.call.push(line.slice(indentOf(line), column) + call);
      Object.assign(last, { notes, end: at + 1 });
    } else if (indentOf(line) > last.column && !isOption(line) && markOf(line)?.kind !== "gap" && !line.endsWith(":")) {
      last.notes.push(line);
    } else break;
    end = at + 1;
  }
  const last = forms.at(-1);
  if (!last) return undefined;
  // Text under the last form alone is about the program.
  if (last.end < end && forms.every((form) => form === last || !form.notes[0])) [end, last.notes] = [last.end, []];
  const joined = (lines: string[]): string[] => unwrapped(lines, Array(lines.length).fill(true));
  const entries = forms.map(({ call, notes }): Entry => {
    const term = joined(call).join("").replace(/ +/g, " ");
    return { kind: "entry", term, parts: notes.length > 0 ? [{ kind: "paragraph", lines: joined(notes) }] : [] };
  });
  return [{ kind: "usage", forms: entries }, end];
}

/** A note is the words after a gap or a dash, outside the brackets. */
function piecesOf(line: string): { prefix: string; call: string; notes: string[] } {
  const [prefix = "", purpose] = PREFIX.exec(line) ?? [];
  const rest = line.slice(prefix.length).replace(/ \\$/, "");
  const mark = marksIn(rest).find(({ end, column, leadsToWords }) => {
    const isNote = leadsToWords && !/^[[<{-]/.test(rest.slice(column)) && rest[end] !== ":";
    return isNote && !hasOpenBracket(rest.slice(0, end));
  });
  const notes = [purpose, mark && rest.slice(mark.column)].filter((note) => note !== undefined);
  return { prefix, call: rest.slice(0, mark?.end), notes };
}

/** Whether a line holds more of the form above it, rather than an option or an operand with its text. */
function isMoreOf(above: string, column: number, line: string, isSound: boolean): boolean {
  if (/\w-$/.test(above.slice(-2)) || hasOpenBracket(above)) return indentOf(line) > 0;
  if (/^\s*[[<{]/.test(line)) return isSound && (indentOf(line) > column || !markOf(line)?.leadsToWords);
  return isSound && indentOf(line) > 0 && (indentOf(line) >= column || above.startsWith("[")) && !markOf(line);
}
