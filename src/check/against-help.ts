// Compares the options that pages define with those that a program's help lists.

import { type Diagnostic, Report } from "../diagnostics/report.js";
import { outlineOf } from "../import/help/layout/outline.js";
import { entriesIn } from "../import/help/layout/parts.js";
import { isOption } from "../import/help/layout/shapes.js";
import type { Context } from "../parse/contracts/context.js";
import type { Line } from "../parse/read/lines.js";
import { type Inline, ITALIC } from "../tree/inline.js";
import { plainText } from "../tree/text.js";

/** `-o`, `--[no-]opt` or `-#`. Groups: the hyphens, the negation and the name. */
const OPTION = /(?<=^|[\s,|/([{])(--?)(\[(?:no-?|no|-)\]-?)?([\w?#@][\w-]*(?:\.\w+)*)/g;
/** `-<n>`, `-NUM` and `-#` all mean a bare number. */
const BARE_NUMBER = /(?<=^|[\s,|/([{])-(?:<(?:n|num|number|count|digit|\d)>|NUM(?:BER)?\b|#)/gi;
const NUMBER = "-NUMBER";
/** `-Idirectory` or `-jN`. */
const WITH_TOUCHING_VALUE = /^-(?:[A-Z][a-z]{3,}|[a-z][A-Z]+)$/;
/** `=[a|b]`, `={a,b}` or `=(a|b)`. */
const CHOICES = /=(?:\[[^[\]]*\]|\{[^{}]*\}|\([^()]*\))/g;
/** `--a[-b]`. Groups: `--a` and `-b`. */
const OPTIONAL_ENDING = /(--\w[\w-]{0,80})\[(-[\w-]+)\]/g;

export interface Term {
  text: Inline;
  line: Line;
}

/** One help may be answered for by several pages. */
export class HelpComparison {
  /** Each option of the program, with the names of which any one documents it. */
  private readonly offered = new Map<string, string[]>();
  private readonly defined = new Set<string>();
  private readonly silenced: Set<string>;
  private known: Set<string> | undefined;
  private place: Line | undefined;
  private pages = 0;

  constructor(help: string[], ignored: string[]) {
    this.silenced = new Set(ignored);
    const parts = outlineOf(help);
    const terms = entriesIn(parts)
      .map(({ term }) => term)
      .filter(isOption);
    const rows = parts.flatMap((part) => (part.kind === "listing" ? part.lines.filter(isOption) : []));
    for (const names of [...terms, ...rows].flatMap(optionsIn)) this.offered.set(names[0] ?? "", names);
    const hasLongSingles = [...this.offered.keys()].some((name) => /^-[a-z]{3}/.test(name));
    const forms = parts.flatMap((part) => (part.kind === "usage" ? part.forms : []));
    for (const names of forms.flatMap(({ term }) => optionsIn(term))) {
      const [name = ""] = names;
      // A usage line may bundle options, as in -abc.
      const isBundle =
        /^-[a-zA-Z\d]{2,}$/.test(name) && name !== NUMBER && !hasLongSingles && !/^-options?$/i.test(name);
      for (const each of isBundle ? [...name.slice(1)].map((letter) => `-${letter}`) : [name]) {
        if (!this.offered.has(each) && !/^--?options?$/i.test(each))
          this.offered.set(each, isBundle ? [each, name] : names);
      }
    }
  }

  /** `mentions` are items of other lists. They may document an option, but do not claim that it exists. */
  addPage(terms: Term[], mentions: string[], title: Line, { attributes, report }: Context): void {
    this.pages++;
    for (const name of attributes.get("asciiman-ignore-options")?.split(/[\s,]+/) ?? []) this.silenced.add(name);
    for (const name of mentions.flatMap(optionsIn).flat()) this.defined.add(name);
    let lastTerm = title;
    for (const { text, line } of terms) {
      // A value may touch its option, and differ only in its font.
      const term = text
        .map((node) => plainText([node]).replace(node.style & ITALIC ? /^(?=\w)/ : /^$/, "\0"))
        .join("")
        .replace(/(?<![\w-])-\0\w+/g, "-NUM")
        .replace(/(?<=\w)\0/g, " ")
        .replaceAll("\0", "")
        .trim();
      for (const names of isOption(term) ? optionsIn(term) : []) {
        const [option = ""] = names;
        for (const name of names) this.defined.add(name);
        lastTerm = line;
        if (names.some((name) => this.accepts(name))) continue;
        const place = { line, column: Math.max(0, line.text.indexOf(option)) + 1 };
        report.warn("unknown-option", `the page defines ${option}, but the program's help does not list it`, place);
      }
    }
    if (!report.ignores("undocumented-option")) this.place ??= lastTerm;
  }

  /** The options that no page defines. It says nothing unless all of the `pages` could be read. */
  undocumented(pages: number): Diagnostic[] {
    const report = new Report();
    if (!this.place || this.pages < pages) return [];
    const lack = pages > 1 ? "no page defines it" : "the page does not define it";
    for (const [option, names] of this.offered) {
      const spellings = names.flatMap((name) => [name, ...withoutValue(name)]);
      if (spellings.some((name) => this.defined.has(name) || this.silenced.has(name))) continue;
      report.warn("undocumented-option", `the program has ${option}, but ${lack}`, this.place);
    }
    return report.diagnostics;
  }

  private accepts(option: string): boolean {
    const opposite = option.startsWith("--no-") ? `--${option.slice(5)}` : `--no-${option.slice(2)}`;
    this.known ??= new Set([...this.offered.values()].flat().flatMap((name) => [name, ...withoutValue(name)]));
    // A term such as -1 is more often a value than an option.
    return (
      /^-\d+$/.test(option) ||
      this.silenced.has(option) ||
      [option, opposite, ...withoutValue(option)].some((name) => this.known?.has(name))
    );
  }
}

/** `-Idirectory` and `-jN` may be `-I` and `-j` with a value, and `-N` a bare number. */
function withoutValue(option: string): string[] {
  if (option === "-N") return [NUMBER];
  return WITH_TOUCHING_VALUE.test(option) ? [option.slice(0, 2)] : [];
}

/** `-o FILE, --[no-]opt[=ARG]` names -o, and --opt or --no-opt. `--a[-b]` names --a and --a-b. */
function optionsIn(term: string): string[][] {
  const bare = term
    .replace(BARE_NUMBER, NUMBER)
    .replace(OPTIONAL_ENDING, "$1, $1$2")
    .replace(/<[^<>]*>/g, " ARG")
    .replace(CHOICES, "=ARG");
  return Array.from(bare.matchAll(OPTION), ([, dashes = "", negation, name = ""]) =>
    negation ? [dashes + name, dashes + negation.replace(/[[\]]/g, "") + name] : [dashes + name],
  );
}
