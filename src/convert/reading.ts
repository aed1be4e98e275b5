// Joins the stages.

import { attempt, type Diagnostic } from "../diagnostics/report.js";
import { AsciiDocPy } from "../parse/asciidoc-py/dialect.js";
import { parseDocument } from "../parse/blocks/document.js";
import { Context, type Settings } from "../parse/contracts/context.js";
import { decode } from "../parse/read/decode.js";
import { firstLineOf } from "../parse/read/lines.js";
import { writeRoff } from "../write/roff/page.js";
import { docBookOf } from "./to-docbook.js";
import { type Manual, writeWebPage } from "./web-page.js";

/** Characters, more than any header has. */
const HEADER_LENGTH = 5000;

/** A page whose header is read, so that the pages of a run can know each other's names before any is written. */
export interface Reading {
  title: string;
  names: string[];
  section: string;
  /** What the page wants its file to end in. */
  suffix: string | undefined;
  /** Reads the rest, once. `store` gets each piece of output as soon as it is written. */
  write<Piece>(store: (text: string) => Piece, manual?: Manual): Outcome<Piece>;
}

export interface Outcome<Piece> {
  /** None after an error. */
  pieces: Piece[];
  diagnostics: Diagnostic[];
  names: string[];
  section: string;
}

export function readPage(source: string | Uint8Array, settings: Settings): Reading {
  const { file = "<input>", encoding, output, doctype } = settings;
  const { dialect = settings.confFiles?.length ? "asciidoc-py" : "asciidoctor" } = settings;
  const context = new Context(settings, dialect === "asciidoc-py" ? (each) => new AsciiDocPy(each) : undefined);
  const { report } = context;
  let text = "";
  const page = attempt(() => {
    context.spend("input", source.length, firstLineOf(file));
    text = decode(source, file, report, encoding);
    return parseDocument(context, text, file);
  });
  if (!page) {
    const isNoManualPage = ["title", "name"].includes(report.diagnostics.at(-1)?.rule ?? "");
    const other = isNoManualPage && doctype === undefined ? otherDoctype(text, settings) : undefined;
    return other ? readPage(source, { ...settings, doctype: other }) : noReading(report.diagnostics);
  }
  const { title = "", names = [], section = "" } = page.header ?? {};
  return {
    title,
    names,
    section,
    suffix: page.attributes.get("outfilesuffix"),
    write(store, manual) {
      const { embedded } = settings;
      const pieces = attempt(() => {
        if (output === "docbook") return [store(docBookOf(page, context, file))];
        if (output !== "html") return writeRoff(embedded ? { ...page, header: undefined } : page, store);
        return writeWebPage(page, context, file, store, manual);
      });
      const { diagnostics, counts } = report;
      return pieces && counts.error === 0 ? { pieces, diagnostics, names, section } : noPage(diagnostics);
    },
  };
}

/** What a document that is no manual page can be instead. */
function otherDoctype(text: string, { output = "roff", attributes }: Settings): Settings["doctype"] {
  const stated = attributes?.doctype ?? /^:doctype: +(\w+)/m.exec(text.slice(0, HEADER_LENGTH))?.[1];
  if (output === "roff" || (output === "docbook" && stated === "manpage")) return undefined;
  return stated === "book" ? stated : "article";
}

export function noReading(diagnostics: Diagnostic[]): Reading {
  return { title: "", names: [], section: "", suffix: undefined, write: () => noPage(diagnostics) };
}

export function noPage(diagnostics: Diagnostic[]): Outcome<never> {
  return { pieces: [], diagnostics, names: [], section: "" };
}
