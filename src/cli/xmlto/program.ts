import { runBatch } from "../batch/batch.js";
import { beyondUs, wrongCall } from "../shared/failure.js";
import type { Program } from "../shared/program.js";
import { readOrHandOn, warningOfTemplates } from "./second-step.js";

const SUMMARY = `[OPTION]... man FILE
Write the manual page that FILE holds in DocBook.`;

const FLAGS = {
  "output-dir": { heading: "Options", short: "o", value: "DIR", help: "write to DIR, not to the current folder" },
  help: { help: "print this help" },
  version: { help: "print the release of xmlto" },
  // These steer tools that do not run here.
  stylesheet: { short: "x", value: "FILE" },
  fragment: { short: "m", value: "FILE", multiple: true },
  "postprocessor-opts": { short: "p", value: "OPTIONS" },
  stringparam: { value: "NAME=VALUE" },
  searchpath: { value: "PATH" },
  verbose: { short: "v" },
  extensions: {},
  noautosize: {},
  noclean: {},
  noextensions: {},
  profile: {},
  "skip-validation": {},
  "with-dblatex": {},
  "with-fop": {},
} as const;

export const XMLTO: Program<typeof FLAGS> = {
  summary: SUMMARY,
  flags: FLAGS,
  run(flags, [format, ...inputs]) {
    if (inputs.length !== 1) wrongCall("name a FORMAT and one FILE");
    if (format !== "man") beyondUs(`${format}: asciiman writes only man from XML`);
    const destination = { folder: flags["output-dir"] ?? ".", besideSource: false, space: "_" };
    const stylesheets = [...(flags.stylesheet === undefined ? [] : [flags.stylesheet]), ...(flags.fragment ?? [])];
    const conclude = warningOfTemplates(stylesheets);
    return runBatch({ inputs, read: readOrHandOn, conclude, settings: {}, safeMode: "unsafe", destination });
  },
};
