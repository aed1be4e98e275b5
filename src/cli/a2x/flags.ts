import type { Values } from "../shared/arguments.js";

export const SUMMARY = `-f FORMAT [OPTION]... FILE...
Convert the AsciiDoc of AsciiDoc.py to manual pages, with a2x's command line.`;

// biome-ignore format: a flag on each line
export const FLAGS = {
  format: { heading: "Options", short: "f", value: "FORMAT", help: "manpage, xhtml or docbook" },
  doctype: { short: "d", value: "NAME", help: "manpage or, but for roff, article or book" },
  attribute: { short: "a", value: "NAME[=VALUE]", multiple: true, help: "set an attribute; NAME! unsets it" },
  "asciidoc-opts": { value: "OPTIONS", multiple: true, help: "options of asciidoc, such as -f FILE.conf" },
  "destination-dir": { short: "D", value: "DIR", help: "write to DIR, not beside each FILE" },
  stylesheet: { value: "FILE", help: "link a web page to this stylesheet" },
  "dry-run": { short: "n", help: "write nothing" },
  verbose: { short: "v", help: "print how long each page took" },
  "conf-file": { value: "FILE", help: "warn that this Python file is not run" },
  help: { short: "h", help: "print this help" },
  version: { help: "print the version" },

  "no-xmllint": { heading: "Accepted for the sake of a2x's XML tools", short: "L", help: "no effect" },
  "keep-artifacts": { short: "k", help: "no effect" },
  "skip-asciidoc": { short: "s", help: "no effect" },
  "xsltproc-opts": { value: "OPTIONS", help: "no effect" },
  "xsl-file": { value: "FILE", help: "warn if it has templates" },

  // These steer only the other formats, but builds share one list of options among all.
  "backend-opts": { value: "OPTIONS" },
  "dblatex-opts": { value: "OPTIONS" },
  "fop-opts": { value: "OPTIONS" },
  "icons-dir": { value: "DIR" },
  "resource-dir": { value: "DIR" },
  "resource-manifest": { short: "m", value: "FILE" },
  resource: { short: "r", value: "FILE" },
  copy: {},
  epubcheck: {},
  fop: {},
  icons: {},
  lynx: {},
  safe: {},
  backend: { short: "b", value: "PLUGIN" },
} as const;

export type Flags = Values<typeof FLAGS>;
