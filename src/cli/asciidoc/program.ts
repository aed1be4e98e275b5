import { readPage } from "../../convert/reading.js";
import type { Settings } from "../../parse/contracts/context.js";
import { docBookOutput, suffixFor, webOutput } from "../batch/backends.js";
import { runBatch } from "../batch/batch.js";
import { attributesFrom, confFilesFrom, inputsFrom } from "../batch/operands.js";
import { sourceDate } from "../shared/arguments.js";
import { beyondUs, wrongCall } from "../shared/failure.js";
import type { Program } from "../shared/program.js";
import { ASCIIDOC_FLAGS, type AsciidocFlags, SUMMARY } from "./flags.js";

export const ASCIIDOC: Program<typeof ASCIIDOC_FLAGS> = {
  summary: SUMMARY,
  flags: ASCIIDOC_FLAGS,
  isSafe: (flags) => flags.safe === true,
  run(flags, operands) {
    if (operands.length === 0) wrongCall("name a FILE");
    const { backend = "html", doctype } = flags;
    const output =
      webOutput(backend, doctype) ??
      docBookOutput(backend, doctype, "docbook45") ??
      beyondUs(`-b ${backend}: asciiman writes only html and docbook`, "AsciiDoc.py");
    return runBatch({
      inputs: inputsFrom(operands),
      read: readPage,
      settings: { ...asciidocSettings(flags), ...output, embedded: flags["no-header-footer"] },
      safeMode: flags.safe ? "safe" : "unsafe",
      destination: { file: flags["out-file"], besideSource: true, suffix: suffixFor(output) },
    });
  },
};

export function asciidocSettings(flags: AsciidocFlags): Settings {
  const numbering = flags["section-numbers"] ? ["numbered"] : [];
  // Unlike Asciidoctor, AsciiDoc.py also drops the space before a value.
  const attributes = (flags.attribute ?? []).map((text) => text.replace(/=\s*/, "="));
  return {
    dialect: "asciidoc-py",
    attributes: Object.fromEntries(attributesFrom([...numbering, ...attributes])),
    confFiles: confFilesFrom(flags["conf-file"]),
    onlyNamedConfFiles: flags["no-conf"],
    ...sourceDate(),
  };
}
