// The programs under the names of the old tools. Each answers --version as the release that it follows.

import { call } from "../../host/index.js";
import { A2X } from "../a2x/program.js";
import { ASCIIDOC } from "../asciidoc/program.js";
import { backendAttribute } from "../asciiman/options.js";
import { ASCIIMAN, runAsciiman } from "../asciiman/program.js";
import { HELP2MAN } from "../help2man/program.js";
import type { FlagTable } from "../shared/arguments.js";
import { wrongCall } from "../shared/failure.js";
import { VERSION } from "../shared/identity.js";
import { type Program, runProgram } from "../shared/program.js";
import { XMLTO } from "../xmlto/program.js";

/** Unlike asciiman, it writes HTML beside the source unless it is told otherwise. */
const ASCIIDOCTOR: typeof ASCIIMAN = {
  ...ASCIIMAN,
  summary: "[OPTION]... FILE...\nConvert AsciiDoc to web pages or, with -b manpage, to manual pages.",
  run(flags, operands) {
    if (operands.length === 0 && !flags.verbose && flags["files-from"] === undefined) wrongCall("name a FILE");
    const backend = flags.backend ?? backendAttribute(flags);
    return runAsciiman({ ...flags, backend: backend ?? "html5" }, operands, backend === undefined);
  },
};

const RUNTIME = `Runtime Environment (asciiman ${VERSION} on ${call.runtime})`;

export const STAND_INS: Record<string, [Program<FlagTable>, version: string]> = {
  asciidoctor: [ASCIIDOCTOR, `Asciidoctor 2.0.26 [https://asciidoctor.org]\n${RUNTIME}`],
  asciidoc: [ASCIIDOC, "asciidoc 10.2.0"],
  a2x: [A2X, "a2x 10.2.0"],
  help2man: [HELP2MAN, `GNU help2man 1.49.3\n\nThis is asciiman ${VERSION}, which stands in for it.`],
  xmlto: [XMLTO, "xmlto version 0.0.28"],
};

export function standIn(name: string): void {
  const [program, standsIn] = STAND_INS[name] as [Program<FlagTable>, string];
  runProgram(program, { name, standsIn });
}
