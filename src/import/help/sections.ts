// Sorts the parts of a help text into the sections of a page, in help2man's order.

import { styled } from "../../tree/text.js";
import { rawRoff } from "../asciidoc.js";
import { inlineSource } from "../escaping.js";
import type { Addition } from "./include-file.js";
import { type Part, textOf } from "./layout/parts.js";
import { isOption } from "./layout/shapes.js";
import { isComment, plainRoffLines } from "./roff-text.js";

const FIRST = ["SYNOPSIS", "DESCRIPTION", "OPTIONS"];
const LAST = ["ENVIRONMENT", "FILES", "EXAMPLES", "AUTHOR", "REPORTING BUGS", "COPYRIGHT", "SEE ALSO"];
/** "Report any translation bugs" or "To report bugs". */
const BUG_REPORTS = /^(?:(?:Please|To) (?:report|e-?mail|send)|Report|E-?mail|Send) (?:\S+ ){0,2}bugs?\b/;
/** A line that starts so starts its section. */
const OPENINGS: [RegExp, string][] = [
  [BUG_REPORTS, "REPORTING BUGS"],
  [/^Written by\b/, "AUTHOR"],
  [/^(?:Copyright|This is free software)\b/, "COPYRIGHT"],
];
/** A blank line of roff, or a request such as `.PP` or `.br`. */
const PARAGRAPH_END = /^(?:\.(?:[LPITH]?P|br|sp|RS|RE)\b.*)?$/m;

export class Sections {
  /** Those that still wait for their paragraph. */
  readonly patterns: Set<Addition>;
  private readonly pieces = new Map<string, (Part | string)[]>();

  constructor(
    private readonly additions: Addition[],
    private readonly sourceOf: (addition: Addition) => string[],
  ) {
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
    let hasHeading = false;
    for (const [index, part] of parts.entries()) {
      hasHeading ||= "title" in part;
      // A help may list its options first, and then describe the program.
      const describes = title === "OPTIONS" && !hasHeading && part.kind === "paragraph" && this.of(first).length === 0;
      const goesOnList = part.kind === "entry" && parts[index - 1]?.kind === "entry";
      if (!goesOnList) title = sectionOf(part, parts.slice(index + 1, index + 4), describes ? first : title);
      const pieces = this.of(part.kind === "usage" ? "SYNOPSIS" : title);
      // A section that starts again must not go on with its last subsection.
      if (part.kind === "section" && !pieces.some((piece) => typeof piece === "object" && "title" in piece)) continue;
      pieces.push(part);
      for (const addition of this.patterns) {
        if (![textOf(part), part.printed ?? ""].some((text) => text && (addition.target as RegExp).test(text)))
          continue;
        pieces.push(...this.sourceOf(addition));
        this.patterns.delete(addition);
      }
    }
  }

  inOrder(): [string, (Part | string)[]][] {
    const others = [...this.pieces.keys()].filter((title) => !FIRST.includes(title) && !LAST.includes(title));
    return [...FIRST, ...others, ...LAST].map((title) => {
      const placed = (wanted: string): Addition[] =>
        this.additions.filter(({ target, placement }) => target === title && placement === wanted);
      const own = placed("=").length > 0 ? placed("=").flatMap(this.sourceOf) : this.of(title);
      return [title, [...placed("<").flatMap(this.sourceOf), ...own, ...placed(">").flatMap(this.sourceOf)]];
    });
  }
}

/** Leaves out a part that is only a comment, and each `.PP` that mandoc would call needless. */
export function roffOf({ roff }: Addition): string[] {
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

/** A notice, or the line that leads into a list, may follow other lines with no blank one between. */
function splitAtOpenings(part: Part): Part[] {
  if (part.kind !== "paragraph") return [part];
  const openings = part.lines.map(openingOf);
  const leadIn = /^[A-Z].*:$/.test(part.lines.at(-1) ?? "") ? part.lines.length - 1 : 0;
  const starts = openings.flatMap((opening, at) =>
    at === 0 || at === leadIn || (opening && openings.indexOf(opening) === at) ? [at] : [],
  );
  return starts.map((start, index) => ({ ...part, lines: part.lines.slice(start, starts[index + 1]) }));
}

function sectionOf(part: Part, next: Part[], current: string): string {
  if (part.kind === "section") return part.title;
  const opening = part.kind === "paragraph" && openingOf(part.lines[0]);
  if (opening) return opening;
  // A list that soon has options stands under OPTIONS, with the line that leads into it.
  const leadsIn = part.kind === "subsection" || (part.kind === "paragraph" && textOf(part).endsWith(":"));
  const first = (leadsIn ? next : [part, ...next]).find((each) => each.kind !== "entry" || isOption(each.term));
  if (first?.kind === "entry" && (current === "DESCRIPTION" || (leadsIn && LAST.includes(current)))) return "OPTIONS";
  // Lists under a heading of their own are no longer examples, nor part of a notice.
  const isNotice = OPENINGS.some(([, title]) => title === current);
  const leaves = part.kind === "subsection" ? isNotice || current === "EXAMPLES" : isNotice && part.kind === "usage";
  return leaves ? "DESCRIPTION" : current;
}

/** A web page cannot hold roff, so it gets the words, paragraph by paragraph. */
export function wordsOf({ roff }: Addition): string[] {
  const paragraphs = roff.join("\n").split(PARAGRAPH_END);
  return paragraphs.map((text) => inlineSource(styled(plainRoffLines(text.split("\n"))))).filter(Boolean);
}
