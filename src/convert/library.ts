// What the package exports.

import { Checker } from "../check/checker.js";
import type { Diagnostic } from "../diagnostics/report.js";
import type { Settings } from "../parse/contracts/context.js";
import type { ConvertOptions } from "../parse/read/options.js";
import { readPage } from "./reading.js";

export interface Conversion {
  /** Empty if any diagnostic is an error. */
  roff: string;
  diagnostics: Diagnostic[];
  /** The names in the NAME section. The first is the page's own, and the others are aliases. */
  names: string[];
  /** The section of the manual, such as "1" or "3p". */
  section: string;
}

/** An article has no names and no section. */
export interface HtmlConversion extends Omit<Conversion, "roff"> {
  /** Empty if any diagnostic is an error. */
  html: string;
}

export interface HtmlOptions extends ConvertOptions {
  /** The address of the page that `man:name[section]` or `*name*(section)` means, or undefined for no link. */
  linkToPage?: (name: string, section: string) => string | undefined;
}

/** Converts AsciiDoc to a manual page. A fault in the document is a diagnostic, never an exception. */
export function convert(source: string | Uint8Array, options: ConvertOptions = {}): Conversion {
  const { pieces, ...facts } = readPage(source, settingsOf(options)).write((text) => text);
  return { roff: pieces.join(""), ...facts };
}

/** Converts a manual page or an article to one web page. */
export function convertToHtml(source: string | Uint8Array, options: HtmlOptions = {}): HtmlConversion {
  const reading = readPage(source, { ...settingsOf(options), output: "html" });
  const { pieces, ...facts } = reading.write((text) => text, { linkToPage: options.linkToPage });
  return { html: pieces.join(""), ...facts };
}

function settingsOf(options: ConvertOptions): Settings {
  return options.check ? { ...options, watch: (context) => new Checker(context) } : options;
}
