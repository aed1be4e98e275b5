// Sorts the parts of a help text into the sections of a page, in help2man's order.
import { rawRoff } from "../asciidoc.js";
import type { Addition } from "./include-file.js";
import { type Part, textOf } from "./parts.js";
import { isComment } from "./roff-text.js";
import { isOption } from "./shapes.js";

const FIRST = ["SYNOPSIS", "DESCRIPTION", "OPTIONS"];
const LAST = ["ENVIRONMENT", "FILES", "EXAMPLES", "AUTHOR", "REPORTING BUGS", "COPYRIGHT", "SEE ALSO"];
/** "Report any translation bugs" or "To report bugs". */
const BUG_REPORTS = /^(?:(?:Please|To) (?:report|e-?mail|send)|Report|E-?mail|Send) (?:\S+ ){0,2}bugs?\b/;
/** A line that starts so starts its section. */
const OPENINGS: [RegExp, string][] = [
  [BUG_REPORTS, "REPORTING BUGS"],
  [/^Written by\b/, "AUTHOR"],
  [/^Copyright\b/, "COPYRIGHT"],
];

export class Sections {
  /** Those that still wait for their paragraph. */
  readonly patterns: Set<Addition>;
  private readonly pieces = new Map<string, (Part | string)[]>();

  constructor(private readonly additions: Addition[]) {
    this.patterns = new Set(additions.filter(({ target }) => target instanceof RegExp));
    for (const { target } of additions) if (typeof target === "string") this.of(target);
  }

  /** A string is AsciiDoc already. */
  of(title: string): (Part | string)[] {
    const pieces = this.pieces.get(title) ?? [];
    this.pieces.set(title, pieces);
    return pieces;
  }

  add(whole: Part[], first: string): void {
    const parts = whole.flatMap(splitAtOpenings);
    let title = first;
    for (const [index, part] of parts.entries()) {
      title = sectionOf(part, parts[index + 1], title);
      if (part.kind === "section") continue;
      const pieces = this.of(part.kind === "usage" ? "SYNOPSIS" : title);
      pieces.push(part);
      for (const addition of this.patterns) {
        if (![textOf(part), part.printed ?? ""].some((text) => text && (addition.target as RegExp).test(text)))
          continue;
        pieces.push(...roffOf(addition));
        this.patterns.delete(addition);
      }
    }
  }

  inOrder(): [string, (Part | string)[]][] {
    const others = [...this.pieces.keys()].filter((title) => !FIRST.includes(title) && !LAST.includes(title));
    return [...FIRST, ...others, ...LAST].map((title) => {
      const placed = (wanted: string): Addition[] =>
        this.additions.filter(({ target, placement }) => target === title && placement === wanted);
      const own = placed("=").length > 0 ? placed("=").flatMap(roffOf) : this.of(title);
      return [title, [...placed("<").flatMap(roffOf), ...own, ...placed(">").flatMap(roffOf)]];
    });
  }
}

/** Leaves out a part that is only a comment, and each `.PP` that mandoc would call needless. */
function roffOf({ roff }: Addition): string[] {
  const code = roff.flatMap((line, index) => (isComment(line) ? [] : [{ line, index }]));
  const needless = code.filter(({ line }, at) => {
    const [above = ".SH", below = ".SH"] = [code[at - 1]?.line, code[at + 1]?.line];
    return /^\.[LP]?P$/.test(line) && (/^\.S[HS]\b/.test(above) || /^\.(?:S[HS]|[LPT]?P)\b/.test(below));
  });
  const dropped = new Set(needless.map(({ index }) => index));
  return code.length > dropped.size ? [rawRoff(roff.filter((_, index) => !dropped.has(index)))] : [];
}

function openingOf(line: string | undefined): string | undefined {
  return OPENINGS.find(([opening]) => opening.test(line ?? ""))?.[1];
}

/** A notice may follow other lines with no blank one between. */
function splitAtOpenings(part: Part): Part[] {
  if (part.kind !== "paragraph") return [part];
  const groups: string[][] = [];
  for (const line of part.lines) {
    const last = groups.at(-1);
    const opening = openingOf(line);
    // An address above it belongs to the notice.
    if (
      last &&
      (!opening || opening === openingOf(last[0]) || (last.length < 3 && last.every((each) => each.includes("://"))))
    )
      last.push(line);
    else groups.push([line]);
  }
  return groups.map((lines) => ({ kind: "paragraph", lines }));
}

function sectionOf(part: Part, next: Part | undefined, current: string): string {
  if (part.kind === "section") return part.title;
  if (part.kind === "paragraph") {
    const leadsToOptions =
      current === "EXAMPLES" && /\boptions\b.*:$/i.test(part.lines.at(-1) ?? "") && next?.kind === "entry";
    return part.lines.slice(0, 3).map(openingOf).find(Boolean) ?? (leadsToOptions ? "OPTIONS" : current);
  }
  // Lists under a heading of their own are no longer examples, nor part of a notice.
  const isNotice = OPENINGS.some(([, title]) => title === current);
  if (
    (current === "EXAMPLES" && part.kind === "subsection") ||
    (isNotice && (part.kind === "subsection" || part.kind === "usage"))
  ) {
    return current === "EXAMPLES" && next?.kind === "entry" && isOption(next.term) ? "OPTIONS" : "DESCRIPTION";
  }
  return current;
}
