// Converts one input of a run.
import { dirname, parse, resolve } from "node:path";
import { noPage, type Outcome } from "../../convert.js";
import type { Diagnostic } from "../../diagnostics/report.js";
import { reasonOf } from "../shared/failure.js";
import { displayName, readInput } from "../shared/streams.js";
import type { Batch, SafeMode } from "./batch.js";
import { type FileCache, fileIncludes, hidesPaths } from "./include-files.js";

export interface Job extends Outcome<Uint8Array> {
  input: string;
  includes: Set<string>;
}

export function runJob(input: string, batch: Batch, files: FileCache): Job {
  const includes = new Set(batch.settings.confFiles?.map(({ file }) => file));
  let source: Uint8Array;
  try {
    source = readInput(input);
  } catch (error) {
    const diagnostics = [aboutFile(input, "error", "file", `cannot read it: ${reasonOf(error)}`)];
    return { input, includes, ...noPage(diagnostics) };
  }
  const { settings, safeMode, baseDir = dirname(input) } = batch;
  const file = displayName(input);
  const outcome = batch.convert(source, {
    ...settings,
    file,
    attributes: { ...intrinsicAttributes(input, baseDir, safeMode), ...settings.attributes },
    readInclude: fileIncludes({ document: file, baseDir, safeMode }, files, includes),
    includesAsLinks: safeMode === "secure",
    safe: safeMode !== "unsafe",
  });
  return { input, includes, ...outcome };
}

export function aboutFile(input: string, severity: Diagnostic["severity"], rule: string, message: string): Diagnostic {
  return { severity, message, rule, file: displayName(input), line: 1, column: 1, sourceLine: "" };
}

function intrinsicAttributes(input: string, baseDir: string, safeMode: SafeMode): Record<string, string> {
  const { name, base, ext } = parse(input);
  const hides = hidesPaths(safeMode);
  return {
    ...(input !== "-" && { "docfile@": hides ? base : resolve(input), "docname@": name, "docfilesuffix@": ext }),
    "docdir@": hides ? "" : resolve(baseDir),
    "safe-mode-name": safeMode,
    [`safe-mode-${safeMode}`]: "",
  };
}
