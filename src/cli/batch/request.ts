// The one request that every command line turns into.

import type { Reading } from "../../convert/reading.js";
import type { Diagnostic, Report } from "../../diagnostics/report.js";
import type { Settings } from "../../parse/contracts/context.js";
import type { Format } from "../shared/messages.js";

export interface Batch extends Order {
  /** "-" is standard input. */
  inputs: string[];
  /** Other files that the call has read. No output may replace one. */
  alsoRead?: string[];
  /** The order for a page that states options of its own. */
  amend?: (source: Uint8Array, file: string, report: Report) => Order;
  /** `readPage`, or something round it or in its place. */
  read: (source: Uint8Array, settings: Settings) => Reading;
  /** What can be said only once this many pages are read. */
  conclude?: (pages: number) => Diagnostic[];
  buildFiles?: BuildFiles;
  /** Web pages also get an index, and a list of their options. */
  index?: boolean | undefined;
  format?: Format;
  /** The descriptor that gets the diagnostics, if not standard error. */
  reportsTo?: number;
  warnings?: "hide" | "show" | "fail";
  printsTimes?: boolean | undefined;
}

/** How to convert a page, and where it goes. */
export interface Order {
  settings: Settings;
  safeMode: SafeMode;
  baseDir?: string | undefined;
  /** Absent if nothing is to be written. */
  destination: Destination | undefined;
}

export type SafeMode = "unsafe" | "safe" | "server" | "secure";

export interface Destination {
  /** "-" is standard output. */
  file?: string | undefined;
  folder?: string | undefined;
  /** With a folder, the sources' places below this one are kept. */
  sourceDir?: string | undefined;
  /** Where a relative file or folder starts from. */
  baseDir?: string | undefined;
  /** With no file or folder, a page goes beside its source rather than to standard output. */
  besideSource: boolean;
  /** The output is named after its source, with this ending, and gets no aliases. */
  suffix?: string | undefined;
  /** What stands for a space in a name, if not a space. */
  space?: string;
  /** A web page takes its pictures and its stylesheet along, as with a2x. */
  takesResources?: boolean | undefined;
}

/** The files that tell a build about the pages. */
export interface BuildFiles {
  depfile?: string | undefined;
  manifest?: string | undefined;
  omitsEmptyRules?: boolean | undefined;
}
