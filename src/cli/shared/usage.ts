// The answers to --help and --version.
import type { Flag, FlagTable } from "./arguments.js";
import { print } from "./streams.js";

/** The build puts these here. */
declare const PROGRAM_NAME: string;
declare const PACKAGE_VERSION: string;

export const PROGRAM: string = PROGRAM_NAME;

const TEXT_COLUMN = 32;
const EXIT_STATUS = "Exit status: 0 on success, 1 for a fault in the input or a file, and 2 for a\nwrong call.";

/** Returns whether the flags asked for either. `summary` goes on from the program's name in the usage line. */
export function answerAbout(flags: { help?: boolean; version?: boolean }, summary: string, table: FlagTable): boolean {
  if (flags.help) {
    const lines = Object.entries(table).map(([name, flag]) => describe(name, flag));
    print(`Usage: ${PROGRAM} ${summary}\n${lines.join("")}\n${EXIT_STATUS}\n`);
  } else if (flags.version) {
    print(`${PROGRAM} ${PACKAGE_VERSION}\n`);
  }
  return flags.help === true || flags.version === true;
}

function describe(name: string, { short, value, help, heading }: Flag): string {
  if (!help) return "";
  const term = `  ${short ? `-${short},` : "   "} --${name}${value ? value.replace(/^\[?/, "$&=") : ""}`;
  const text = help.replaceAll("\n", `\n${" ".repeat(TEXT_COLUMN + 2)}`);
  return `${heading ? `\n${heading}:\n` : ""}${term.padEnd(TEXT_COLUMN - 2)}  ${text}\n`;
}
