import type { Values } from "../shared/arguments.js";

export const SUMMARY = `[OPTION]... [FILE]...
Convert AsciiDoc to manual pages, for man or for the web.
With no FILE, or when FILE is -, read standard input.`;

// biome-ignore format: a flag on each line
export const FLAGS = {
  attribute: { heading: "Input", short: "a", value: "NAME[=VALUE]", multiple: true, help: "set an attribute; NAME! unsets it" },
  "base-dir": { short: "B", value: "DIR", help: "find the page's includes in DIR" },
  "files-from": { own: true, value: "LIST", help: "also read each file named in LIST" },
  encoding: { own: true, value: "NAME", help: "read files in this encoding, not in UTF-8" },
  from: { own: true, value: "FORMAT", help: "read adoc (the default) or cli" },
  dialect: { own: true, value: "NAME", help: "read as asciidoctor (the default) or as\nasciidoc-py, which a2x runs" },
  "conf-file": { own: true, value: "FILE", multiple: true, help: "read as asciidoc-py, with this .conf file" },
  safe: { sets: ["safe-mode", "safe"], help: "keep includes in the base directory, and\nrefuse raw roff" },
  "safe-mode": { short: "S", value: "MODE", help: "unsafe (the default), safe, server or secure" },

  "out-file": { heading: "Output", short: "o", value: "FILE", help: "write FILE, not standard output" },
  "destination-dir": { short: "D", value: "DIR", help: "write each page to DIR" },
  "source-dir": { short: "R", value: "DIR", help: "with -D, keep the folders below DIR" },
  backend: { short: "b", value: "NAME", help: "write manpage, html5 or docbook5, where\nAsciidoctor would" },
  doctype: { short: "d", value: "NAME", help: "manpage, article or book" },
  "section-numbers": { short: "n", help: "number the sections of HTML" },
  embedded: { short: "e", help: "write only the body" },
  index: { own: true, help: "add an index and a list of options to HTML" },
  depfile: { own: true, value: "FILE", help: "list what the output depends on, for Make" },
  "no-empty-rules": { own: true, help: "leave those out of it, for CMake 3.22 or older" },
  manifest: { own: true, value: "FILE", help: "list the files that were written" },
  preview: { own: true, help: "show the page with man" },
  adoc: { own: true, help: "with --from=cli, write the AsciiDoc" },

  check: { heading: "Diagnostics", own: true, help: "write nothing, and report likely mistakes" },
  "against-help": { own: true, value: "FILE", help: "with --check, compare the pages' options\nwith a program's help in FILE" },
  ignore: { own: true, value: "RULE[,RULE]...", multiple: true, help: "turn these warnings off" },
  "ignore-option": { own: true, value: "OPTION", multiple: true, help: "leave OPTION out of that comparison" },
  format: { own: true, value: "FORMAT", help: "text (the default), json or github" },
  "failure-level": { value: "LEVEL", help: "with WARN, fail on a warning too" },
  quiet: { short: "q", help: "print no warnings" },
  timings: { short: "t", help: "print how long each page took" },
  trace: { help: "print the stack trace of a failure" },

  "no-header-footer": { heading: "Accepted for Asciidoctor's sake", short: "s", help: "the same as -e" },
  require: { short: "r", value: "LIBRARY", multiple: true, help: "passed over, with a warning" },
  "load-path": { short: "I", value: "DIR", multiple: true, help: "the same" },
  verbose: { short: "v", help: "alone, the same as -V" },
  warnings: { short: "w", help: "no effect" },

  help: { heading: "Information", short: "h", help: "print this help" },
  version: { short: "V", help: "print the version" },

  // Known only so that they can be refused with advice.
  "template-dir": { short: "T", value: "DIR" },
  "template-engine": { short: "E", value: "NAME" },
  eruby: { value: "NAME" },
} as const;

export type Flags = Values<typeof FLAGS>;
