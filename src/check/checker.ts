// Finds what AsciiDoc swallows in silence.

import { type Place, quote, type SourceLine } from "../diagnostics/report.js";
import { isOption } from "../import/help/layout/shapes.js";
import type { CrossReference } from "../parse/contracts/catalog.js";
import type { Context } from "../parse/contracts/context.js";
import type { Steps } from "../parse/contracts/steps.js";
import type { SeenCell, Watcher } from "../parse/contracts/watcher.js";
import type { Draft } from "../parse/draft/draft.js";
import type { Span } from "../parse/draft/span.js";
import { warnUndefined } from "../parse/inline/attribute-references.js";
import type { Line } from "../parse/read/lines.js";
import type { Header } from "../tree/blocks.js";
import type { Inline } from "../tree/inline.js";
import { plainText } from "../tree/text.js";
import { checkAttributeLine, checkBlockTitle, checkForms, checkLiteral, checkTerm } from "./accidental-blocks.js";
import { accidentOf, isNoIndexTerm } from "./accidents.js";
import type { HelpComparison, Term } from "./against-help.js";
import { checkLeftovers } from "./leftovers.js";
import { checkDocument, checkPicture, checkReference } from "./links.js";
import { checkParagraph } from "./swallowed-blocks.js";
import { checkSymbol } from "./symbols.js";
import { checkCells, checkRows } from "./tables.js";
import { checkPurpose, checkTitle } from "./titles.js";

/** `docdate`, `localyear` and the like. */
const CLOCK_ATTRIBUTE = /^(?:doc|local)(?:date|time|datetime|year)$/i;
/** What stands before the braces in ${HOME}, {{name}}, HEAD@{u} or \begin{table}. */
const BEFORE_PLAIN_BRACES = /[$@%^{]$|\\\w+(?:\[[^\]]*\])?$/;
/** `kiln-version` or `sysconfdir`. In monospace, any other name in braces is taken for a placeholder. */
const BUILD_VALUE = /^[a-z\d]+[-_]|version|release|prefix|.dir$/i;

export class Checker implements Watcher {
  private readonly terms: Term[] = [];
  /** On the web each of these may be an id. */
  private readonly termWords = new Set<string>();
  private readonly mentions: string[] = [];
  private isInSynopsis = false;
  private authorsHeading: Line | undefined;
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

  symbol(draft: Draft, at: number, typed: string): void {
    checkSymbol(draft, at, typed, this.context.report);
  }

  indexTerm(draft: Draft, start: number, end: number): void {
    if (!isNoIndexTerm(draft, start, end)) return;
    const message = `${quote(draft.plain(start, end))} is an index term, so its parentheses vanish; write \\ before it`;
    this.context.report.warn("accidental-markup", message, draft.placeOf(start));
  }

  menu(path: string[], at: Place): void {
    // The items of a menu start with capitals, and what is compared does not.
    if (!path.every((step) => /^\s*[-a-z\d$/]/.test(step))) return;
    const message = 'this text in quotes prints as a menu, and its ">" and quotes vanish; write \\ before it';
    this.context.report.warn("accidental-markup", message, at);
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

  filled(lines: SourceLine[]): void {
    if (this.isInSynopsis) checkForms(lines, this.context.report);
  }

  literalInItem(lines: Line[]): void {
    checkLiteral(lines, this.context.report);
  }

  blockTitle(line: Line, replaced: SourceLine | undefined, next: Line | undefined): void {
    checkBlockTitle(line, replaced, next, this.context.report);
  }

  attributeLine(line: Line): void {
    checkAttributeLine(line, this.context.report);
  }

  heading(text: Inline, line: Line): void {
    const title = plainText(text);
    this.isInSynopsis = /^synopsis$/i.test(title);
    if (/^author(?:s|\(s\))?$/i.test(title)) this.authorsHeading = line;
  }

  cells(lines: Line[], cells: SeenCell[]): void {
    checkCells(lines, cells, this.context.report);
  }

  rows(lines: Line[], rows: SeenCell[][]): void {
    checkRows(lines, rows, this.context.report);
  }

  emptyAttribute(name: string, at: Place): void {
    if (!CLOCK_ATTRIBUTE.test(name)) return;
    const advice = "asciiman never reads the clock, so set it or SOURCE_DATE_EPOCH";
    this.context.report.warn("undefined-attribute", `the attribute ${quote(name)} has no value; ${advice}`, at);
  }

  missingAttribute(name: string, at: Place, isLiteral?: boolean): void {
    if (isLiteral && !BUILD_VALUE.test(name)) return;
    const before = at.line.text.slice(Math.max(0, at.column - 40), at.column - 1);
    // Braces are meant as text in S{NAME} too.
    const isText = BEFORE_PLAIN_BRACES.test(before) || (/[A-Z]$/.test(before) && name === name.toUpperCase());
    if (!isText) warnUndefined(this.context, name, at);
  }

  brokenReference(reference: CrossReference): void {
    const isTerm = !reference.needsTitle && this.termWords.has(reference.target.id);
    if (!isTerm) checkReference(reference, this.context);
  }

  fileReference(path: string, at: Place): void {
    checkDocument(path, at, this.context);
  }

  picture(source: string, at: Place): void {
    checkPicture(source, at, this.context);
  }

  term(text: Inline, line: Line): void {
    checkTerm(line, this.context.report);
    for (const word of plainText(text).match(/[\w.-]+/g) ?? []) this.termWords.add(word);
    if (this.help) this.terms.push({ text, line });
  }

  purpose(text: string, line: Line): void {
    checkPurpose(text, line, this.context.report);
  }

  finish(header: Header, title: Line, hasAuthors: boolean): void {
    const { attributes, report, options } = this.context;
    checkTitle(header, attributes.get("docfile") ?? options.file ?? "", title, report);
    if (hasAuthors && this.authorsHeading) {
      const message =
        "the header names an author, so a second such section prints; add :author!: at the end of the header";
      report.warn("repeated-section", message, this.authorsHeading);
    }
    this.help?.addPage(this.terms, this.mentions, title, this.context);
  }
}
