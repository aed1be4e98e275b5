import type { Values } from "../shared/arguments.js";

export const SUMMARY = `[OPTION]... EXECUTABLE
Make a manual page from what a program prints for --help and --version.`;

// biome-ignore format: a flag on each line
export const FLAGS = {
  name: { heading: "The page", short: "n", value: "TEXT", help: "what the program does, for NAME" },
  section: { short: "s", value: "SECTION", help: "the section of the manual (default: 1)" },
  manual: { short: "m", value: "TEXT", help: "the manual's title, for the header" },
  source: { short: "S", value: "TEXT", help: "the program's origin, for the footer" },
  include: { short: "i", value: "FILE", multiple: true, help: "add the roff in FILE" },
  "opt-include": { short: "I", value: "FILE", multiple: true, help: "the same, if FILE exists" },
  "info-page": { short: "p", value: "NAME", help: "point to this Texinfo manual" },
  "no-info": { short: "N", help: "point to no Texinfo manual" },
  libtool: { short: "l", help: 'drop "lt-" from the program\'s name' },

  "bold-refs": { short: "b", help: "make references such as ls(1) bold" },
  "loose-indent": {},

  "help-option": { heading: "The program", short: "h", value: "OPTION", help: "ask for help with OPTION, not --help" },
  "version-option": { short: "v", value: "OPTION", help: "ask for the version with OPTION" },
  "version-string": { value: "TEXT", help: "take this version, and do not ask" },
  "help-file": { own: true, value: "FILE", help: "read the help from FILE, and do not ask" },
  "version-file": { own: true, value: "FILE", help: "read the version from FILE, and do not ask" },
  emulator: { own: true, value: "WORD", multiple: true, help: "put WORD before the program's command line" },
  "no-discard-stderr": { synonym: "nodiscard-stderr", help: "read the program's standard error too" },
  "discard-stderr": { sets: ["no-discard-stderr", false], help: "do not, which is the default" },
  subcommands: { own: true, value: "[A,B]", help: "add each command, with -D as a page of its own" },
  locale: { short: "L", value: "LOCALE", help: "run the program in LOCALE (default: C)" },

  output: { heading: "Output", short: "o", value: "FILE", help: "write FILE, not standard output" },
  "destination-dir": { own: true, short: "D", value: "DIR", help: "write each page to DIR/NAME.SECTION" },
  html: { own: true, help: "write HTML, as a FILE that ends in .html does" },
  adoc: { own: true, help: "write AsciiDoc, not roff" },
  help: { help: "print this help" },
  version: { help: "print the version" },
} as const;

export type Flags = Values<typeof FLAGS>;
