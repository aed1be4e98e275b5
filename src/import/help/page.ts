// Arranges a program's help and version text as a manual page, in help2man's order.
import type { Report } from "../../diagnostics/report.js";
import { BOLD, BREAK } from "../../tree/inline.js";
import { joinRuns, styled } from "../../tree/text.js";
import { definition, type Front, heading, listing, pageSource, rawRoff } from "../asciidoc.js";
import { inlineSource } from "../escaping.js";
import { isOption } from "./entries.js";
import { prose, syntax } from "./fonts.js";
import type { Addition } from "./include-file.js";
import { outlineOf, type Part } from "./outline.js";
import { identityOf } from "./version.js";

export interface HelpPage {
  help: string[];
  version: string[];
  /** The executable's path, if there is one. */
  executable: string | undefined;
  additions: Addition[];
  purpose: string | undefined;
  section: string;
  manual: string | undefined;
  source: string | undefined;
  /** The Texinfo manual to point to: true for the program's own, false for none. */
  info: string | boolean;
  libtool: boolean;
}

/** More than this would run into the date in the footer. */
const LONGEST_VERSION = 24;
const FIRST = ["SYNOPSIS", "DESCRIPTION", "OPTIONS"];
const LAST = ["ENVIRONMENT", "FILES", "EXAMPLES", "AUTHOR", "REPORTING BUGS", "COPYRIGHT", "SEE ALSO"];
const OPENINGS: [RegExp, string][] = [
  [/^(?:Please )?(?:report|e-?mail) (?:\S+ ){0,2}bugs?\b/i, "REPORTING BUGS"],
  [/^Written by\b/, "AUTHOR"],
  [/^Copyright\b/, "COPYRIGHT"],
];

export function helpToAsciiDoc(page: HelpPage, report: Report): string {
  const [versionLine = "", ...notices] = page.version.slice(Math.max(0, page.version.findIndex(Boolean)));
  const baseName = (path: string): string => path.replace(/^.*[/\\]/, "").replace(page.libtool ? /^lt-/ : /^$/, "");
  const parts = outlineOf(page.help, baseName(page.executable ?? ""));
  const [usage] = parts.flatMap((part) => (part.kind === "usage" ? part.lines : []));
  const executable = baseName(page.executable ?? usage?.split(" ")[0] ?? "program");
  const identity = identityOf(versionLine || executable, executable);
  const { version } = identity;
  const program = baseName(identity.program);
  const suite = identity.suite === identity.program ? program : identity.suite;

  const sections = new Sections(page.additions, baseName);
  sections.addParts(parts, "DESCRIPTION");
  sections.addParts(outlineOf(notices), "VERSION");
  if (page.info) sections.of("SEE ALSO").push(...infoPointer(page.info === true ? program : page.info));
  for (const { line } of sections.patterns)
    report.warn("include", "no paragraph of the help matches this pattern", line);

  const named = nameFrom(page.additions);
  const front: Front = {
    name: program,
    ...named,
    purpose: page.purpose ?? named?.purpose ?? `manual page for ${program} ${version}`,
    section: page.section,
    source: page.source ?? `${suite} ${version.length > LONGEST_VERSION ? version.split(/,? /)[0] : version}`,
    manual: page.manual ?? manualOf(page.section),
  };
  return pageSource(front, sections.inOrder());
}

function manualOf(section: string): string {
  if (section.startsWith("6")) return "Games";
  return /^(?:8|1M)/.test(section) ? "System Administration Utilities" : "User Commands";
}

/** NAME is not raw: the converter needs to read it. */
function nameFrom(additions: Addition[]): Pick<Front, "name" | "aliases" | "purpose"> | undefined {
  const roff = additions.findLast(({ target }) => target === "NAME")?.roff.filter((line) => !line.startsWith('.\\"'));
  const text = roff
    ?.join(" ")
    .replace(/\\f[BIRP]|\\&/g, "")
    .replace(/\\([- ])/g, "$1");
  const [, name, aliases, purpose] = /^\s*([^\s,]+)(.*?)\s+-\s+(.*)$/.exec(text ?? "") ?? [];
  return name && purpose ? { name, aliases, purpose } : undefined;
}

