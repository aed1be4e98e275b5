import { existsSync, statSync } from "node:fs";
import { convertWith } from "../../convert.js";
import { attributesFrom, type Batch, confFilesFrom, inputsFrom, runBatch } from "../batch/batch.js";
import { expandWildcards } from "../batch/wildcards.js";
import { parseArguments, sourceDate } from "../shared/arguments.js";
import { EXIT, wrongCall } from "../shared/failure.js";
import { runProgram } from "../shared/messages.js";
import { bytesOf, print, readNamed, STDERR } from "../shared/streams.js";
import { answerAbout, PROGRAM } from "../shared/usage.js";
import { ASCIIDOC_FLAGS, FLAGS, type Flags, SUMMARY } from "./flags.js";
import { shellWords } from "./shell-words.js";

/** `// a2x: -a name=value`, in the page itself. */
const OPTION_COMMENT = /^\/\/\s*a2x:(.*)$/gm;

runProgram(async (args) => {
  const { values, positionals } = parseArguments(args, FLAGS);
  if (answerAbout(values, SUMMARY, FLAGS)) return EXIT.success;
  if (positionals.length === 0) wrongCall("name a FILE");
  const inputs = inputsFrom(positionals.flatMap(expandWildcards));
  const own = inputs.map(optionsIn);
  // The command line comes last, so it wins. Pages with no options of their own share a batch.
  let status: number = EXIT.success;
  for (const options of new Set(own)) {
    const flags = parseArguments([...shellWords(options), ...args], FLAGS).values;
    status = Math.max(
      status,
      await runBatch(
        batchOf(
          flags,
          inputs.filter((_, index) => own[index] === options),
        ),
      ),
    );
  }
  return status;
});

function optionsIn(input: string): string {
  if (input.endsWith(".xml")) wrongCall(`${input}: DocBook is not read; name the AsciiDoc that it was made from`);
  const isFile = input !== "-" && existsSync(input) && statSync(input).isFile();
  const text = isFile ? new TextDecoder().decode(readNamed(input)) : "";
  return Array.from(text.matchAll(OPTION_COMMENT), ([, options]) => options).join(" ");
}

function batchOf(flags: Flags, inputs: string[]): Batch {
  const { format, doctype = "manpage", backend } = flags;
  if (backend !== undefined || format !== "manpage") {
    const what = backend ? `-b ${backend}` : format ? `-f ${format}` : "with no -f, a2x writes PDF";
    wrongCall(`${what}: asciiman writes only manual pages; give -f manpage, or keep a2x for this format`);
  }
  if (doctype !== "manpage") wrongCall(`-d ${doctype}: asciiman reads only manual pages; use -d manpage`);
  if (flags["conf-file"] !== undefined) {
    print(`${PROGRAM}: warning: ${flags["conf-file"]} is Python, and is not run; give its options here\n`, STDERR);
  }
  const { values: asciidoc, positionals } = parseArguments(
    (flags["asciidoc-opts"] ?? []).flatMap(shellWords),
    ASCIIDOC_FLAGS,
  );
  if (positionals.length > 0) wrongCall(`--asciidoc-opts holds "${positionals[0]}", which is no option`);
  return {
    inputs,
    convert: (source, settings) => convertWith(source, settings, bytesOf),
    settings: {
      dialect: "asciidoc-py",
      attributes: Object.fromEntries(attributesFrom([...(asciidoc.attribute ?? []), ...(flags.attribute ?? [])])),
      confFiles: confFilesFrom(asciidoc["conf-file"]),
      onlyNamedConfFiles: asciidoc["no-conf"],
      defaultDate: sourceDate(),
    },
    safeMode: asciidoc.safe || flags.safe ? "safe" : "unsafe",
    destination: flags["dry-run"]
      ? undefined
      : { folder: flags["destination-dir"], besideSource: true, extension: "man" },
    format: "text",
    reportsTo: STDERR,
    warnings: "show",
    printsTimes: flags.verbose,
  };
}
