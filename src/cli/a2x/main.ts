import { webOutput } from "../batch/backends.js";
import { runBatch } from "../batch/batch.js";
import { attributesFrom, confFilesFrom, inputsFrom } from "../batch/operands.js";
import type { Batch, Order } from "../batch/request.js";
import { expandWildcards } from "../batch/wildcards.js";
import { parseArguments, sourceDate, type Values } from "../shared/arguments.js";
import { EXIT, Failure, wrongCall } from "../shared/failure.js";
import { printNotice, runProgram } from "../shared/messages.js";
import { answerAbout } from "../shared/usage.js";
import { optionCommentsIn } from "./comments.js";
import { ASCIIDOC_FLAGS, FLAGS, type Flags, SUMMARY } from "./flags.js";
import { shellWords } from "./shell-words.js";

runProgram(async (args) => {
  const { values: flags, positionals } = parseArguments(args, FLAGS);
  if (answerAbout(flags, SUMMARY, FLAGS)) return EXIT.success;
  if (positionals.length === 0) wrongCall("name a FILE");
  const inputs = inputsFrom(positionals.flatMap(expandWildcards));
  const docbook = inputs.find((input) => input.endsWith(".xml"));
  if (docbook) wrongCall(`${docbook}: DocBook is not read; name the AsciiDoc that it was made from`);
  if (flags["conf-file"] !== undefined)
    printNotice(`${flags["conf-file"]} is Python, and is not run; give its options here`);

  // A page may still name the format.
  const order = orderOf({ format: "manpage", ...flags });
  const amend: Batch["amend"] = (source, file, report) => {
    const comments = optionCommentsIn(source, file);
    if (!comments) return flags.format ? order : orderOf(flags);
    try {
      return orderOf(withOwnOptions(flags, comments.words, order.safeMode !== "unsafe"));
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      return report.refuse("options", `in the a2x comment: ${error.message}`, comments.line);
    }
  };
  return runBatch({ ...order, inputs, amend, printsTimes: flags.verbose });
});

/** The two are parsed apart, so that no word of the page takes one of the command line for its value. */
function withOwnOptions(given: Flags, words: string[], isSafe: boolean): Flags {
  const { values: own, positionals } = parseArguments(words, FLAGS);
  if (positionals.length > 0) wrongCall(`"${positionals[0]}" is no option`);
  const asciidoc = asciidocOptionsOf(own);
  if (isSafe && (own["destination-dir"] ?? asciidoc["conf-file"]) !== undefined)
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

function orderOf(flags: Flags): Order {
  const { format, backend, stylesheet } = flags;
  const asciidoc = asciidocOptionsOf(flags);
  const doctype = flags.doctype ?? asciidoc.doctype;
  // a2x makes its web pages of DocBook, so the page sees that backend.
  const web = format === "xhtml" ? { ...webOutput(format, doctype), backend: "docbook45" } : undefined;
  if (backend !== undefined || (format !== "manpage" && !web)) {
    const what = backend ? `-b ${backend}` : format ? `-f ${format}` : "with no -f, a2x writes PDF";
    wrongCall(`${what}: asciiman writes only -f manpage and -f xhtml; keep a2x for this format`);
  }
  if (!web && (flags.doctype ?? "manpage") !== "manpage")
    wrongCall(`-d ${doctype}: only HTML can be an article; use -d manpage`);
  const attributes = [
    ...(web && stylesheet ? ["linkcss", `stylesheet=${stylesheet}`] : []),
    ...(asciidoc["section-numbers"] ? ["numbered"] : []),
    ...(asciidoc.attribute ?? []),
    ...(flags.attribute ?? []),
  ];
  return {
    settings: {
      dialect: "asciidoc-py",
      attributes: Object.fromEntries(attributesFrom(attributes)),
      confFiles: confFilesFrom(asciidoc["conf-file"]),
      onlyNamedConfFiles: asciidoc["no-conf"],
      ...web,
      ...sourceDate(),
    },
    safeMode: asciidoc.safe || flags.safe ? "safe" : "unsafe",
    destination: flags["dry-run"]
      ? undefined
      : { folder: flags["destination-dir"], besideSource: true, suffix: web && ".html", space: "_" },
  };
}
