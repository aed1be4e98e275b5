// Turns asciiman's flags into a batch.

import type { Settings } from "../../contracts/context.js";
import { RULES } from "../../diagnostics/rules.js";
import { attributesFrom, confFilesFrom, inputsFrom } from "../batch/operands.js";
import type { Batch, Destination } from "../batch/request.js";
import { expandWildcards } from "../batch/wildcards.js";
import { oneOf, sourceDate } from "../shared/arguments.js";
import { FORMATS } from "../shared/messages.js";
import { readNamedText, STDERR, STDOUT } from "../shared/streams.js";
import { converterFor } from "./converters.js";
import type { Flags } from "./flags.js";
import { refuseDestination, refuseFlags } from "./refusals.js";

export function batchOf(flags: Flags, positionals: string[]): Batch {
  const list = flags["files-from"];
  const named = positionals.length > 0 || list !== undefined ? positionals.flatMap(expandWildcards) : ["-"];
  refuseFlags(flags, named);
  const inputs = inputsFrom([...named, ...(list === undefined ? [] : namesInList(list))]);
  const destination = flags.check || flags.preview ? undefined : destinationOf(flags);
  const buildFiles = { depfile: flags.depfile, manifest: flags.manifest, omitsEmptyRules: flags["no-empty-rules"] };
  if (destination) refuseDestination(destination, buildFiles, inputs);

  const levels = ["info", "warn", "warning", "error", "fatal"];
  const level = oneOf("--failure-level", flags["failure-level"] ?? "error", levels);
  const failsOnWarning = flags.check || (level !== "error" && level !== "fatal");
  const safeMode = flags["safe-mode"] ?? (flags.safe ? "safe" : "unsafe");
  return {
    inputs,
    alsoRead: list === undefined ? [] : [list],
    buildFiles: destination && buildFiles,
    settings: settingsOf(flags),
    safeMode: oneOf("-S", safeMode, ["unsafe", "safe", "server", "secure"]),
    baseDir: flags["base-dir"],
    destination,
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
  return {
    attributes: Object.fromEntries([...environmentAttributes(), ...attributesFrom(flags.attribute ?? [])]),
    dialect:
      flags.dialect === undefined
        ? undefined
        : oneOf("--dialect", flags.dialect, ["asciidoctor", "asciidoc-py"] as const),
    confFiles: confFilesFrom(flags["conf-file"]),
    embedded: flags.embedded || flags["no-header-footer"],
    encoding: flags.encoding,
    ...sourceDate(),
    ignoredRules: (flags.ignore ?? [])
      .flatMap((list) => list.split(","))
      .map((rule) => oneOf("--ignore", rule.trim(), RULES)),
  };
}

function destinationOf(flags: Flags): Destination {
  const isAsciidoctorCall = flags.backend !== undefined || flags.attribute?.includes("backend=manpage") === true;
  return {
    file: flags["out-file"],
    folder: flags["destination-dir"],
    sourceDir: flags["source-dir"],
    baseDir: isAsciidoctorCall ? flags["base-dir"] : undefined,
    besideSource: isAsciidoctorCall,
    extension: flags.adoc ? "adoc" : "man",
  };
}

/** As in asciiman.awk, `asciidoc-NAME` gives a value that the document may override. */
function environmentAttributes(): [string, string][] {
  return Object.keys(process.env)
    .filter((key) => key.startsWith("asciidoc-"))
    .map((key) => [`${key.slice("asciidoc-".length)}@`, process.env[key] ?? ""]);
}
