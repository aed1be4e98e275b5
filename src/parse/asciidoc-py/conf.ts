// What the .conf files say.

import { LIMITS } from "../../diagnostics/limits.js";
import { attempt, quote, Report } from "../../diagnostics/report.js";
import { normalName } from "../read/attributes.js";
import type { ReadContext } from "../read/context.js";
import { decode } from "../read/decode.js";
import { type Line, linesOf, withoutIndent } from "../read/lines.js";
import type { IncludedFile } from "../read/options.js";
import { Reader } from "../read/reader.js";
import { filesBesidePage, nextEntry } from "./conf-files.js";
import { AFTER_PATTERN, IdleEntries } from "./idle-entries.js";
import { addMacro, type MacroRule } from "./macro-rules.js";
import type { Markup } from "./markup.js";
import { pythonPattern } from "./patterns.js";

/** The `=` between a mark and its value. The mark itself may be `=` or `\=`. */
const EQUALS_SIGN = /(?<=.)(?<!\\)=(.*)/;

/** `name=value`, `name` or `name!`. */
const ATTRIBUTE_ENTRY = /^\s*(\w(?:[\w -]*[\w-])?)\s*(?:(!)|=\s*(\S.*)?)?$/;
const TEMPLATE_CALL = /^\s*template::\[([\w-]+)\]$/;
const TABLES = ["quotes", "tags", "specialcharacters", "titles"] as const;
type Table = (typeof TABLES)[number];

export class Conf {
  /** By the pattern as typed, so that a later file can replace or remove one. */
  readonly macros: Map<string, MacroRule> = new Map();
  readonly replacements: Map<string, { pattern: RegExp; value: string; line: Line }> = new Map();
  private readonly templates = new Map<string, Line[]>();
  /** The values that came from here, which a later entry may replace. The page's own stay. */
  private readonly given = new Map<string, string | undefined>();
  private readonly tables: Record<Table, Map<string, string>> = {
    quotes: new Map(),
    tags: new Map(),
    specialcharacters: new Map(),
    titles: new Map(),
  };
  /** The page's own entries, which beat those of the files. */
  private readonly own: [Table, string, string][] = [];
  readonly idle: IdleEntries;
  private loads = 0;
  /** The words on which a load may depend, and the attributes that it started from. */
  private readonly asked = new Set(["conf-files", "attribute-missing"]);
  private before: Map<string, string> | undefined;

  constructor(
    private readonly context: ReadContext,
    readonly markup: Markup,
  ) {
    this.idle = new IdleEntries(context.report);
  }

  /** The page's header may use the attributes, and the conditionals may test the header's. So this runs twice. */
  load(): void {
    const { attributes } = this.context;
    const { asked, before } = this;
    if (before && !asked.has("include") && [...asked].every((name) => attributes.get(name) === before.get(name)))
      return;
    this.before = attributes.snapshot();
    this.loads++;
    this.macros.clear();
    this.replacements.clear();
    this.templates.clear();
    this.idle.clear();
    for (const table of TABLES) this.tables[table].clear();
    for (const file of [...filesBesidePage(this.context), ...(this.context.options.confFiles ?? [])]) this.read(file);
    for (const [table, name, value] of this.own) this.tables[table].set(name, value);
  }

  /** An empty value turns its name off. */
  entries(table: Table): ReadonlyMap<string, string> {
    return this.tables[table];
  }

  /** `:quotes.~:` in the page is an entry of [quotes]. Returns whether the key has such a form. */
  readEntry(key: string, value: string, line: Line): boolean {
    const { options, report } = this.context;
    const [, section = "", name = ""] = /^([\w-]+)\.(.*)$/.exec(key) ?? [];
    const table = TABLES.find((each) => each === section);
    if (section && !table)
      report.warn("conf", `asciiman does not read this entry of [${section}], so it has no effect`, line);
    if (!table) return false;
    if (options.safe && value && table !== "titles")
      report.refuse("unsafe", "in safe mode a page may only turn such an entry off", line);
    if (this.own.length === LIMITS.entries)
      report.refuse("limit", `a page may have ${LIMITS.entries} such entries`, line);
    this.own.push([table, name, value]);
    this.tables[table].set(name, value);
    return true;
  }

