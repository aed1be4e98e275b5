import { type Arguments, parseArguments } from "./arguments.js";

const FLAGS = {
  name: { type: "string", short: "n" },
  section: { type: "string", short: "s" },
  manual: { type: "string", short: "m" },
  source: { type: "string", short: "S" },
  locale: { type: "string", short: "L" },
  include: { type: "string", short: "i", multiple: true },
  "opt-include": { type: "string", short: "I", multiple: true },
  output: { type: "string", short: "o" },
  "info-page": { type: "string", short: "p" },
  "no-info": { type: "boolean", short: "N" },
  libtool: { type: "boolean", short: "l" },
  "help-option": { type: "string", short: "h" },
  "version-option": { type: "string", short: "v" },
  "version-string": { type: "string" },
  "no-discard-stderr": { type: "boolean" },
  "help-file": { type: "string" },
  "version-file": { type: "string" },
  adoc: { type: "boolean" },
  help: { type: "boolean" },
  version: { type: "boolean" },
} as const;

export type Flags = Arguments<typeof FLAGS>["values"];

export function parseFlags(args: string[]): Arguments<typeof FLAGS> {
  return parseArguments(args, FLAGS);
}

export const USAGE = `Usage: asciiman-help2man [OPTION]... EXECUTABLE
Make a manual page from what a program prints for --help and --version.

The page:
  -n, --name=TEXT              what the program does, for NAME
  -s, --section=SECTION        the section of the manual (default: 1)
  -m, --manual=TEXT            the manual's title, for the header
  -S, --source=TEXT            the program's origin, for the footer
  -i, --include=FILE           add the roff in FILE
  -I, --opt-include=FILE       the same, if FILE exists
  -p, --info-page=NAME         point to this Texinfo manual
  -N, --no-info                point to no Texinfo manual
  -l, --libtool                drop "lt-" from the program's name

The program:
  -h, --help-option=OPTION     ask for help with OPTION, not --help
  -v, --version-option=OPTION  ask for the version with OPTION, not --version
      --version-string=TEXT    take this version, and do not ask
      --help-file=FILE         read the help from FILE, and do not ask
      --version-file=FILE      read the version from FILE, and do not ask
      --no-discard-stderr      read the program's standard error too
  -L, --locale=LOCALE          run the program in LOCALE (default: C)

Output:
  -o, --output=FILE            write FILE, not standard output
      --adoc                   write AsciiDoc, not roff
      --help                   print this help
      --version                print the version

Exit status: 0 on success, 1 for a fault in the program or a file, and 2 for a
wrong call.
`;
