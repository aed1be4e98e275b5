// The file between `asciidoc -b docbook` and `xmlto man`. It is XML that carries the finished page, and no DocBook.

import { noReading, type Outcome, type Reading } from "../../convert/reading.js";
import { Report } from "../../diagnostics/report.js";
import type { Settings } from "../../parse/contracts/context.js";
import { firstLineOf } from "../../parse/read/lines.js";
import type { Batch } from "../batch/request.js";
import { wrongCall } from "../shared/failure.js";

/**
 * Given an entry with no text, DocBook's stylesheets would succeed and write an empty page.
 * They cannot write a file with a name this long, so they fail, and print the name.
 */
const WARNING =
  "This file is not DocBook. It was written by asciiman in place of asciidoc or asciidoctor and it holds a finished " +
  "manual page. Only the xmlto or the a2x in the stand-ins folder of asciiman can take that page out. " +
  "Put that folder first on the PATH of the whole build or else use the real tools for both steps.";

/** What `carrierOf` writes. Groups: the section, the list of names and the roff. */
const PAGE = /<asciiman-page section="([^"]*)">((?:\s*<name>[^<]*<\/name>)*)\s*<roff>([^<]*)<\/roff>/;

export function isDocBook(backend: string): boolean {
  return /^docbook(?:45|5)?$/.test(backend);
}

/** Makes a batch write carriers in place of its manual pages. */
export function forXmlto(batch: Batch, doctype = "manpage"): Batch {
  if (doctype !== "manpage" || batch.settings.embedded)
    wrongCall(
      "asciiman writes no DocBook, but only a whole manual page for its own xmlto; keep the real tool for this",
    );
  const { read, destination } = batch;
  return {
    ...batch,
    destination: destination && { ...destination, suffix: ".xml" },
    read(source, settings) {
      const reading = read(source, settings);
      return {
        ...reading,
        write(store) {
          const page = reading.write((roff) => roff);
          return { ...page, pieces: page.pieces.length > 0 ? [store(carrierOf(page))] : [] };
        },
      };
    },
  };
}

function carrierOf({ section, names, pieces }: Outcome<string>): string {
  const encoded = (text: string): string =>
    text.replace(/[&<>"]|[^\t\n -\ufffd]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  return `<?xml version="1.0" encoding="UTF-8"?>
<refentry>
<refnamediv><refname>${WARNING}</refname></refnamediv>
<asciiman-page section="${encoded(section)}">
${names.map((name) => `<name>${encoded(name)}</name>\n`).join("")}<roff>${encoded(pieces.join(""))}</roff>
</asciiman-page>
</refentry>
`;
}

export function readCarrier(source: Uint8Array, { file = "" }: Settings): Reading {
  const decoded = (text: string): string => text.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));
  const [, encodedSection = "", list = "", roff] = PAGE.exec(new TextDecoder().decode(source)) ?? [];
  if (roff === undefined) {
    const report = new Report();
    const advice = "run the real xmlto on it, or make this file anew with asciiman's asciidoc or asciidoctor";
    report.error("docbook", `asciiman reads no DocBook; ${advice}`, firstLineOf(file));
    return noReading(report.diagnostics);
  }
  const names = Array.from(list.matchAll(/<name>([^<]*)/g), ([, name = ""]) => decoded(name));
  const page = { names, section: decoded(encodedSection) };
  return {
    ...noReading([]),
    ...page,
    write: (store) => ({ ...page, diagnostics: [], pieces: [store(decoded(roff))] }),
  };
}
