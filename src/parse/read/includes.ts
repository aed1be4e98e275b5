import { LIMITS } from "../../diagnostics/limits.js";
import { quote } from "../../diagnostics/report.js";
import { parseAttributeList } from "./attribute-list.js";
import type { ReadContext } from "./context.js";
import { decode } from "./decode.js";
import { expandTabs, type Line, type LineSource, linesOf, reindent, sourceOf, splitLines, withText } from "./lines.js";
import type { IncludedFile } from "./options.js";
import { selectRanges, selectTags } from "./selection.js";

/** Lines that the reader is going through. */
export interface Input {
  file: string;
  next: LineSource;
  /** Directives work only in AsciiDoc files. */
  isAsciiDoc: boolean;
  /** How many more levels of includes a `depth=` allows. */
  depth?: number;
}

/** Reads and cuts the included file. A string is a line that takes the directive's place. */
export function include(
  context: ReadContext,
  rawTarget: string,
  rawList: string,
  line: Line,
  depth: number = context.attributes.has("max-include-depth")
    ? context.attributes.integer("max-include-depth")
    : Infinity,
): Input | string | undefined {
  const { attributes, report, options } = context;
  if (attributes.dropsLine(rawTarget)) return undefined;
  if (depth < 1) {
    report.warn(
      "include",
      "this include is deeper than depth= or max-include-depth allows, so it prints as typed",
      line,
    );
    return line.text;
  }
  const { named } = parseAttributeList(attributes.expand(rawList, line));
  const target = attributes.expand(rawTarget, line);
  if (/^[a-z][a-z\d.+-]+:\/\//i.test(target) || options.includesAsLinks) {
    report.warn("include", `${quote(target)} is not read; the page only names it`, line);
    return `link:++${target}++[]`;
  }
  if (!target) return undefined;

  const optional = /\boptional\b/.test(named.get("opts") ?? named.get("options") ?? "");
  const found = fetchFile(context, target, optional, line);
  context.spend("input", Math.max(found?.content.length ?? 0, LIMITS.includeCost), line);
  if (!found) return undefined;

  const { file, content } = found;
  const text = decode(content, file, report, named.get("encoding") ?? options.encoding);
  const offset = levelOffset(context, named.get("leveloffset"), line);
  const isWhole = !["lines", "tag", "tags", "indent"].some((name) => named.has(name));
  const next = isWhole
    ? linesOf(text, file, offset)
    : sourceOf(cut(context, splitLines(text, file, offset), named, line));
  const stated = Number.parseInt(named.get("depth") ?? "", 10);
  return {
    file,
    next,
    isAsciiDoc: context.lineRules.includesAsciiDoc(target, line),
    depth: stated >= 0 ? stated : depth - 1,
  };
}

function cut(context: ReadContext, all: Line[], named: Map<string, string>, line: Line): Line[] {
  const [ranges, tags] = [named.get("lines"), named.get("tag") ?? named.get("tags")];
  let lines = all;
  if (ranges) lines = selectRanges(all, ranges);
  else if (tags) lines = selectTags(all, tags, (message) => context.report.warn("include", message, line));

  if (ranges && lines.length === 0) {
    context.report.warn(
      "include",
      `lines=${ranges.slice(0, 60)} selects nothing; the file has ${all.length} lines`,
      line,
    );
  }

  const indent = Number.parseInt(named.get("indent") ?? "", 10);
  if (!(indent >= 0)) return lines;
  context.spend("expansion", indent * (lines.length + 1), line);
  const expanded = lines.map((each) => expandTabs(each.text));
  const texts = reindent(expanded, indent);
  return lines.map((each, index) => withText(each, texts[index] ?? ""));
}

function fetchFile(context: ReadContext, target: string, optional: boolean, line: Line): IncludedFile | undefined {
  const { readInclude } = context.options;
  let reason = readInclude ? "no such file" : "no readInclude function was given";
  try {
    const found = readInclude?.(target, line.file);
    if (found || optional) return found;
    const unset = /\{([\w-]+)\}/.exec(target)?.[1];
    if (unset) reason = `the attribute ${quote(unset)} is not set`;
  } catch (error) {
    reason = error instanceof Error ? error.message : String(error);
  }
  const place = { line, column: "include::".length + 1 };
  context.report.error("include", `cannot include ${quote(target)}: ${reason}`, place);
  return undefined;
}

function levelOffset({ attributes }: ReadContext, value: string | undefined, line: Line): number {
  if (!value) return line.levelOffset;
  const base = /^[+-]/.test(value) ? line.levelOffset : -attributes.integer("leveloffset");
  return base + (Number.parseInt(value, 10) || 0);
}
