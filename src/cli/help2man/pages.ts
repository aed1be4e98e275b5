// Asks the program, and each of its commands, and turns the answers into AsciiDoc.
import { LIMITS } from "../../diagnostics/limits.js";
import type { Report } from "../../diagnostics/report.js";
import { type Command, commandsIn } from "../../import/help/commands.js";
import type { Addition } from "../../import/help/include-file.js";
import { helpLines } from "../../import/help/lines.js";
import { outlineOf } from "../../import/help/outline.js";
import { type HelpPage, helpToAsciiDoc, readHelp } from "../../import/help/page.js";
import { plainRoff } from "../../import/help/roff-text.js";
import { versionLineOf } from "../../import/help/version.js";
import { decode, decoderFor } from "../../parse/read/decode.js";
import { isWebPageName } from "../batch/backends.js";
import { Failure, tolerating } from "../shared/failure.js";
import { printNotice } from "../shared/messages.js";
import { exists } from "../shared/paths.js";
import { readNamed } from "../shared/streams.js";
import { askProgram } from "./ask-program.js";
import type { Flags } from "./flags.js";

/** As in "unknown option --version". */
const COMPLAINT = /\b(?:error|invalid|unknown|unrecognized|illegal|cannot|usage)\b/i;

export interface MadePage {
  name: string;
  asciidoc: string;
}

/** Deeper than any real program, in case one takes every word for a command. */
const DEEPEST_COMMAND = 4;

type Ask = (file: string | undefined, option: string, isWanted: (text: string) => boolean) => string[];

export function isForWeb({ html, output, adoc }: Flags): boolean {
  return !adoc && (html === true || isWebPageName(output));
}

/** A command that fails is added to `failures`, and does not stop the others. */
export function makePages(
  executable: string | undefined,
  flags: Flags,
  additions: Addition[],
  report: Report,
  failures: Failure[],
): MadePage[] {
  const { "help-option": helpOption = "--help", subcommands } = flags;
  const ask = askerOf(executable, flags, report);
  const top = { ...topPageOf(executable, flags, ask), additions };
  // An alias answers as its command does.
  const helps = new Set([top.help.join("\n")]);

  const pagesFrom = (page: HelpPage, call: string[], siblings: string): MadePage[] => {
    const reading = readHelp(page);
    const listed = subcommands === undefined ? [] : commandsIn(reading.parts, [reading.program, ...page.commands]);
    const names = listed.map(({ name }) => name).join();
    const goesOn = !subcommands && call.length < DEEPEST_COMMAND && names !== siblings;
    const commands = call.length === 0 ? chosen(subcommands, listed) : goesOn ? listed : [];
    const own = [reading.program, ...page.commands].join("-");
    const families = commands.map(({ name, purpose }) =>
      tolerating(failures, () => {
        const help = ask(undefined, [...call, name, helpOption].join(" "), looksLikeHelp);
        const text = help.join("\n");
        if (call.length === 0 && text === page.help.join("\n"))
          throw new Failure(`the command ${name} has no help of its own`);
        if (helps.has(text)) return [];
        helps.add(text);
        const subpage = { ...page, help, commands: [...page.commands, name], purpose, related: [own], additions: [] };
        return pagesFrom(subpage, [...call, name], names);
      }),
    );
    const related = [...page.related, ...families.flatMap((family) => family?.[0]?.name ?? [])];
    const made = helpToAsciiDoc({ ...page, related }, reading, report);
    if (!made.hasPurpose && call.length === 0)
      printNotice("the help does not plainly say what the program does; give that with --name");
    return [made, ...families.flatMap((family) => family ?? [])];
  };
  return pagesFrom(top, [], "");
}

function askerOf(executable: string | undefined, flags: Flags, report: Report): Ask {
  const { locale = "C", emulator = [] } = flags;
  const charset = /\.([\w-]+)/.exec(locale)?.[1];
  const manner = { locale, emulator, keepsStandardError: flags["no-discard-stderr"] === true };
  return (file, option, isWanted) => {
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
}

function topPageOf(executable: string | undefined, flags: Flags, ask: Ask): Omit<HelpPage, "additions"> {
  // A build passes an empty value for a variable that is not set.
  const plain = (roff: string | undefined): string | undefined => (roff ? plainRoff(roff) : undefined);
  const help = ask(flags["help-file"], flags["help-option"] ?? "--help", looksLikeHelp);
  const [path, ...commands] = executable ? callOf(executable, help) : [];
  return {
    help,
    version: plain(flags["version-string"]) ?? versionOf(flags, help, ask),
    executable: path,
    commands,
    related: [],
    purpose: plain(flags.name),
    section: flags.section ?? "1",
    manual: plain(flags.manual),
    source: plain(flags.source),
    info: !flags["no-info"] && (plain(flags["info-page"]) ?? true),
    libtool: flags.libtool === true,
    boldsReferences: flags["bold-refs"] === true,
    isForWeb: isForWeb(flags),
  };
}

/** The program and its command, of `./tool wash`, `git commit` or `python3 tool.py`. */
function callOf(executable: string, help: string[]): string[] {
  if (exists(executable)) return [executable];
  const words = executable.split(/\s+/).filter((word) => word && !word.startsWith("-"));
  const file = words.findLastIndex((word) => /[./]/.test(word));
  return words.slice(file >= 0 ? file : help.some((line) => line.includes(words.join(" "))) ? 0 : -1);
}

/** A program that lacks --version may answer it with its help. */
function versionOf(flags: Flags, help: string[], ask: Ask): string[] {
  const isHelp = (lines: string[]): boolean => lines.join("\n") === help.join("\n") && looksLikeHelp(lines.join("\n"));
  const isWanted = (text: string): boolean => looksLikeVersion(text) || isHelp(helpLines(text));
  const lines = ask(flags["version-file"], flags["version-option"] ?? "--version", isWanted);
  if (!isHelp(lines)) return lines;
  const [first = ""] = lines.filter(Boolean);
  if (/\d\.\d/.test(first) && looksLikeVersion(first)) return [first];
  printNotice("the program tells no version; give one with --version-string");
  return [];
}

function chosen(names: string | undefined, listed: Command[]): Command[] {
  if (names === "" && listed.length === 0)
    throw new Failure("the help lists no commands; name them, as in --subcommands=build,test");
  if (!names) return listed;
  return [...new Set(names.split(","))].map(
    (name) => listed.find((command) => command.name === name) ?? { name, purpose: undefined },
  );
}

function looksLikeHelp(text: string): boolean {
  return outlineOf(helpLines(text)).some(({ kind }) => kind === "usage" || kind === "entry" || kind === "listing");
}

function looksLikeVersion(text: string): boolean {
  const line = versionLineOf(helpLines(text));
  return /\d/.test(line) && !COMPLAINT.test(line);
}
