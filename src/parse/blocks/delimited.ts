import type { Line } from "../read/lines.js";
import { addCompound } from "./compound.js";
import { emptyMetadata, skipComment } from "./metadata.js";
import type { State } from "./state.js";
import { ADMONITIONS, VERBATIM_STYLES } from "./styles.js";
import { addTable } from "./tables/table.js";
import { addFormula, addRaw, addVerbatim } from "./verbatim.js";

type Delimiter = "open" | "listing" | "literal" | "example" | "sidebar" | "quote" | "pass" | "table";

/** By the first character. Comment blocks are metadata, and never get here. */
const DELIMITERS: Record<string, Delimiter> = {
  "-": "listing",
  "`": "listing",
  "~": "listing",
  ".": "literal",
  "=": "example",
  "*": "sidebar",
  _: "quote",
  "+": "pass",
};

const FORMULAS = ["stem", "asciimath", "latexmath"];

/** The styles that turn a delimited block into another kind. Any other style is ignored. */
const DISGUISES: Partial<Record<Delimiter, readonly string[]>> = {
  open: [...ADMONITIONS, ...VERBATIM_STYLES, "comment", "example", "pass", "quote", "sidebar"],
  listing: ["literal", "synopsis"],
  literal: ["listing", "source", "synopsis"],
  example: ADMONITIONS,
  quote: ["verse"],
  pass: FORMULAS,
};

export function readDelimitedBlock(state: State, opener: Line): void {
  const delimiter = opener.text === "--" ? "open" : (DELIMITERS[opener.text.charAt(0)] ?? "table");
  const wanted = state.metadata?.style ?? "";
  const isOldVerse = wanted === "verse" && delimiter === "literal" && state.context.dialect;
  const style = isOldVerse || DISGUISES[delimiter]?.includes(wanted) ? wanted : delimiter;

  const language = opener.text.startsWith("```") && opener.text.slice(3).split(",")[0]?.trim();
  if (language) {
    state.metadata ??= emptyMetadata(opener);
    state.metadata.named.set("language", language);
  }

  if (style === "comment") skipComment(state, opener);
  else if (style === "table") addTable(state, opener, readContent(state, opener));
  else if (FORMULAS.includes(style)) addFormula(state, style, readContent(state, opener));
  else if (delimiter === "pass") addRaw(state, opener, readContent(state, opener));
  else if (VERBATIM_STYLES.includes(style) || style === "pass") addVerbatim(state, style, readContent(state, opener));
  else state.openContainer(opener, addCompound(state, style, opener));
}

function readContent(state: State, opener: Line): Line[] {
  const closer = opener.text.startsWith("```") ? "```" : state.keyOf(opener);
  const lines: Line[] = [];
  for (let line = state.peek(); line; line = state.peek()) {
    state.reader.next();
    if (state.keyOf(line) === closer) return lines;
    lines.push(line);
  }
  state.warnUnclosed(opener);
  return lines;
}
