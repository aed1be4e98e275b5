import { expandTabs, splitLines } from "../../read/lines.js";

// biome-ignore lint/suspicious/noControlCharactersInRegex: these are the codes to remove
const TERMINAL_CODES = /\x1b\[[\d;:?]*[a-zA-Z]|\x1b\][^\x07\x1b]*(?:\x07|\x1b\\)|\x1b\(B|.\x08/g;

/** A program's output, without colours, hyperlinks, overstriking or tabs. */
export function helpLines(text: string): string[] {
  return splitLines(text.replace(TERMINAL_CODES, ""), "").map((line) => expandTabs(line.text));
}
