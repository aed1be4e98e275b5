import type { Values } from "../shared/arguments.js";

export const SUMMARY = `[OPTION]... FILE
Convert the AsciiDoc of AsciiDoc.py to a web page or to DocBook.`;

/** a2x takes these too, in `--asciidoc-opts`. */
// biome-ignore format: a flag on each line
export const ASCIIDOC_FLAGS = {
  backend: { heading: "Options", short: "b", value: "NAME", help: "html (the default), xhtml11, html4, html5,\ndocbook, docbook45 or docbook5" },
  doctype: { short: "d", value: "NAME", help: "manpage, article or book" },
  attribute: { short: "a", value: "NAME[=VALUE]", multiple: true, help: "set an attribute; NAME! unsets it" },
  "conf-file": { short: "f", value: "FILE", multiple: true, help: "read this .conf file" },
  "no-conf": { short: "e", help: "read no .conf file but those" },
  "out-file": { short: "o", value: "FILE", help: "write FILE, not beside the source" },
  "no-header-footer": { short: "s", help: "write only the body" },
  "section-numbers": { short: "n", help: "number the sections of HTML" },
  safe: { help: "keep includes in the page's folder" },
  help: { short: "h", help: "print this help" },
  version: { help: "print the release of AsciiDoc.py" },
  // No effect.
  theme: { value: "NAME" },
  unsafe: {},
  verbose: { short: "v" },
} as const;

export type AsciidocFlags = Values<typeof ASCIIDOC_FLAGS>;
