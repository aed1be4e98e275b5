// Puts the check and the .cli importer round the plain conversion, where the flags ask for them.

import { HelpComparison } from "../../check/against-help.js";
import { Checker } from "../../check/checker.js";
import { noPage, noReading, type Reading, readPage } from "../../convert/reading.js";
import { LIMITS } from "../../diagnostics/limits.js";
import { attempt, Report } from "../../diagnostics/report.js";
import { basename } from "../../host/index.js";
import { cliToAsciiDoc } from "../../import/cli-file/page.js";
import { helpLines } from "../../import/help/layout/lines.js";
import type { Settings } from "../../parse/contracts/context.js";
import { decode } from "../../parse/read/decode.js";
import { firstLineOf, splitLines } from "../../parse/read/lines.js";
import type { Batch } from "../batch/request.js";
import { oneOf } from "../shared/arguments.js";
import { Failure } from "../shared/failure.js";
import { displayName, readNamed } from "../shared/streams.js";
import type { Flags } from "./flags.js";

export function converterFor(flags: Flags): Pick<Batch, "read" | "conclude"> {
  const from = oneOf("--from", flags.from ?? "adoc", ["adoc", "cli"]);
  const ignored = (flags["ignore-option"] ?? []).flatMap((list) => list.split(","));
  const help =
    flags["against-help"] === undefined ? undefined : new HelpComparison(readHelpFile(flags["against-help"]), ignored);
  const read: Batch["read"] = (source, plain) => {
    const settings: Settings = flags.check ? { ...plain, watch: (context) => new Checker(context, help) } : plain;
    return from === "cli" ? readCliFile(source, settings, flags.adoc === true) : readPage(source, settings);
  };
  return { read, conclude: (pages) => help?.undocumented(pages) ?? [] };
}

function readHelpFile(input: string): string[] {
  const [file, report] = [displayName(input), new Report()];
  const lines = attempt(() => helpLines(decode(readNamed(input), file, report)));
  if (lines?.some(Boolean)) return lines;
  throw new Failure(`${file} holds no help text; if the program prints it on standard error, add 2>&1`);
}

function readCliFile(source: Uint8Array, settings: Settings, keepsAsciiDoc: boolean): Reading {
  const { file = "", encoding, attributes, ignoredRules } = settings;
  const report = new Report((rule) => ignoredRules?.includes(rule) === true);
  const program =
    attributes?.manname ?? (file === displayName("-") ? undefined : basename(file).replace(/(?<=.)\.cli$/, ""));
  const asciidoc = attempt(() => {
    const start = firstLineOf(file);
    if (!program) return report.refuse("cli-file", "standard input has no name; give one with -a manname=NAME", start);
    if (source.length > LIMITS.imported)
      report.refuse("limit", `the file is larger than ${LIMITS.imported >> 20} MiB`, start);
    return cliToAsciiDoc(splitLines(decode(source, file, report, encoding), file), file, program, report);
  });
  const { diagnostics, counts } = report;
  if (!asciidoc || counts.error > 0) return noReading(diagnostics);
  if (keepsAsciiDoc)
    return { ...noReading([]), write: (store) => ({ ...noPage(diagnostics), pieces: [store(asciidoc)] }) };
  const reading = readPage(asciidoc, settings);
  return {
    ...reading,
    write(store, manual) {
      const page = reading.write(store, manual);
      return { ...page, diagnostics: [...diagnostics, ...page.diagnostics] };
    },
  };
}