  /** The lines of a section, with those that it calls in their places. */
  template(name: string, callers: string[] = []): Line[] | undefined {
    return this.templates.get(name)?.flatMap((line) => {
      const called = line.text.includes("template::") ? TEMPLATE_CALL.exec(line.text)?.[1] : undefined;
      this.context.spend("expansion", line.text.length * callers.length, line);
      if (called === undefined) return [line];
      if (called === name || callers.includes(called))
        this.context.report.refuse("conf", "this template calls itself", line);
      if (callers.length === LIMITS.nesting)
        this.context.report.refuse("limit", `templates nest more than ${LIMITS.nesting} deep`, line);
      return this.template(called, [...callers, name]) ?? [];
    });
  }

  /** Whether a template calls one of AsciiDoc.py's own. */
  uses(name: string, builtIn: string): boolean {
    const calls = this.templates.get(name)?.some(({ text }) => TEMPLATE_CALL.exec(text)?.[1] === builtIn);
    return calls === true && !this.templates.has(builtIn);
  }

  private read({ file, content }: IncludedFile): void {
    const { context } = this;
    const { report } = context;
    const lines = linesOf(decode(content, file, report, context.options.encoding), file);
    const next = (): Line | undefined => {
      const line = lines();
      if (line && (line.kind === "directive" || line.text.startsWith("include1")))
        this.noteWords(line.text.replace("include1", "include"));
      return line;
    };
    const reader = new Reader(context, { file, next, isAsciiDoc: true });
    let section: string | undefined;
    for (let line = nextEntry(reader); line; line = nextEntry(reader)) {
      const [, appends, name] = (line.text.startsWith("[") && /^\[(\+?)(\w[\w-]*)\]$/.exec(line.text)) || [];
      if (name) {
        section = name.toLowerCase();
        if (!appends || !this.templates.has(section)) this.templates.set(section, []);
      } else if (section === undefined) {
        report.error(
          "conf",
          `${quote(line.text)} stands in no section; put a line such as [attributes] above it`,
          line,
        );
      } else if (section === "attributes") {
        this.setAttribute(line);
      } else if (section === "macros") {
        addMacro(this.macros, line, report);
      } else if (section === "replacements") {
        this.addReplacement(line);
      } else if (TABLES.includes(section as Table)) {
        const [key = "", value = ""] = line.text.split(EQUALS_SIGN);
        this.tables[section as Table].set(unquoted(key).replaceAll("\\=", "="), unquoted(value));
      } else if (!this.idle.add(section, line)) {
        this.templates.get(section)?.push(line);
      }
    }
  }

  private noteWords(text: string): void {
    for (const word of text.toLowerCase().match(/[\w\u00c0-\u1fff-]+/g) ?? []) this.asked.add(word);
  }

  private setAttribute(line: Line): void {
    const { attributes, report } = this.context;
    const [, typed, unsets, text = ""] = ATTRIBUTE_ENTRY.exec(line.text) ?? [];
    if (typed === undefined) {
      report.error("conf", `${quote(line.text)} is no attribute; write name=value`, line);
      return;
    }
    const name = normalName(typed);
    if (text.includes("{")) this.noteWords(text);
    if (this.loads > 1 && attributes.get(name) !== this.given.get(name)) return;
    const value = unsets ? undefined : attributes.expand(text.replace(/^"(.*)"$/, "$1"), line);
    attributes.set(name, value, true);
    this.given.set(name, value);
  }

  private addReplacement(line: Line): void {
    const [typed = "", value = ""] = line.text.split(AFTER_PATTERN).map(unquoted);
    // A pattern that only Python reads must not stop a page, which may not even use it.
    const pattern = value && attempt(() => pythonPattern(typed, new Report(), line));
    if (pattern) this.replacements.set(typed, { pattern, value, line });
    else this.replacements.delete(typed);
    if (pattern === undefined)
      this.context.report.warn("conf", "asciiman cannot read this pattern, so the entry has no effect", line);
  }
}

/** A no-break space may be a special character, so only plain ones are taken off. */
function unquoted(text: string): string {
  const bare = withoutIndent(text).replace(/(?<![ \t])[ \t]+$/, "");
  return /^"(.+)"$/.exec(bare)?.[1] ?? bare;
}
