// Turns asciiman's flags into a batch.

import { RULES } from "../../diagnostics/rules.js";
import { call } from "../../host/index.js";
import type { Settings } from "../../parse/contracts/context.js";
import { docBookOutput, isWebPageName, type Output, suffixFor, webOutput } from "../batch/backends.js";
import { attributesFrom, confFilesFrom, inputsFrom } from "../batch/operands.js";
import type { Batch, Destination } from "../batch/request.js";
import { expandWildcards } from "../batch/wildcards.js";
import { oneOf, sourceDate } from "../shared/arguments.js";
import { beyondUs, wrongCall } from "../shared/failure.js";
import { FORMATS } from "../shared/messages.js";
import { readNamedText, STDERR, STDOUT } from "../shared/streams.js";
import { converterFor } from "./converters.js";
import type { Flags } from "./flags.js";
import { refuseDestination, refuseFlags, refuseIndex } from "./refusals.js";

export function batchOf(flags: Flags, positionals: string[]): Batch {
  const list = flags["files-from"];
  const named = positionals.length > 0 || list !== undefined ? positionals.flatMap(expandWildcards) : ["-"];
  refuseFlags(flags, named);
  const inputs = inputsFrom([...named, ...(list === undefined ? [] : namesInList(list))]);
  const backend = backendOf(flags);
  const output = outputOf(backend ?? (isWebPageName(flags["out-file"]) ? "html5" : "manpage"), flags);
  const destination = flags.check || flags.preview ? undefined : destinationOf(flags, backend !== undefined, output);
  const buildFiles = { depfile: flags.depfile, manifest: flags.manifest, omitsEmptyRules: flags["no-empty-rules"] };
  if (destination) refuseDestination(destination, buildFiles, inputs);
  if (destination && flags.index) refuseIndex(destination, output.output === "html", inputs);

  const levels = ["info", "warn", "warning", "error", "fatal"];
  const level = oneOf("--failure-level", flags["failure-level"] ?? "error", levels);
  const failsOnWarning = flags.check || (level !== "error" && level !== "fatal");
  return {
    inputs,
    alsoRead: list === undefined ? [] : [list],
    buildFiles: destination && buildFiles,
    settings: { ...settingsOf(flags), ...output },
    safeMode: oneOf("-S", flags["safe-mode"] ?? "unsafe", ["unsafe", "safe", "server", "secure"]),
    baseDir: flags["base-dir"],
    destination,
    index: flags.index,
    format: oneOf("--format", flags.format ?? "text", FORMATS),
    reportsTo: flags.check ? STDOUT : STDERR,
    warnings: failsOnWarning ? "fail" : flags.quiet ? "hide" : "show",
    printsTimes: flags.timings,
    ...converterFor(flags),
  };
}

function namesInList(list: string): string[] {
  return readNamedText(list).split(/\r?\n/).filter(Boolean);
}

function settingsOf(flags: Flags): Settings {
  const numbering = flags["section-numbers"] ? ["sectnums"] : [];
  return {
    attributes: Object.fromEntries([
      ...environmentAttributes(),
      ...attributesFrom([...numbering, ...(flags.attribute ?? [])]),
    ]),
    dialect:
      flags.dialect === undefined
        ? undefined
        : oneOf("--dialect", flags.dialect, ["asciidoctor", "asciidoc-py"] as const),
    confFiles: confFilesFrom(flags["conf-file"]),
    embedded: flags.embedded || flags["no-header-footer"],
    encoding: flags.encoding,
    lacksExtensions: flags.require !== undefined,
    ...sourceDate(),
    ignoredRules: (flags.ignore ?? [])
      .flatMap((list) => list.split(","))
      .map((rule) => oneOf("--ignore", rule.trim(), RULES)),
  };
}

function backendOf(flags: Flags): string | undefined {
  // Another value of the attribute has always been passed over.
  return flags.backend ?? /^(?:manpage|x?html5?)$/.exec(backendAttribute(flags) ?? "")?.[0];
}

export function backendAttribute({ attribute = [] }: Flags): string | undefined {
  return new Map(attributesFrom(attribute)).get("backend") || undefined;
}

function outputOf(backend: string, { doctype, preview, adoc }: Flags): Output {
  const other = webOutput(backend, doctype) ?? docBookOutput(backend, doctype);
  if (other && preview) wrongCall(`--preview shows a manual page, not ${other.output === "html" ? "HTML" : "DocBook"}`);
  if (other) return adoc ? {} : other;
  if (backend !== "manpage") beyondUs(`-b ${backend}: asciiman writes only manpage, html5 and docbook5`, "asciidoctor");
  if ((doctype ?? backend) !== "manpage")
    wrongCall(`-d ${doctype}: roff is always a manual page; use -d manpage, or -b html5`);
  return {};
}

function destinationOf(flags: Flags, isAsciidoctorCall: boolean, output: Output): Destination {
  return {
    file: flags["out-file"],
    folder: flags["destination-dir"],
    sourceDir: flags["source-dir"],
    baseDir: isAsciidoctorCall ? flags["base-dir"] : undefined,
    besideSource: isAsciidoctorCall,
    suffix: flags.adoc ? ".adoc" : suffixFor(output),
  };
}

/** As in asciiman.awk, `asciidoc-NAME` gives a value that the document may override. */
function environmentAttributes(): [string, string][] {
  return Object.keys(call.variables())
    .filter((key) => key.startsWith("asciidoc-"))
    .map((key) => [`${key.slice("asciidoc-".length)}@`, call.variable(key) ?? ""]);
}
