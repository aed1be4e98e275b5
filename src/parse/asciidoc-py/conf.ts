// Finds and reads the .conf files.

import { LIMITS } from "../../diagnostics/limits.js";
import { attempt, quote, Report } from "../../diagnostics/report.js";
import { normalName } from "../read/attributes.js";
import type { ReadContext } from "../read/context.js";
import { decode } from "../read/decode.js";
import { firstLineOf, type Line, linesOf, withoutIndent, withText } from "../read/lines.js";
import type { IncludedFile } from "../read/options.js";
import { Reader } from "../read/reader.js";
import { AFTER_PATTERN, IdleEntries } from "./idle-entries.js";
import type { Markup } from "./markup.js";
import { neededText, pythonPattern } from "./patterns.js";
import { warnNotRun } from "./references.js";

/** The `=` between a mark and its value. The mark itself may be `=` or `\=`. */
const EQUALS_SIGN = /(?<=.)(?<!\\)=(.*)/;

export interface MacroRule {
  pattern: RegExp;
  /** Empty if the pattern's own group gives the name. */
  name: string;
  /** A text without this holds no match. */
  needs: string;
  kind: "block" | "passthrough" | "inline";
}

/** `pattern=name`, `pattern=#block` or `pattern=name[substitutions]`. */
const MACRO_ENTRY = /^(.+)=([+#]?)([\w-]*)(?:\[[^=]*\])?$/;
/** `name=value`, `name` or `name!`. */
const ATTRIBUTE_ENTRY = /^\s*(\w(?:[\w -]*[\w-])?)\s*(?:(!)|=\s*(\S.*)?)?$/;
const TEMPLATE_CALL = /^\s*template::\[([\w-]+)\]$/;
/** How many levels of folders may hold filters. A link could lead round in a circle. */
const FILTER_DEPTH = 3;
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
    for (const file of [...this.besidePage(), ...(this.context.options.confFiles ?? [])]) this.read(file);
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

  private besidePage(): IncludedFile[] {
    const { options, attributes, report } = this.context;
    const { file = "", readInclude, safe, onlyNamedConfFiles } = options;
    if (!readInclude || safe || onlyNamedConfFiles || file.startsWith("<")) return [];
    const stem = file.replace(/^.*[/\\]/, "").replace(/\.[^.]*$/, "");
    const [backend = "", doctype] = [attributes.get("backend"), attributes.get("doctype")];
    const stems = ["asciidoc", backend, `${backend}-${doctype}`, ...(stem ? [stem, `${stem}-${backend}`] : [])];
    const listed = attributes.get("conf-files")?.split("|") ?? [];
    const [general = "", ...special] = stems.map((each) => `${each}.conf`);
    return [general, ...this.filterFiles("filters"), ...special, ...listed.map((name) => name.trim())].flatMap(
      (name) => {
        try {
          const found = readInclude(name, file);
          if (!found && listed.includes(name)) throw new Error("no such file");
          return found && found.file !== file ? [found] : [];
        } catch (error) {
          return report.refuse("conf", `cannot read ${quote(name)}: ${(error as Error).message}`, firstLineOf(file));
        }
      },
    );
  }

  /** Those in a folder and below it, but for a folder that asks to be left alone. */
  private filterFiles(folder: string, depth = 0): string[] {
    const names = depth < FILTER_DEPTH ? [...(this.context.options.listFolder?.(folder) ?? [])].sort() : [];
    return names.flatMap((name) => {
      if (!name.endsWith(".conf")) return this.filterFiles(`${folder}/${name}`, depth + 1);
      return names.includes("__noautoload__") ? [] : [`${folder}/${name}`];
    });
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
        this.addMacro(line);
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

  private addMacro(line: Line): void {
    const { report } = this.context;
    const [, typed, sign, name = ""] = MACRO_ENTRY.exec(line.text) ?? [];
    if (typed === undefined) {
      // A pattern alone removes its macro.
      pythonPattern(line.text, report, line);
      if (!this.macros.delete(line.text) && !line.text.includes("(?P<")) {
        report.error("conf", `${quote(line.text)} is no macro; write pattern=name`, line);
      }
    } else if (sign === "+") {
      warnNotRun(report, line.text, line);
    } else if (name || typed.includes("(?P<name>")) {
      const pattern = pythonPattern(typed, report, line);
      const kind = sign === "#" ? "block" : typed.includes("(?P<passtext>") ? "passthrough" : "inline";
      this.macros.set(typed, { pattern, name, needs: neededText(pattern), kind });
    } else {
      report.error(
        "conf",
        "this macro has no name; put one after the =, or a group (?P<name>...) in the pattern",
        line,
      );
    }
  }
}

/** A no-break space may be a special character, so only plain ones are taken off. */
function unquoted(text: string): string {
  const bare = withoutIndent(text).replace(/(?<![ \t])[ \t]+$/, "");
  return /^"(.+)"$/.exec(bare)?.[1] ?? bare;
}

/** Skips comments and blank lines, and joins a line that ends in ` \` with the next. */
function nextEntry(reader: Reader): Line | undefined {
  let line = reader.next();
  while (line && (line.text === "" || line.text.startsWith("#"))) line = reader.next();
  if (!line?.text.endsWith(" \\")) return line;
  let text = "";
  let part = line.text;
  for (; part.endsWith(" \\"); part = reader.next()?.text.trimStart() ?? "") text += part.slice(0, -1);
  return withText(line, text + part);
}
