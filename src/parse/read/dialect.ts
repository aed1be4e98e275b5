import type { SourceLine } from "../../diagnostics/report.js";
import type { Line } from "./lines.js";

/** How a dialect's lines differ. `asciidoc-py` has all that sets the other one apart. */
export interface LineRules {
  /** The sign that underlines a title of each level. */
  underlines: string;
  /** Whether an underline of this length is near enough to its title's. */
  fitsUnderline(title: string, length: number): boolean;
  /** Whether directives work in the file that an include brings in. */
  includesAsciiDoc(target: string, directive: Line): boolean;
  /** A tab has its full width in the indentation that makes a paragraph literal. */
  indentsByTabStops: boolean;
  /** After a `+`, a delimiter opens a block even inside one of its own kind. */
  nestsAfterContinuation: boolean;
  /** Two delimiters belong together if this is the same for both. */
  delimiterKey(text: string): string;
  /** Has the last word on what a line is. */
  reread?(line: Line): Line;
  /** Resolves further forms of reference in plain text, before the simple ones. */
  expand?(text: string, line: SourceLine): string;
}

export const ASCIIDOCTOR_RULES: LineRules = {
  underlines: "=-~^+",
  fitsUnderline: (title, length) => Math.abs([...title].length - length) <= 1,
  includesAsciiDoc: (target) => /\.(?:adoc|asciidoc|asc|ad|txt)$/i.test(target),
  indentsByTabStops: false,
  nestsAfterContinuation: false,
  delimiterKey: (text) => text,
};
