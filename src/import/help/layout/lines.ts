// What a terminal was meant to show of a program's output.
import { expandTabs, indentOf } from "../../../parse/read/lines.js";
import { isOption } from "./shapes.js";

// biome-ignore lint/suspicious/noControlCharactersInRegex: these are the codes to remove
const TERMINAL_CODES = /\x1b\[[\d;:?]*[a-zA-Z]|\x1b\][^\x07\x1b]*(?:\x07|\x1b\\)|\x1b\(B|.\x08/g;
/** `╭─ Options ──╮` or `╰──╯`. The group holds the title. */
const BOX_EDGE = /^ ?[╭┌╰└]─+(?: (\S[^─]*) ─+)?[╮┐╯┘]$/;
const BOX_ROW = /^ ?│(.*)│$/;
const RULE = /^ *(?:---[- ]*|===+|___+|───+)$/;
/** `tool: unrecognized option '--help'` or `Error: unknown flag`. */
const COMPLAINT =
  /^(?:\S+: ){0,2}(?:unrecogni[sz]ed|invalid|illegal|unknown|bad|no such) (?:\S+ ){0,2}(?:option|flag|argument|command|switch)s?\b[^-]{0,9}-/i;
/** `--- Options ---`. The group holds the title. */
const RULED_HEADING = /^ *(?:--+|==+) ([a-zA-Z][\w /-]{0,60}?):? (?:--+|==+)$/;
/** Lines that hold two things, a group each: `Options: -a  all`, `-a  all    -b  big` and `This is it.  Usage:`. */
const HEADED_OPTION = /^([\w ]{0,20}options:) +(-\S.*)$/i;
const TWO_OPTIONS = /^( +-\S{1,3} {2,}[a-zA-Z"(].{0,60}?\S) +(-\S{1,3} {2,}[^\s-].*)$/;
const ENDS_IN_LABEL = /^(.*\.) +(usage:)$/i;

export function helpLines(text: string): string[] {
  const shown = text.replace(TERMINAL_CODES, "").replaceAll("\u00a0", " ");
  const lines = shown.split(shown.includes("\n") ? "\n" : "\r").map(overprinted);
  const hasBoxes = lines.some((line) => BOX_EDGE.test(line));
  const isUnderlined = (at: number): boolean => {
    const [line = "", rule = ""] = [lines[at], lines[at + 1]];
    const fits = !lines[at - 1] && Math.abs(line.length - rule.length) < 3 && !line.trim().includes("  ");
    return RULE.test(rule) && (line.endsWith(":") || (fits && /\w/.test(line)));
  };
  return lines.flatMap((line, index) => {
    // A rule makes a heading of the line that it underlines, and any other stands for a blank line.
    if (RULE.test(line)) return isUnderlined(index - 1) ? [] : [""];
    if (isUnderlined(index)) return [line.replace(/:?$/, ":")];
    return COMPLAINT.test(line) ? [] : hasBoxes ? unboxed(line) : [line];
  });
}

/** Gives each heading and each entry a line of its own, with spaces in place of the dots that lead to a text. */
export function tidied(line: string): string[] {
  const [, title] = RULED_HEADING.exec(line) ?? [];
  if (title) return ["", `${title}:`];
  const [, left, right = ""] = HEADED_OPTION.exec(line) ?? TWO_OPTIONS.exec(line) ?? ENDS_IN_LABEL.exec(line) ?? [];
  if (!left) return [line.replace(/ \.{4,}(?= )/g, (dots) => " ".repeat(dots.length))];
  return [left, left.endsWith(":") ? right.padStart(line.length) : " ".repeat(indentOf(left)) + right];
}

/** In text that a formatter justified, many lines have one length, and the spaces that pad them are no gaps. */
export function unjustified(lines: string[]): string[] {
  const lengths = lines.map(({ length }) => length).sort((a, b) => a - b);
  const full = lengths[Math.floor(lengths.length * 0.97)] ?? 0;
  const isJustified = full >= 60 && lengths.lastIndexOf(full) - lengths.indexOf(full) > Math.max(4, lines.length / 5);
  const isPadded = (line: string): boolean => isJustified && line.length === full && !isOption(line);
  return lines.map((line) => (isPadded(line) ? line.replace(/(?<=\S) {2,4}(?! )/g, " ") : line));
}

/** After a carriage return, text fills the blanks. Where it would cover other text, it goes before that. */
function overprinted(line: string): string {
  const layers = line.split("\r").map((layer) => expandTabs(layer).trimEnd());
  let shown = "";
  for (const layer of layers.reverse().filter(Boolean))
    shown += shown ? " ".repeat(Math.max(2, indentOf(layer) - shown.length)) + layer.trimStart() : layer;
  return shown;
}

function unboxed(line: string): string[] {
  const [edge, title] = BOX_EDGE.exec(line) ?? [];
  if (edge) return title ? ["", `${title}:`] : [""];
  const row = BOX_ROW.exec(line)?.[1];
  return [row === undefined ? line.replace(/^ /, "") : ` ${row}`.trimEnd()];
}
