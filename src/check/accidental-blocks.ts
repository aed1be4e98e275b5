// Lines that the author meant as text, but that start a block, and so lose characters or their fonts.
import type { Report, SourceLine } from "../diagnostics/report.js";
import type { Line } from "../parse/read/lines.js";
import { hasLoneBacktick } from "./accidents.js";

/** `.bashrc is read`, where a title would start with a capital. */
const DOT_FILE_SENTENCE = /^\.[a-z][\w./-]* (?:(?:is|are|will|can|has) |(?:files?|and|or|in)(?: \S+){3})/;
/** `[options] [file]` or `[a|b]`, which no list of attributes looks like. */
const OPERANDS = /^\[[^"'=,[]*(?:\] ?[[<]|\||\.\.\.)/;
/** A star or an underscore that opens a span and is the last of its text, and one that closes a span and is the first. */
const UNCLOSED_FONT = /(?:^|[\s(])([*_])\1?[^\s*_](?:[^*_]|(?<=\w)_(?=\w))*$/;
const FONT_CLOSER = /^(?:[^*_]|(?<=\w)_(?=\w))*(?<=\S)([*_])(?![a-zA-Z\d])/;

/** A forced break, the end of a sentence, or the middle of a function's parameters. */
const NO_FORM_END = /(?: \+|\w\.|[,(]\*?)$/;

export function checkBlockTitle(
  line: Line,
  replaced: SourceLine | undefined,
  next: Line | undefined,
  report: Report,
): void {
  const advice = "if it is text, start it with {empty}";
  // Only a title stands right above a block.
  const isAboveBlock = next !== undefined && ["attributes", "delimiter", "macro"].includes(next.kind);
  if (replaced) {
    report.warn("accidental-block", `this line is a block title, and vanishes under the next one; ${advice}`, replaced);
  } else if ((line.marker && !/^\.[A-Z]/.test(line.text)) || (DOT_FILE_SENTENCE.test(line.text) && !isAboveBlock)) {
    report.warn("accidental-block", `this line prints as a block title, with no dot; ${advice}`, line);
  }
}

export function checkAttributeLine(line: Line, report: Report): void {
  if (!OPERANDS.test(line.text)) return;
  report.warn("accidental-block", "this line is read as attributes, and vanishes; start it with {empty}", line);
}

/** The colons stand inside monospace, bold or italics. */
export function checkTerm(line: Line, report: Report): void {
  const { label = "", key = "", text = "" } = line.marker ?? {};
  const isInCode = hasLoneBacktick(label) && hasLoneBacktick(text);
  const opener = UNCLOSED_FONT.exec(label.slice(-500))?.[1];
  if (!isInCode && !(opener && FONT_CLOSER.exec(text)?.[1] === opener)) return;
  const apart = [...key].join("{empty}");
  const place = { line, column: line.text.indexOf(key, label.length) + 1 };
  report.warn(
    "accidental-block",
    `this ${key} vanishes, and makes a term of the text before it; write ${apart}`,
    place,
  );
}

/** Sentences, which no one sets as code. */
export function checkLiteral(lines: Line[], report: Report): void {
  const text = lines.map((line) => line.text.trim()).join(" ");
  const isProse = /^[A-Z][a-z]*,? (?:\S+ ){5}/.test(text) && /[\w)'`*]\.$/.test(text) && !/\S {3}|[{};|$]/.test(text);
  if (!isProse || !lines[0]) return;
  const message = "this indented paragraph prints as a listing; put + on the blank line above, and remove the indent";
  report.warn("accidental-block", message, lines[0]);
}

/** In SYNOPSIS, each line that starts with the same word is another way to call the program. */
export function checkForms(lines: SourceLine[], report: Report): void {
  const commandOf = (line: SourceLine | undefined): string | undefined =>
    /^[*_`'+]*([\w./-]+)/.exec(line?.text ?? "")?.[1];
  const command = commandOf(lines[0]);
  const isProse = lines.some(({ text }) => / [a-z]+ [a-z]+\.$/.test(text));
  if (!command || isProse || /^[A-Z][a-z]*$/.test(command)) return;
  const joined = lines.find(
    (line, index) => commandOf(line) === command && !NO_FORM_END.test(lines[index - 1]?.text ?? " +"),
  );
  if (!joined) return;
  report.warn("joined-lines", 'this form prints on one line with the one above; end that with " +"', joined);
}
