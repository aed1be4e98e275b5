// The ways to call a program.
import { indentOf } from "../../parse/read/lines.js";
import type { Part, Read } from "./parts.js";
import { cellsOf, endsSentence, isOption, plainWordsOf } from "./shapes.js";
import { type HelpText, isInExamples, lineAt } from "./text.js";
import { joint } from "./wrapping.js";

/** `Usage:`, `SYNOPSIS` or `Syntax: `. */
const LABEL = /^\s*(?:usage|synopsis|syntax)(?:\s*:\s*|$)/i;
/** `Aufruf: ` or `Mode d'emploi : `, if the program's name and a bracket follow. The group holds that name. */
const TRANSLATED_LABEL = /^\s*[^\s:\uff1a]+(?: [^\s:]+)?\s?[:\uff1a]\s*(?=(\S+) .*[[<])/;
/** `or: `, `or ` or `oder: `. */
const ALTERNATIVE = /^\s*(?:[^\s:[<-]{1,8}\s?[:\uff1a]|or(?= ))\s*/;

export function labelIn(line: string, program: string): string | undefined {
  const translated = program ? TRANSLATED_LABEL.exec(line) : undefined;
  return (
    LABEL.exec(line)?.[0] ?? (translated?.[1] === program && !/^\s*(?:e\.g|ex)/i.test(line) ? translated[0] : undefined)
  );
}

function readUsage(lines: string[], start: number, label: string, program: string): Read<Part[]> | undefined {
  const forms: { pieces: string[]; column: number; notes: string[] }[] = [];
  let command = program;
  let at = start;
  for (; at < lines.length; at++) {
    const line =
      at === start ? (lines[at] ?? "").slice(label.length).padStart(lines[at]?.length ?? 0) : (lines[at] ?? "");
    const last = forms.at(-1);
    if (!line.trim()) {
      // Blank lines may follow the label, and part indented forms.
      const next = lines[at + 1] ?? "";
      if (last && !(indentOf(next) > 0 && next.trimStart().startsWith(`${command} `) && !isSentence(next))) break;
      continue;
    }
    const prefix = at === start ? "" : (LABEL.exec(line)?.[0] ?? ALTERNATIVE.exec(line)?.[0] ?? "");
    // A word such as "Sorting:" says what its form is for.
    const purpose = /^\s*(?!usage|or\b)(\w.*)/i.exec(/^\s*[A-Z]/.test(prefix) ? prefix : "")?.[1] ?? "";
    const text = line.slice(prefix.length).trim();
    const column = line.length - text.length;
    const names = text.split(" ").includes(command);
    const isCall =
      text.split(" ")[0] === command ||
      (names && column <= (last?.column ?? 0) && column > 0) ||
      /^\s*(?:or\b|usage)/i.test(prefix);

    if (!last ? !isOption(text) && (at === start || names || !isSentence(text)) : text && isCall && !isSentence(text)) {
      const [call, ...notes] = cellsOf(text);
      const hasNote = notes.some((note) => plainWordsOf(note.text).length > 1);
      if (!last && !names) command = text.split(" ")[0] ?? "";
      forms.push({
        pieces: [purpose + (hasNote ? (call?.text ?? "") : text)],
        column,
        notes: hasNote ? notes.map((note) => note.text) : [],
      });
    } else if (!last || indentOf(line) === 0 || !goesOn(line, last.column, last.pieces.at(-1) ?? "")) {
      if (!last || !/^\s+\(.*\)$/.test(line)) break;
      last.notes.push(line.trim());
    } else {
      last.pieces.push(line.trim());
    }
  }
  if (forms.length === 0) return undefined;
  const calls = forms.map(({ pieces }) =>
    pieces.map((piece, index) => piece + joint(piece, pieces[index + 1] ?? "")).join(""),
  );
  const notes = forms.map((form) => form.notes);
  return [[{ kind: "usage", lines: calls.map((call) => call.trim().replace(/ +/g, " ")), notes }], at];
}

function isSentence(text: string): boolean {
  return plainWordsOf(cellsOf(text)[0]?.text ?? "").length > 4 || (endsSentence(text) && !text.includes("["));
}

/** Whether a line holds more of the form above it, rather than an option with its text, or prose. */
function goesOn(line: string, column: number, above: string): boolean {
  if (/\w-$/.test(above) || above.split("[").length > above.split("]").length) return true;
  const plain = plainWordsOf(line).length;
  if (/^\s*[[<{]/.test(line)) return cellsOf(line).length === 1 || plain === 0;
  return (
    (indentOf(line) >= column || above.startsWith("[")) &&
    plain < 2 &&
    cellsOf(line).length === 1 &&
    !endsSentence(line)
  );
}

export function usageAt(text: HelpText, at: number): Read<Part[]> | undefined {
  if (text.depth > 0 || isInExamples(text)) return undefined;
  const line = lineAt(text, at);
  const isUnlabelled =
    (text.parts.length === 0 || /\busage:$/i.test(lineAt(text, at - 1))) &&
    text.program !== "" &&
    line.startsWith(`${text.program} `) &&
    /^\S+ +[[<]/.test(line);
  const label = labelIn(line, text.program) ?? (isUnlabelled ? "" : undefined);
  return label === undefined ? undefined : readUsage(text.lines, at, label, text.program);
}
