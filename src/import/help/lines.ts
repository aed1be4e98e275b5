// What a terminal was meant to show of a program's output.
import { expandTabs, indentOf } from "../../parse/read/lines.js";

// biome-ignore lint/suspicious/noControlCharactersInRegex: these are the codes to remove
const TERMINAL_CODES = /\x1b\[[\d;:?]*[a-zA-Z]|\x1b\][^\x07\x1b]*(?:\x07|\x1b\\)|\x1b\(B|.\x08/g;
/** `╭─ Options ──╮` or `╰──╯`. The group holds the title. */
const BOX_EDGE = /^ ?[╭┌╰└]─+(?: (\S[^─]*) ─+)?[╮┐╯┘]$/;
const BOX_ROW = /^ ?│(.*)│$/;
const RULE = /^ *(?:---+|===+|___+|───+)$/;
/** `tool: unrecognized option '--help'` or `Error: unknown flag`. */
const COMPLAINT =
  /^(?:\S+: ){0,2}(?:unrecogni[sz]ed|invalid|illegal|unknown|bad|no such) (?:\S+ ){0,2}(?:option|flag|argument|command|switch)s?\b[^-]{0,9}-/i;

export function helpLines(text: string): string[] {
  const shown = text.replace(TERMINAL_CODES, "");
  const lines = shown.split(shown.includes("\n") ? "\n" : "\r").map(overprinted);
  const hasBoxes = lines.some((line) => BOX_EDGE.test(line));
  return lines.flatMap((line, index) => {
    // A rule under a heading only underlines it, and any other stands for a blank line.
    if (RULE.test(line)) return lines[index - 1]?.endsWith(":") ? [] : [""];
    return COMPLAINT.test(line) ? [] : hasBoxes ? unboxed(line) : [line];
  });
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
