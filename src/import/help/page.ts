// Makes a manual page of a program's help and version text.
import type { Report } from "../../diagnostics/report.js";
import { literally } from "../../parse/draft/search.js";
import { type Front, pageSource } from "../asciidoc.js";
import { type Chapter, chapterOf } from "./commands.js";
import type { Addition } from "./include-file.js";
import { outlineOf } from "./layout/outline.js";
import type { Part } from "./layout/parts.js";
import { labelIn } from "./layout/usage.js";
import { isComment } from "./roff-text.js";
import { roffOf, Sections, wordsOf } from "./sections.js";
import { blocksSource } from "./source.js";
import { isNameSection, purposeIn, statedSummary } from "./summary.js";
import { baseName, type Identity, identityOf, versionLineOf } from "./version.js";

/** The `ls` of `ls(1)`, in roff. */
const REFERRED_NAME = /(?<![^\s(])([\w][\w.:+\\-]*)(?=\([1-9][a-z]*\))/g;
/** The group holds the `./tool` of `Usage: ./tool [-a]`. */
const PATH_IN_USAGE = /^ *usage:\s*([\w./\\+:-]+)/im;
const INFO_POINTER = "The complete Texinfo manual, if it is installed, is shown by";

export interface HelpPage {
  help: string[];
  /** What the program printed, or the version that the user states. */
  version: string[] | string;
  /** The path by which the program was run, if any. */
  executable: string | undefined;
  /** The page is about this command of the program, as in `remote add`. */
  commands: string[];
  /** The commands that get no pages of their own. */
  chapters: Chapter[];
  /** The names of the pages to refer to. */
  related: string[];
  additions: Addition[];
  purpose: string | undefined;
  section: string;
  manual: string | undefined;
  source: string | undefined;
  /** The Texinfo manual to point to: true for the program's own, false for none. */
  info: string | boolean;
  libtool: boolean;
  boldsReferences: boolean;
  isForWeb: boolean;
}

/** A page's help and version, once the program's name is known. */
export interface Reading extends Identity {
  parts: Part[];
  notices: Part[];
}

export function readHelp({ help, version, executable, libtool }: HelpPage): Reading {
  const nameOf = (path: string): string =>
    baseName(path).replace(libtool ? /^lt-|\.(?:exe|cmd|bat)$/gi : /\.(?:exe|cmd|bat)$/i, "");
  const usage = PATH_IN_USAGE.exec(help.slice(0, 200).join("\n"))?.[1];
  const called = executable ?? usage;
  const printed = typeof version === "string" ? [] : version;
  // A stated version that has several words reads like the program's own answer.
  const isBare = typeof version === "string" && !/^\D\S* .*\d/.test(version);
  const found = identityOf(isBare ? [] : [version].flat(), called && nameOf(called));
  const program = nameOf(found.program);

  // The path would make each build's page another, and so would libtool's own name for the program.
  const stem = (path = ""): string => nameOf(path).replace(/^lt-/, "");
  const paths = [executable, usage].filter((path) => path && path !== program && stem(path) === stem(called));
  const literals = paths.map((each = "") => literally(each));
  const path = new RegExp(`(?<![\\w./-])(?:${literals.join("|") || "(?!)"})(?![\\w/-])`, "g");
  const named = (lines: string[]): string[] => lines.map((line) => line.replace(path, () => program));
  // The footer has the line with the version, but not what else that line says.
  const versionLine = versionLineOf(printed);
  const saysMore = versionLine.split(/ +/).length > `${found.suite} ${found.version}`.split(" ").length + 3;
  const notice = /Copyright .*/.exec(versionLine)?.[0] ?? (saysMore && !help.includes(versionLine) ? versionLine : "");
  const notices = printed.map((line) =>
    (line === versionLine ? notice : line).replace(/(?<=^Copyright .{0,40}\d) +/g, " "),
  );
  // Some programs print those lines again, above the help.
  const repeated = new Set(printed.filter((line) => line !== versionLine || notice || !saysMore));
  const start = help.findIndex((line) => line && (!repeated.has(line) || labelIn(line, program)));
  return {
    program,
    suite: nameOf(found.suite),
    version: isBare ? version : found.version,
    parts: outlineOf(named(help.slice(Math.max(0, start))), program),
    notices: outlineOf(named(notices)),
  };
}

export function helpToAsciiDoc(
  page: HelpPage,
  { program, suite, version, parts, notices }: Reading,
  report: Report,
): { name: string; asciidoc: string; hasPurpose: boolean } {
  const additions = page.additions.filter((addition) => !isNameSection(addition));
  const { boldsReferences, isForWeb } = page;
  const sections = new Sections(boldsReferences ? additions.map(withBold) : additions, isForWeb ? wordsOf : roffOf);
  sections.add(parts, "DESCRIPTION");
  sections.of("COMMANDS").push(...page.chapters.flatMap((chapter) => chapterOf(chapter, parts)));
  sections.add(notices, "VERSION");
  if (page.related.length > 0)
    sections.of("SEE ALSO").push(page.related.map((name) => `man:${name}[${page.section}]`).join(",\n"));
  const pointer = `${INFO_POINTER} \`info ${page.info === true ? program : page.info}\`.`;
  if (page.info) sections.of("SEE ALSO").push({ kind: "paragraph", lines: [pointer] });
  for (const { line } of sections.patterns)
    report.warn("include", "no paragraph of the help matches this pattern", line);

  const name = [program, ...page.commands].join("-");
  const stated = nameSectionOf(page, report);
  const summary = stated && statedSummary(stated, name);
  const purpose = page.purpose ?? summary?.purpose ?? purposeIn(parts, program);
  const front: Front = {
    name,
    ...summary,
    nameHeading: stated && String(stated.target),
    purpose: purpose ?? `manual page for ${name} ${version}`,
    section: page.section,
    source: page.source ?? `${suite} ${version}`,
    manual: page.manual ?? manualOf(page.section),
  };
  const body = sections.inOrder().map(([title, pieces]) => [title, blocksSource(pieces, boldsReferences)] as const);
  return { name: front.name, asciidoc: pageSource(front, body), hasPurpose: purpose !== undefined };
}

/** The last one counts, and -n beats its purpose. */
function nameSectionOf({ additions, purpose }: HelpPage, report: Report): Addition | undefined {
  const all = additions.filter((addition) => isNameSection(addition) && !addition.roff.every(isComment));
  const message = `${purpose === undefined ? "a later NAME" : "--name"} takes the place of this one's text`;
  for (const { line } of purpose === undefined ? all.slice(0, -1) : all) report.warn("include", message, line);
  return all.at(-1);
}

function withBold(addition: Addition): Addition {
  const bold = (line: string): string => line.replace(REFERRED_NAME, "\\fB$1\\fP");
  return { ...addition, roff: addition.roff.map((line) => (/^[.']/.test(line) ? line : bold(line))) };
}

function manualOf(section: string): string {
  if (section.startsWith("6")) return "Games";
  return /^(?:8|1M)/.test(section) ? "System Administration Utilities" : "User Commands";
}
