// Converts one input of a run.
import { dirname, parse, resolve } from "node:path";
import type { Settings } from "../context.js";
import { noPage, type Outcome } from "../convert.js";
import type { Diagnostic } from "../diagnostics.js";
import { reasonOf } from "./failure.js";
import { fileIncludes } from "./include-files.js";
import type { Options } from "./options.js";
import { readInput } from "./streams.js";
import { tuneFor } from "./tuning.js";

export interface Job extends Outcome<Uint8Array> {
  input: string;
  includes: Set<string>;
}

/** Turns the bytes of an input into a page. */
export type Converter = (source: Uint8Array, settings: Settings) => Outcome<Uint8Array>;

export async function runJob(input: string, options: Options, converter: Converter): Promise<Job> {
  const includes = new Set<string>();
  let source: Uint8Array;
  try {
    source = readInput(input);
  } catch (error) {
    const diagnostics = [aboutFile(input, "error", "file", `cannot read it: ${reasonOf(error)}`)];
    return { input, includes, ...noPage(diagnostics) };
  }
  await tuneFor(source.length);
  return { input, includes, ...converter(source, settingsFor(input, options, includes)) };
}

export function aboutFile(input: string, severity: Diagnostic["severity"], rule: string, message: string): Diagnostic {
  return { severity, message, rule, file: displayName(input), line: 1, column: 1, sourceLine: "" };
}

export function displayName(input: string): string {
  return input === "-" ? "<stdin>" : input;
}

function settingsFor(input: string, options: Options, includes: Set<string>): Settings {
  const { flags, safeMode, defaultDate, ignoredRules } = options;
  const file = displayName(input);
  const baseDir = flags["base-dir"] ?? dirname(input);
  const { name, ext } = parse(input);
  const intrinsic = {
    ...(input !== "-" && { "docfile@": resolve(input), "docname@": name, "docfilesuffix@": ext }),
    "docdir@": resolve(baseDir),
    "safe-mode-name": safeMode,
    [`safe-mode-${safeMode}`]: "",
  };
  return {
    file,
    attributes: { ...intrinsic, ...Object.fromEntries(options.attributes) },
    readInclude: fileIncludes(file, baseDir, safeMode !== "unsafe", includes),
    includesAsLinks: safeMode === "secure",
    safe: safeMode !== "unsafe",
    embedded: flags.embedded || flags["no-header-footer"],
    encoding: flags.encoding,
    defaultDate,
    ignoredRules,
  };
}
