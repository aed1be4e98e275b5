import { AsciiDocPy } from "./asciidoc-py/dialect.js";
import { parseDocument } from "./blocks/document.js";
import { Checker } from "./check/checker.js";
import { Context, type Settings } from "./contracts/context.js";
import { attempt, type Diagnostic } from "./diagnostics/report.js";
import { decode } from "./read/decode.js";
import { firstLineOf } from "./read/lines.js";
import type { ConvertOptions } from "./read/options.js";
import { writeRoff } from "./roff/page.js";

export interface Conversion {
  /** Empty if any diagnostic is an error. */
  roff: string;
  diagnostics: Diagnostic[];
  /** The names in the NAME section. The first is the page's own, and the others are aliases. */
  names: string[];
  /** The section of the manual, such as "1" or "3p". */
  section: string;
}

/** Converts AsciiDoc to a manual page. A fault in the document is a diagnostic, never an exception. */
export function convert(source: string | Uint8Array, options: ConvertOptions = {}): Conversion {
  const settings: Settings = options.check ? { ...options, watch: (context) => new Checker(context) } : options;
  const { pieces, ...facts } = convertWith(source, settings, (roff) => roff);
  return { roff: pieces.join(""), ...facts };
}

/** A conversion whose roff is still in pieces. */
export interface Outcome<Piece> extends Omit<Conversion, "roff"> {
  pieces: Piece[];
}

/** `store` gets each piece of roff as soon as it is written. */
export function convertWith<Piece>(
  source: string | Uint8Array,
  settings: Settings,
  store: (roff: string) => Piece,
): Outcome<Piece> {
  const { file = "<input>", encoding } = settings;
  const { dialect = settings.confFiles?.length ? "asciidoc-py" : "asciidoctor" } = settings;
  const context = new Context(settings, dialect === "asciidoc-py" ? (each) => new AsciiDocPy(each) : undefined);
  const { diagnostics, counts } = context.report;
  const result = attempt(() => {
    context.spend("input", source.length, firstLineOf(file));
    const page = parseDocument(context, decode(source, file, context.report, encoding), file);
    const { names = [], section = "" } = page.header ?? {};
    const pieces = writeRoff(settings.embedded ? { ...page, header: undefined } : page, store);
    return { pieces, diagnostics, names, section };
  });
  return result && counts.error === 0 ? result : noPage(diagnostics);
}

export function noPage(diagnostics: Diagnostic[]): Outcome<never> {
  return { pieces: [], diagnostics, names: [], section: "" };
}
