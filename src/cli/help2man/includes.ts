// Reads the include files, and those that they name.

import { LIMITS } from "../../diagnostics/limits.js";
import type { Report } from "../../diagnostics/report.js";
import { dirname, join, resolve } from "../../host/index.js";
import { type Addition, parseIncludeFile } from "../../import/help/include-file.js";
import { decode } from "../../parse/read/decode.js";
import { splitLines } from "../../parse/read/lines.js";
import { parseArguments } from "../shared/arguments.js";
import { tolerating } from "../shared/failure.js";
import { exists } from "../shared/paths.js";
import { shellWords } from "../shared/shell-words.js";
import { readNamed } from "../shared/streams.js";
import { FLAGS, type Flags } from "./flags.js";

export interface Included {
  /** As in help2man, the options in an include file beat those on the command line. */
  flags: Flags;
  additions: Addition[];
  paths: string[];
}

export function readIncludes(given: Flags, report: Report): Included {
  const included: Included = { flags: { ...given }, additions: [], paths: [] };
  const read = (flags: Flags, folder: string): void => {
    const found = (file: string): string => (exists(file) ? file : join(folder, file));
    for (const path of [
      ...(flags.include ?? []).map(found),
      ...(flags["opt-include"] ?? []).map(found).filter(exists),
    ]) {
      if (included.paths.some((other) => resolve(other) === resolve(path))) continue;
      included.paths.push(path);
      const lines = splitLines(decode(readNamed(path, LIMITS.imported), path, report), path);
      const { optionLines, additions } = parseIncludeFile(lines, report);
      const own = parseArguments(optionLines.flatMap(optionWords), FLAGS).values;
      Object.assign(included.flags, own);
      included.additions = included.additions.concat(additions);
      read(own, dirname(path));
    }
  };
  read(given, ".");
  return included;
}

/** Several options, quoted as for a shell, or else one with the rest of the line as its value. */
function optionWords(line: string): string[] {
  const words = shellWords(line);
  const hasSeveral = words.slice(1).some((word) => word.startsWith("-"));
  if (hasSeveral && tolerating([], () => parseArguments(words, FLAGS))?.positionals.length === 0) return words;
  const [, flag = line, value] = /^(-[^\s=]+)[\s=]\s*(.*)$/.exec(line) ?? [];
  return value === undefined ? [flag] : [flag, value.replace(/^(["'])(.*)\1$/, "$2")];
}
