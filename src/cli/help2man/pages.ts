// Asks the program, and each of its commands, and turns the answers into AsciiDoc.
import { existsSync } from "node:fs";
import { LIMITS } from "../../diagnostics/limits.js";
import type { Report } from "../../diagnostics/report.js";
import { type Command, commandsIn } from "../../import/help/commands.js";
import type { Addition } from "../../import/help/include-file.js";
import { helpLines } from "../../import/help/lines.js";
import { outlineOf } from "../../import/help/outline.js";
import { type HelpPage, helpToAsciiDoc, type Reading, readHelp } from "../../import/help/page.js";
import { plainRoff } from "../../import/help/roff-text.js";
import { versionLineOf } from "../../import/help/version.js";
import { decode, decoderFor } from "../../read/decode.js";
import { Failure } from "../shared/failure.js";
import { printFailure } from "../shared/messages.js";
import { readNamed } from "../shared/streams.js";
import { askProgram } from "./ask-program.js";
import type { Flags } from "./flags.js";

/** As in "unknown option --version". */
const COMPLAINT = /\b(?:error|invalid|unknown|unrecognized|illegal|cannot|usage)\b/i;

export interface MadePage {
  name: string;
  asciidoc: string;
}

/** A command that fails is reported at once, and leaves the result incomplete. */
export function makePages(
  executable: string | undefined,
  flags: Flags,
  additions: Addition[],
  report: Report,
): { pages: MadePage[]; isComplete: boolean } {
  const { locale = "C", "help-option": helpOption = "--help" } = flags;
  const charset = /\.([\w-]+)/.exec(locale)?.[1];
  const manner = {
    locale,
    emulator: flags.emulator ?? [],
    keepsStandardError: flags["no-discard-stderr"] === true,
  };
  const answer = (file: string | undefined, option: string, isWanted: (text: string) => boolean): string[] => {
    const bytes =
      file === undefined
        ? executable && askProgram(executable, option, manner, isWanted)
        : readNamed(file, LIMITS.imported);
    const text = decode(
      bytes ?? "",
      file ?? `${executable} ${option}`,
      report,
      charset && decoderFor(charset) ? charset : undefined,
    );
    if (file !== undefined && !text.trim()) throw new Failure(`${file} is empty`);
    return helpLines(text);
  };
  const plain = (roff: string | undefined): string | undefined => roff && plainRoff(roff);

  const page: HelpPage = {
    help: answer(flags["help-file"], helpOption, looksLikeHelp),
    version:
      plain(flags["version-string"]) ||
      answer(flags["version-file"], flags["version-option"] ?? "--version", looksLikeVersion),
    executable: executable && (existsSync(executable) ? executable : (executable.split(" ").at(-1) ?? "")),
    related: [],
    additions,
    purpose: plain(flags.name),
    section: flags.section ?? "1",
    manual: plain(flags.manual),
    source: plain(flags.source),
    info: !flags["no-info"] && (plain(flags["info-page"]) ?? true),
    libtool: flags.libtool === true,
    boldsReferences: flags["bold-refs"] === true,
  };
  const reading = readHelp(page);
  const commands = commandsFor(flags.subcommands, reading);
  const subpages = commands.flatMap(({ name, purpose }) => {
    try {
      const help = answer(undefined, `${name} ${helpOption}`, looksLikeHelp);
      if (help.join("\n") === page.help.join("\n")) throw new Failure(`the command ${name} has no help of its own`);
      const subpage = { ...page, help, command: name, purpose, related: [reading.program], additions: [] };
      return [helpToAsciiDoc(subpage, readHelp(subpage), report)];
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      printFailure(error);
      return [];
    }
  });
  const main = helpToAsciiDoc({ ...page, related: subpages.map(({ name }) => name) }, reading, report);
  return { pages: [main, ...subpages], isComplete: subpages.length === commands.length };
}

function commandsFor(names: string | undefined, { parts }: Reading): Command[] {
  if (names === undefined) return [];
  const listed = commandsIn(parts);
  if (names)
    return [...new Set(names.split(","))].map(
      (name) => listed.find((command) => command.name === name) ?? { name, purpose: undefined },
    );
  if (listed.length === 0) throw new Failure("the help lists no commands; name them, as in --subcommands=build,test");
  return listed;
}

function looksLikeHelp(text: string): boolean {
  return outlineOf(helpLines(text)).some(({ kind }) => kind === "usage" || kind === "entry" || kind === "listing");
}

function looksLikeVersion(text: string): boolean {
  const line = versionLineOf(helpLines(text));
  return /\d/.test(line) && !COMPLAINT.test(line);
}
