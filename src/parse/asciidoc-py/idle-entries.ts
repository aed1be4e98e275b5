// Entries that have no effect here. Each gets a warning, but only on a page that would use it.

import { attempt, Report } from "../../diagnostics/report.js";
import type { Line } from "../read/lines.js";
import { pythonPattern } from "./patterns.js";
import { warnNotRun } from "./references.js";

/** `draw-style=template="x",filter="draw.py"`. The group holds the style. */
const FILTER = /^(?:([\w-]+)-style\s*=.*\b)?filter\s*=\s*["']?\w/;
/** Each entry of these has a pattern. */
const REWRITING_SECTION = /^(?:replacements\d?|specialwords)$/;
/** The `=` between a pattern and its value, but not that of `\=` or `(?<=`. */
const EQUALS_SIGN = /(?<![\\(?<])=(.*)/;

export class IdleEntries {
  private readonly filters = new Map<string, Line>();
  private readonly patterns = new Map<RegExp, [section: string, line: Line]>();

  constructor(private readonly report: Report) {}

  clear(): void {
    this.filters.clear();
    this.patterns.clear();
  }

  /** Returns whether the line is such an entry. */
  add(section: string, line: Line): boolean {
    const filter = /^(?:block|para|table)def-/.test(section) && FILTER.exec(line.text);
    if (filter) this.filters.set(filter[1] ?? section.replace(/^\w+-/, ""), line);
    if (!REWRITING_SECTION.test(section)) return Boolean(filter);
    const [name = "", words = ""] = line.text.split(EQUALS_SIGN);
    for (const source of section === "specialwords" ? (words.match(/"[^"]+"|\S+/g) ?? []) : words ? [name] : []) {
      const pattern = attempt(() => pythonPattern(source.replace(/^"(.*)"$/, "$1"), new Report(), line));
      if (pattern) this.patterns.set(pattern, [section, line]);
    }
    return true;
  }

  noteStyle({ text }: Line): void {
    const line = this.filters.size > 0 && this.filters.get(/^\["?([\w-]+)/.exec(text)?.[1] ?? "");
    if (line) warnNotRun(this.report, line.text, line);
  }

  noteText(text: string): void {
    for (const [pattern, [section, line]] of this.patterns) {
      if (text.search(pattern) < 0) continue;
      this.report.warn("conf", `asciiman does not read [${section}], so this entry has no effect`, line);
      this.patterns.delete(pattern);
    }
  }
}
