/** The warnings that can be turned off. */
export const RULES = [
  "accidental-dash",
  "accidental-markup",
  "alias",
  "broken-reference",
  "conditional",
  "conf",
  "encoding",
  "include",
  "list-number",
  "markdown",
  "missing-blank-line",
  "near-miss",
  "not-run",
  "section-level",
  "stray-backslash",
  "table",
  "title-mismatch",
  "typographic-dash",
  "unclosed-block",
  "undefined-attribute",
  "undocumented-option",
  "unknown-macro",
  "unknown-option",
  "unknown-substitution",
] as const;

export type Rule = (typeof RULES)[number];
