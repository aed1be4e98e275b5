/** Far above any real page. They bound the time and memory that a document can cost. */
export const LIMITS = {
  /** Characters of input, with every include counted each time it is read. */
  input: 32 * 1024 * 1024,
  /** An include counts as at least this much input, so that tiny ones cannot multiply freely. */
  includeCost: 1024,
  includeDepth: 64,
  nesting: 64,
  /** Characters that attribute references, cross references, repeated cells and indents may add. */
  expansion: 8 * 1024 * 1024,
  /** Columns of a table, and the span or repeat count of one cell. */
  span: 1000,
  /** Cells in all tables together, counting the places that spans and repeats fill. */
  cells: 100_000,
  /** Characters of a regular expression in a .conf file or a reference. */
  pattern: 2000,
  /** Entries such as `:quotes.~:` in a page. Each costs a pass over all its text. */
  entries: 64,
  /** Bytes of a help text or a .cli file. */
  imported: 1024 * 1024,
  /** The structure of a help text is looked for in this many lines and words. The rest keeps its lines. */
  helpLines: 12_000,
  helpWords: 100_000,
  /** How long a program may take to print its help. */
  programSeconds: 10,
  /** Diagnostics of each severity. */
  diagnostics: 1000,
} as const;
