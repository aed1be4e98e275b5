// Finds what AsciiDoc swallows in silence.

import type { Context } from "../contracts/context.js";
import type { Steps } from "../contracts/steps.js";
import type { SeenCell, Watcher } from "../contracts/watcher.js";
import { type Place, quote, type SourceLine } from "../diagnostics/report.js";
import type { Draft } from "../draft/draft.js";
import type { Span } from "../draft/span.js";
import { isOption } from "../import/help/shapes.js";
import { warnUndefined } from "../inline/attribute-references.js";
import type { Line } from "../read/lines.js";
import type { Header } from "../tree/blocks.js";
import type { Inline } from "../tree/inline.js";
import { accidentOf, isNoIndexTerm, isOptionTerminator } from "./accidents.js";
import type { HelpComparison, Term } from "./against-help.js";
import { checkLeftovers } from "./leftovers.js";
import { checkParagraph } from "./swallowed-blocks.js";
import { checkCells, checkRows } from "./tables.js";

/** `*new*` or a word in backticks. */
const MARKUP = /(?<!\S)([*`])\w[^*`]{0,80}\1(?!\w)/;

export class Checker implements Watcher {
  private readonly terms: Term[] = [];
  private readonly mentions: string[] = [];
  private lastAccident: SourceLine | undefined;

  constructor(
    private readonly context: Context,
    private readonly help?: HelpComparison,
  ) {}

  span(draft: Draft, span: Span): void {
    const accident = accidentOf(draft, span);
    if (!accident) return;
    // One accident upsets the rest of its line, so only the first is told.
    const place = draft.placeOf(span.start);
    if (place.line !== this.lastAccident) this.context.report.warn("accidental-markup", accident, place);
    this.lastAccident = place.line;
  }

  dash(draft: Draft, at: number): void {
    if (draft.isLiteralAt(at) || !isOptionTerminator(draft, at)) return;
    const message = 'this " -- " becomes a dash; write \\-- to keep the two hyphens';
    this.context.report.warn("accidental-dash", message, draft.placeOf(at));
  }

  indexTerm(draft: Draft, start: number, end: number): void {
    if (!isNoIndexTerm(draft, start, end)) return;
    const message = `${quote(draft.plain(start, end))} is an index term, so its parentheses vanish; write \\ before it`;
    this.context.report.warn("accidental-markup", message, draft.placeOf(start));
  }

  leftovers(draft: Draft, steps: Steps): void {
    checkLeftovers(draft, steps, this.context.report);
  }

  paragraph(lines: Line[], next: Line | undefined): void {
    checkParagraph(lines, next, this.context.report);
    const item =
      this.help && lines[0]?.marker?.family === "bullet" ? lines[0].marker.text.replace(/[*_`+\\]/g, "") : "";
    if (isOption(item)) this.mentions.push(item.split(/: | - /)[0] ?? "");
  }

  cells(lines: Line[], cells: SeenCell[]): void {
    checkCells(lines, cells, this.context.report);
  }

  rows(lines: Line[], rows: SeenCell[][]): void {
    checkRows(lines, rows, this.context.report);
  }

  emptyAttribute(name: string, at: Place): void {
    if (!/^(?:doc|local)(?:date|time|datetime|year)$/i.test(name)) return;
    const advice = "asciiman never reads the clock, so set it or SOURCE_DATE_EPOCH";
    this.context.report.warn("undefined-attribute", `the attribute ${quote(name)} has no value; ${advice}`, at);
  }

  missingAttribute(name: string, at: Place): void {
    // Braces are meant as text in ${HOME}, HEAD@{u}, \e{red} or S{NAME}.
    const before = at.line.text.slice(Math.max(0, at.column - 3), at.column - 1);
    const isText = /[$@%^]$|\\\w$/.test(before) || (/[A-Z]$/.test(before) && name === name.toUpperCase());
    if (!isText) warnUndefined(this.context, name, at);
  }

  brokenReference(id: string, at: Place): void {
    const message = `nothing in this page has the id ${quote(id)}; add [[${id.slice(0, 60)}]] before the target`;
    this.context.report.warn("broken-reference", message, at);
  }

  term(text: Inline, line: Line): void {
    if (this.help) this.terms.push({ text, line });
  }

  finish(header: Header, title: Line): void {
    const { attributes, report, options } = this.context;
    const { names, section, title: titled } = header;
    const sameName = (name: string): boolean =>
      name.toLowerCase().replaceAll(" ", "-") === titled.toLowerCase().replaceAll(" ", "-");
    if (!names.some(sameName)) {
      report.warn("title-mismatch", `the title says ${quote(titled)}, but NAME says ${quote(names.join(", "))}`, title);
    }
    const markup = header.summaries.map(({ purpose }) => MARKUP.exec(purpose)?.[0]).find(Boolean);
    if (markup)
      report.warn("near-miss", `NAME prints ${quote(markup)} as typed, and so does whatis; remove the markup`, title);
    const inFileName = /\.([1-9][a-z]{0,5})\.[a-z]+(?:\.in)?$/.exec(
      attributes.get("docfile") ?? options.file ?? "",
    )?.[1];
    if (inFileName && inFileName !== section) {
      report.warn("title-mismatch", `the title says section ${section}, but the file's name says ${inFileName}`, title);
    }
    this.help?.addPage(this.terms, this.mentions, title, this.context);
  }
}
