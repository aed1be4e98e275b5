import { readPage } from "../../convert/reading.js";
import { ASCIIDOC_FLAGS } from "../asciidoc/flags.js";
import { asciidocSettings } from "../asciidoc/program.js";
import { docBookOutput, type Output, suffixFor, webOutput } from "../batch/backends.js";
import { runBatch } from "../batch/batch.js";
import { inputsFrom } from "../batch/operands.js";
import type { Batch, Order } from "../batch/request.js";
import { expandWildcards } from "../batch/wildcards.js";
import { parseArguments, type Values } from "../shared/arguments.js";
import { BeyondUs, beyondUs, Failure, wrongCall } from "../shared/failure.js";
import { realProgram } from "../shared/hand-on.js";
import { printNotice } from "../shared/messages.js";
import type { Program } from "../shared/program.js";
import { shellWords } from "../shared/shell-words.js";
import { readOrHandOn, warningOfTemplates } from "../xmlto/second-step.js";
import { optionCommentsIn } from "./comments.js";
import { FLAGS, type Flags, SUMMARY } from "./flags.js";

const REAL_TOOL = "AsciiDoc.py's a2x";

export const A2X: Program<typeof FLAGS> = { summary: SUMMARY, flags: FLAGS, isSafe, run };

function isSafe(flags: Flags): boolean {
  const words = (flags["asciidoc-opts"] ?? []).flatMap(shellWords);
  return (flags.safe ?? parseArguments(words, ASCIIDOC_FLAGS, () => {}).values.safe) === true;
}

function isDocBook(file = ""): boolean {
  return file.toLowerCase().endsWith(".xml");
}

function run(flags: Flags, operands: string[]): Promise<number> {
  if (operands.length === 0) wrongCall("name a FILE");
  const inputs = inputsFrom(operands.flatMap(expandWildcards));
  if (flags["conf-file"] !== undefined)
    printNotice(`${flags["conf-file"]} is Python, and is not run; give its options here`);

  // A page may still name the format.
  const order = orderOf({ format: "manpage", ...flags });
  const amend: Batch["amend"] = (source, file, report) => {
    // a2x also takes what asciidoc made.
    if (isDocBook(file) && flags.format !== "manpage")
      beyondUs(`${file}: of DocBook, asciiman makes only -f manpage`, REAL_TOOL);
    const comments = isDocBook(file) ? undefined : optionCommentsIn(source, file);
    if (!comments) return flags.format ? order : orderOf(flags);
    try {
      return orderOf(withOwnOptions(flags, comments.words, order.safeMode !== "unsafe"));
    } catch (error) {
      if (!(error instanceof Failure) || (error instanceof BeyondUs && realProgram())) throw error;
      return report.refuse("options", `in the a2x comment: ${error.message}`, comments.line);
    }
  };
  const read: Batch["read"] = (source, settings) =>
    (isDocBook(settings.file) ? readOrHandOn : readPage)(source, settings);
  const conclude = warningOfTemplates(flags["xsl-file"] === undefined ? [] : [flags["xsl-file"]]);
  return runBatch({ ...order, inputs, amend, read, conclude, printsTimes: flags.verbose });
}

/** The two are parsed apart, so that no word of the page takes one of the command line for its value. */
function withOwnOptions(given: Flags, words: string[], inSafeMode: boolean): Flags {
  const { values: own, positionals } = parseArguments(words, FLAGS);
  if (positionals.length > 0) wrongCall(`"${positionals[0]}" is no option`);
  const asciidoc = asciidocOptionsOf(own);
  if (inSafeMode && (own["destination-dir"] ?? asciidoc["conf-file"]) !== undefined)
    wrongCall("safe mode lets no page name a file or a folder; give that option on the command line");
  return {
    ...own,
    ...given,
    attribute: [...(own.attribute ?? []), ...(given.attribute ?? [])],
    "asciidoc-opts": [...(own["asciidoc-opts"] ?? []), ...(given["asciidoc-opts"] ?? [])],
  };
}

function asciidocOptionsOf(flags: Flags): Values<typeof ASCIIDOC_FLAGS> {
  const { values, positionals } = parseArguments((flags["asciidoc-opts"] ?? []).flatMap(shellWords), ASCIIDOC_FLAGS);
  if (positionals.length > 0) wrongCall(`--asciidoc-opts holds "${positionals[0]}", which is no option`);
  return values;
}

function outputOf({ format, backend, doctype: stated = "manpage" }: Flags, doctype: string | undefined): Output {
  if (backend !== undefined || !["manpage", "xhtml", "docbook"].includes(format ?? "")) {
    const what = backend ? `-b ${backend}` : format ? `-f ${format}` : "with no -f, a2x writes PDF";
    beyondUs(`${what}: asciiman writes only -f manpage, -f xhtml and -f docbook`, REAL_TOOL);
  }
  // a2x makes its web pages of DocBook, so the page sees that backend.
  if (format === "xhtml") return { ...webOutput(format, doctype), backend: "docbook45" };
  if (format === "docbook") return { ...docBookOutput("docbook45", doctype) };
  return stated === "manpage" ? {} : wrongCall(`-d ${stated}: roff is always a manual page; use -d manpage`);
}

function orderOf(flags: Flags): Order {
  const { stylesheet } = flags;
  const asciidoc = asciidocOptionsOf(flags);
  const output = outputOf(flags, flags.doctype ?? asciidoc.doctype);
  const styling = output.output === "html" && stylesheet ? ["linkcss", `stylesheet=${stylesheet}`] : [];
  const attribute = [...styling, ...(asciidoc.attribute ?? []), ...(flags.attribute ?? [])];
  return {
    settings: { ...asciidocSettings({ ...asciidoc, attribute }), ...output },
    safeMode: isSafe(flags) ? "safe" : "unsafe",
    destination: flags["dry-run"]
      ? undefined
      : {
          folder: flags["destination-dir"],
          besideSource: true,
          suffix: suffixFor(output),
          space: "_",
          takesResources: output.output === "html",
        },
  };
}