function infoPointer(name: string): string[] {
  const command = styled(`info ${name}`, BOLD);
  return [
    inlineSource([
      ...styled("The complete Texinfo manual, if it is installed, is shown by "),
      ...command,
      ...styled("."),
    ]),
  ];
}

class Sections {
  /** Those that still wait for their paragraph. */
  readonly patterns: Set<Addition>;
  private readonly blocks = new Map<string, string[]>();

  constructor(
    private readonly additions: Addition[],
    private readonly baseName: (path: string) => string,
  ) {
    this.patterns = new Set(additions.filter(({ target }) => target instanceof RegExp));
    for (const { target } of additions) if (typeof target === "string" && target !== "NAME") this.of(target);
  }

  of(title: string): string[] {
    const blocks = this.blocks.get(title) ?? [];
    this.blocks.set(title, blocks);
    return blocks;
  }

  addParts(parts: Part[], first: string): void {
    let title = first;
    for (const [index, part] of parts.entries()) {
      title = sectionOf(part, parts[index + 1], title);
      if (part.kind === "section") continue;
      const blocks = this.of(part.kind === "usage" ? "SYNOPSIS" : title);
      blocks.push(this.sourceOf(part));
      for (const addition of this.patterns) {
        if (!(addition.target as RegExp).test(textOf(part))) continue;
        blocks.push(rawRoff(addition.roff));
        this.patterns.delete(addition);
      }
    }
  }

  inOrder(): [string, string[]][] {
    const others = [...this.blocks.keys()].filter((title) => !FIRST.includes(title) && !LAST.includes(title));
    return [...FIRST, ...others, ...LAST].map((title) => {
      const added = (wanted: string): string[] =>
        this.additions
          .filter(({ target, placement }) => target === title && placement === wanted)
          .map(({ roff }) => rawRoff(roff));
      const replacements = added("=");
      const own = replacements.length > 0 ? replacements : this.of(title);
      const isEmpty = (block: string): boolean => block === rawRoff([]);
      return [title, [...added("<"), ...own, ...added(">")].filter((block) => !isEmpty(block))];
    });
  }

  private sourceOf(part: Part): string {
    if ("title" in part) return heading(2, part.title);
    if (part.kind === "entry") {
      const paragraphs = part.paragraphs.map((lines) => inlineSource(prose(lines)));
      return definition(syntax(part.term.replace(/\s+/g, " ")), paragraphs);
    }
    if (part.kind !== "usage") return part.kind === "listing" ? listing(part.lines) : inlineSource(prose(part.lines));
    const forms = part.lines.map((line) => syntax(line.replace(/^[^\s[<]+/, this.baseName).replace(/\s+/g, " ")));
    return inlineSource(joinRuns(forms, [...styled("", BREAK), ...styled("\n")]));
  }
}

function sectionOf(part: Part, next: Part | undefined, current: string): string {
  if (part.kind === "section") return part.title;
  // Options that follow the examples are not examples.
  const entry = part.kind === "subsection" ? next : part;
  if (current === "EXAMPLES" && entry?.kind === "entry" && isOption(entry.term)) return "OPTIONS";
  if (current === "EXAMPLES" && part.kind === "subsection" && entry?.kind === "entry") return "DESCRIPTION";
  const lines = part.kind === "paragraph" ? part.lines : [];
  const opens = ([opening]: [RegExp, string]): boolean =>
    lines.some((line, index) => opening.test(line) && (index === 0 || /[@/]/.test(lines[0] ?? "")));
  return OPENINGS.find(opens)?.[1] ?? current;
}

function textOf(part: Part): string {
  if (part.kind === "entry") return [part.term, ...part.paragraphs.flat()].join("\n");
  return "title" in part ? `${part.title}:` : part.lines.join("\n");
}
