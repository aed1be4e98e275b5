// Converts one input of a run.
import { dirname, parse, resolve } from "node:path";
import type { Settings } from "../../contracts/context.js";
import { convertWith, noPage, type Outcome } from "../../convert.js";
import { attempt, type Diagnostic, Report } from "../../diagnostics/report.js";
import { reasonOf } from "../shared/failure.js";
import { bytesOf, displayName, readInput } from "../shared/streams.js";
import { type FileCache, fileIncludes, hidesPaths } from "./include-files.js";
import type { Batch, Order, SafeMode } from "./request.js";

export interface Job extends Outcome<Uint8Array> {
  input: string;
  order: Order;
  includes: Set<string>;
}

export function runJob(input: string, batch: Batch, files: FileCache): Job {
  const failed = (diagnostics: Diagnostic[]): Job => ({
    input,
    order: batch,
    includes: new Set(),
    ...noPage(diagnostics),
  });
  let source: Uint8Array;
  try {
    source = readInput(input);
  } catch (error) {
    return failed([aboutFile(input, "error", "file", `cannot read it: ${reasonOf(error)}`)]);
  }
  const file = displayName(input);
  const report = new Report();
  const order = attempt(() => batch.amend?.(source, file, report) ?? batch);
  if (!order) return failed(report.diagnostics);

  const { settings, safeMode, baseDir = dirname(input) } = order;
  const { convert = convertPlainly } = batch;
  const includes = new Set(settings.confFiles?.map((conf) => conf.file));
  const outcome = convert(source, {
    ...settings,
    file,
    attributes: { ...intrinsicAttributes(input, baseDir, safeMode), ...settings.attributes },
    readInclude: fileIncludes({ document: file, baseDir, safeMode }, files, includes),
    includesAsLinks: safeMode === "secure",
    safe: safeMode !== "unsafe",
  });
  return { input, order, includes, ...outcome };
}

function convertPlainly(source: Uint8Array, settings: Settings): Outcome<Uint8Array> {
  return convertWith(source, settings, bytesOf);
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
