// The answers to --help and --version.
import type { Flag, FlagTable } from "./arguments.js";
import { identity, VERSION } from "./identity.js";
import { print } from "./streams.js";

const TEXT_COLUMN = 32;
const EXIT_STATUS = "Exit status: 0 on success, 1 for a fault in the input or a file, and 2 for a\nwrong call.";

export function printHelp(summary: string, table: FlagTable): void {
  const { name, standsIn } = identity;
  const notice = standsIn ? `\nThis is asciiman ${VERSION}, which stands in for ${name}.\n` : "";
  const lines = Object.entries(table).map(([long, flag]) => describe(long, flag));
  print(`Usage: ${name} ${summary}\n${notice}${lines.join("")}\n${EXIT_STATUS}\n`);
}

export function printVersion(): void {
  print(`${identity.standsIn ?? `${identity.name} ${VERSION}`}\n`);
}

function describe(name: string, { short, value, help, heading }: Flag): string {
  if (!help) return "";
  const term = `  ${short ? `-${short},` : "   "} --${name}${value ? value.replace(/^\[?/, "$&=") : ""}`;
  const text = help.replaceAll("\n", `\n${" ".repeat(TEXT_COLUMN + 2)}`);
  return `${heading ? `\n${heading}:\n` : ""}${term.padEnd(TEXT_COLUMN - 2)}  ${text}\n`;
}
