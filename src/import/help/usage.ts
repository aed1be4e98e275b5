// The ways to call a program, and what each is for.
import { indentOf } from "../../parse/read/lines.js";
import { type Mark, marksIn } from "./heads.js";
import type { Entry, Read } from "./parts.js";
import { cellsOf, endsSentence, hasOpenBracket, isOption, plainWordsOf, proseIn } from "./shapes.js";
import { type HelpText, isInExamples, lineAt } from "./text.js";
import { unwrapped } from "./wrapping.js";

/** `Usage:`, `SYNOPSIS` or `Syntax: `. */
const LABEL = /^\s*(?:usage|synopsis|syntax)(?:\s*:\s*|$)/i;
/** `Aufruf: ` or `Mode d'emploi : `, if the program's name and a bracket follow. The group holds that name. */
const TRANSLATED_LABEL = /^\s*(?!e\.g|ex)[^\s:\uff1a]+(?: [^\s:]+)?\s?[:\uff1a]\s*(?=(\S+) .*[[<])/i;
/** `or: `, `or ` or `oder: `, a prompt, or a word such as `Sorting: ` that says what the form is for, which the group holds. */
const PREFIX = /^\s*(?:(?:usage|or)\s?:|or(?= |$)|[$%](?= )|([A-Z][a-z]+):|[^\s:[<-]{1,8}\s?[:\uff1a](?= ))?\s*/i;

interface Form {
  column: number;
  call: string[];
  notes: string[];
  /** The line at which the notes below it start. */
  notesAt?: number;
}

export function labelIn(line: string, program: string): string | undefined {
  const [translated, name] = TRANSLATED_LABEL.exec(line) ?? [];
  return LABEL.exec(line)?.[0] ?? (name === program ? translated : undefined);
}

export function usageAt(text: HelpText, start: number): Read | undefined {
  const first = lineAt(text, start);
  const label = labelIn(first, text.program);
  if (text.depth > 0 || isInExamples(text) || (label === undefined && !isUnlabelled(text, first))) return undefined;
  const forms: Form[] = [];
  let end = start;
  for (let at = start; at < text.lines.length; at++) {
    const line = at === start ? first.slice(label?.length).padStart(first.length) : lineAt(text, at);
    if (/^\s*(?:or:?)?$/.test(line)) continue;
    if (!addLine(forms, line, at, text)) break;
    end = at + 1;
  }
  // Text under the last form alone is about the program.
  const last = forms.at(-1);
  if (!last) return undefined;
  if (last.notesAt && forms.findIndex(({ notes }) => notes.length > 0) === forms.length - 1)
    [end, last.notes] = [last.notesAt, []];
  return [{ kind: "usage", forms: forms.map(entryOf) }, end];
}

/** The program's name and some syntax, before the first list. */
function isUnlabelled({ program, parts, title }: HelpText, line: string): boolean {
  const isEarly = parts.length < 4 && parts.every(({ kind }) => kind === "paragraph");
  return (isEarly || LABEL.test(title)) && line.trimStart().startsWith(`${program} `) && /^\s*\S+ +[[<{]/.test(line);
}

/** Takes a line for a new form, for more of the last one, or for a note on that. */
function addLine(forms: Form[], line: string, at: number, text: HelpText): boolean {
  const [last, isAfterBlank] = [forms.at(-1), !lineAt(text, at - 1)];
  const [prefix = "", purpose] = PREFIX.exec(line) ?? [];
  const column = prefix.length;
  const cut = marksIn(line.slice(column).padStart(line.length)).find((mark) => isNote(line, mark));
  const call = line.slice(column, cut?.end).replace(/ *\\$/, "");
  const notes = cut ? [line.slice(cut.column).padStart(line.length)] : [];

  const [name = ""] = call.split(" ");
  const isNamed = [text.program, forms[0]?.call[0]?.split(" ")[0]].some((each) => each && name.includes(each));
  const isSyntax =
    proseIn(call) < (isNamed ? 5 : 3) + (/[[<]/.test(call) ? 2 : 0) && !(endsSentence(call) && !call.includes("["));
  const isInLine =
    column === last?.column && /^[a-z]/.test(call) && (isAfterBlank ? /[[<]| -/.test(call) : !cut && proseIn(call) < 2);
  const isForm =
    !last ||
    /^\s*(?:or|usage)\b/i.test(prefix) ||
    (isNamed && !/^[[<-]/.test(call)) ||
    (isInLine && column === indentOf(line));
  const isRemark =
    /^e(?:x|\.g)/i.test(purpose ?? "") ||
    (last && indentOf(line) < last.column && indentOf(line) === column && proseIn(call) > 1);
  if (call && isForm && isSyntax && !isRemark && !isOption(call)) {
    forms.push({ column, call: [call], notes: /^[A-Z]/.test(purpose ?? "") ? [purpose ?? "", ...notes] : notes });
  } else if (!last || isAfterBlank) {
    return false;
  } else if (last.notes.length === 0 && isMoreOf(last, line, line.slice(0, cut?.end))) {
    last.call.push(line.slice(0, cut?.end).replace(/ *\\$/, ""));
    last.notes = notes;
  } else if (indentOf(line) > last.column && !isOption(line) && cellsOf(line).length === 1 && !line.endsWith(":")) {
    if (last.notes.length === 0) last.notesAt = at;
    last.notes.push(line);
  } else return false;
  return true;
}

/** Words after a gap or a dash, outside the brackets. */
function isNote(line: string, { kind, end, column }: Mark): boolean {
  const [signs, note] = [line.slice(end, column), line.slice(column)];
  const isWords =
    /^(?:# |\()?[A-Z][a-z]+ /.test(note) ||
    (plainWordsOf(note).length > (signs.length > 2 ? 0 : 1) && !/^[[<{-]/.test(note));
  return isWords && (kind === "gap" || !/:|--/.test(signs)) && !hasOpenBracket(line.slice(0, end));
}

/** Rather than an option or an operand with its text, or prose. */
function isMoreOf({ call, column }: Form, line: string, syntax: string): boolean {
  const above = call.at(-1) ?? "";
  if (/\w-$/.test(above.slice(-2)) || hasOpenBracket(above)) return indentOf(line) > 0;
  if (syntax !== line && indentOf(line) <= column) return false;
  if (/^\s*[[<{]/.test(line)) return proseIn(syntax) < 3;
  const isUnder = indentOf(line) >= Math.max(1, column) || above.trimStart().startsWith("[");
  return (
    isUnder &&
    indentOf(line) > 0 &&
    syntax === line &&
    cellsOf(line).length === 1 &&
    proseIn(line) < 2 &&
    !endsSentence(line) &&
    !/^\s*\(?[A-Z][a-z]/.test(line)
  );
}

function entryOf({ call, notes }: Form): Entry {
  const joined = (lines: string[]): string[] => unwrapped(lines, Array(lines.length).fill(true));
  const parts: Entry["parts"] = notes.length > 0 ? [{ kind: "paragraph", lines: joined(notes) }] : [];
  return { kind: "entry", term: joined(call).join("").replace(/ +/g, " "), parts };
}
