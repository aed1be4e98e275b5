// Converts one input of a run.

import { noReading, type Outcome, type Reading } from "../../convert/reading.js";
import type { Place, Resource } from "../../convert/resources.js";
import type { Manual } from "../../convert/web-page.js";
import { attempt, type Diagnostic, Report } from "../../diagnostics/report.js";
import { basename, codecs, dirname, extname, resolve } from "../../host/index.js";
import { reasonOf } from "../shared/failure.js";
import { namesIn, stemOf } from "../shared/paths.js";
import { displayName, readInput } from "../shared/streams.js";
import { type FileCache, fileIncludes, hidesPaths } from "./include-files.js";
import type { Batch, Order, SafeMode } from "./request.js";

const SAFE_LEVELS = { unsafe: "0", safe: "1", server: "10", secure: "20" };

/** An input whose header is read. */
export interface Opened {
  input: string;
  order: Order;
  includes: Set<string>;
  reading: Reading;
  /** No file is its source, and `input` only names it in messages. */
  isGenerated?: boolean;
}

export interface Job extends Omit<Opened, "reading">, Outcome<Uint8Array> {
  /** That of its file, if that is named after its source. */
  suffix: string | undefined;
  resources: Resource[];
  /** Of an index, the pages that it is made from. */
  lists?: Job[];
}

export function open(input: string, batch: Batch, files: FileCache): Opened {
  const failed = (diagnostics: Diagnostic[]): Opened => ({
    input,
    order: batch,
    includes: new Set(),
    reading: noReading(diagnostics),
  });
  let source: Uint8Array;
  try {
    source = readInput(input);
  } catch (error) {
    return failed([aboutFile(input, "error", "file", `cannot read it: ${reasonOf(error)}`)]);
  }
  const report = new Report();
  const order = attempt(() => batch.amend?.(source, displayName(input), report) ?? batch);
  if (!order) return failed(report.diagnostics);
  return openSource(input, source, order, batch.read, files);
}

export function openSource(
  input: string,
  source: Uint8Array,
  order: Order,
  read: Batch["read"],
  files: FileCache,
): Opened {
  const file = displayName(input);
  const { settings, safeMode, baseDir = dirname(input) } = order;
  const includes = new Set(settings.confFiles?.map((conf) => conf.file));
  const reading = read(source, {
    ...settings,
    file,
    attributes: { ...intrinsicAttributes(input, baseDir, safeMode), ...settings.attributes },
    readInclude: fileIncludes({ document: file, baseDir, safeMode }, files, includes),
    listFolder: (folder) => namesIn(resolve(baseDir, folder)),
    includesAsLinks: safeMode === "secure",
    safe: safeMode !== "unsafe",
  });
  return { input, order, includes, reading };
}

/** A web page that becomes a file is a part of a `manual`. */
export function finish(opened: Opened, manual?: Manual): Job {
  const { reading, ...rest } = opened;
  const resources: Resource[] = [];
  const place: Place = {
    put: (each) => resources.push(each),
    takesResources: opened.order.destination?.takesResources ?? manual?.takesResources,
  };
  const outcome = reading.write(codecs.utf8, manual && { ...manual, ...place });
  return { ...rest, suffix: suffixOf(opened), resources, ...outcome };
}

/** The attribute outfilesuffix names a web page, but in safe mode only if the command line sets it. */
export function suffixOf({ order: { destination, settings, safeMode }, reading }: Opened): string | undefined {
  if (destination?.suffix !== ".html" || settings.backend === "docbook45") return destination?.suffix;
  return (safeMode === "unsafe" ? reading.suffix : settings.attributes?.outfilesuffix) ?? ".html";
}

export function aboutFile(input: string, severity: Diagnostic["severity"], rule: string, message: string): Diagnostic {
  return { severity, message, rule, file: displayName(input), line: 1, column: 1, sourceLine: "" };
}

function intrinsicAttributes(input: string, baseDir: string, safeMode: SafeMode): Record<string, string> {
  const hides = hidesPaths(safeMode);
  return {
    ...(input !== "-" && {
      "docfile@": hides ? basename(input) : resolve(input),
      "docname@": stemOf(input),
      "docfilesuffix@": extname(input),
    }),
    "docdir@": hides ? "" : resolve(baseDir),
    "safe-mode-name": safeMode,
    "safe-mode-level": SAFE_LEVELS[safeMode],
    [`safe-mode-${safeMode}`]: "",
  };
}
