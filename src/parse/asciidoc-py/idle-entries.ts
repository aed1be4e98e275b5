// Entries that have no effect here. Each gets a warning, but only on a page that would use it.

import { attempt, Report } from "../../diagnostics/report.js";
import type { Line } from "../read/lines.js";
import { pythonPattern } from "./patterns.js";
import { warnNotRun } from "./references.js";

/** `draw-style=template="x",filter="draw.py"`. The group holds the style. */
const FILTER = /^(?:([\w-]+)-style\s*=.*\b)?filter\s*=\s*["']?\w/;
/** Each entry of these has a pattern. */
const REWRITING_SECTION = /^(?:replacements\d|specialwords)$/;
/** The `=` between a pattern and its value, but not that of `\=` or `(?<=`. */
export const AFTER_PATTERN: RegExp = /(?<![\\(?<])=(.*)/;

type Patterns = Map<RegExp, [section: string, line: Line]>;

export class IdleEntries {
  private readonly filters = new Map<string, Line>();
  private readonly delimiters: Patterns = new Map();
  private readonly patterns: Patterns = new Map();

  constructor(private readonly report: Report) {}

  clear(): void {
    this.filters.clear();
    this.delimiters.clear();
    this.patterns.clear();
  }

  /** Returns whether the line is such an entry. */
  add(section: string, line: Line): boolean {
    const isDefinition = /^(?:block|para|list|table)def-/.test(section);
    if (!isDefinition && !REWRITING_SECTION.test(section)) return false;
    const [name = "", value = ""] = line.text.split(AFTER_PATTERN);
    if (isDefinition) {
      const filter = FILTER.exec(line.text);
      if (filter) this.filters.set(filter[1] ?? section.replace(/^\w+-/, ""), line);
      if (name.trim() === "delimiter") addPattern(this.delimiters, value.trim(), section, line);
      return true;
    }
    for (const source of section === "specialwords" ? (value.match(/"[^"]+"|\S+/g) ?? []) : value ? [name] : [])
      addPattern(this.patterns, source, section, line);
    return true;
  }

  noteLine({ kind, text, file }: Line): void {
    const filter = kind === "attributes" && this.filters.get(/^\["?([\w-]+)/.exec(text)?.[1] ?? "");
    if (filter) warnNotRun(this.report, filter.text, filter);
    if (this.delimiters.size > 0 && text && !file.endsWith(".conf")) this.warnOfMatches(this.delimiters, text);
  }

  noteText(text: string): void {
    if (this.patterns.size > 0) this.warnOfMatches(this.patterns, text);
  }

  private warnOfMatches(patterns: Patterns, text: string): void {
    for (const [pattern, [section, line]] of patterns) {
      if (text.search(pattern) < 0) continue;
      this.report.warn("conf", `asciiman does not read [${section}], so this entry has no effect`, line);
      patterns.delete(pattern);
    }
  }
}

function addPattern(patterns: Patterns, source: string, section: string, line: Line): void {
  const pattern = attempt(() => pythonPattern(source.replace(/^"(.*)"$/, "$1"), new Report(), line));
  if (pattern) patterns.set(pattern, [section, line]);
}
