// The options that a page gives itself.

import { attempt, Report, type SourceLine } from "../../diagnostics/report.js";
import { decode } from "../../parse/read/decode.js";
import { splitLines } from "../../parse/read/lines.js";

/** `// a2x: -a name=value`. */
const OPTION_COMMENT = /^\/\/\s*a2x:/;

export interface OptionComments {
  words: string[];
  /** The first of them. */
  line: SourceLine;
}

export function optionCommentsIn(source: Uint8Array, file: string): OptionComments | undefined {
  // The conversion reports what is wrong with the bytes.
  const text = attempt(() => decode(source, file, new Report())) ?? "";
  const lines = text.includes("a2x:") ? splitLines(text, file).filter((line) => OPTION_COMMENT.test(line.text)) : [];
  const words = lines.flatMap((line) => wordsOf(line.text.replace(OPTION_COMMENT, "")));
  return lines[0] && { words, line: lines[0] };
}

/** Only double quotes hold a word together, so an apostrophe is text. */
function wordsOf(options: string): string[] {
  return (options.match(/(?:"[^"]*"|\S)+/g) ?? []).map((word) => word.replace(/"([^"]*)"/g, "$1"));
}
