// Turns the answers of the program, and of its commands, into AsciiDoc.
import type { Report } from "../../diagnostics/report.js";
import type { Addition } from "../../import/help/include-file.js";
import { type HelpPage, helpToAsciiDoc } from "../../import/help/page.js";
import { plainRoff } from "../../import/help/roff-text.js";
import { isWebPageName } from "../batch/backends.js";
import type { Failure } from "../shared/failure.js";
import { printNotice } from "../shared/messages.js";
import { type Ask, askerOf, callOf, looksLikeHelp, versionOf } from "./answers.js";
import { withCommands } from "./commands.js";
import type { Flags } from "./flags.js";

export interface MadePage {
  name: string;
  asciidoc: string;
}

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
  const ask = askerOf(executable, flags, report);
  const [top, ...below] = withCommands({ ...topPageOf(executable, flags, ask), additions }, flags, ask, failures);
  const isOnePage = flags["destination-dir"] === undefined;
  const chapters = below.map(({ page: { commands, purpose }, reading: { program, parts } }) => ({
    name: [program, ...commands].join(" "),
    purpose,
    parts,
  }));
  const made = helpToAsciiDoc(isOnePage ? { ...top.page, chapters, related: [] } : top.page, top.reading, report);
  if (!made.hasPurpose) printNotice("the help does not plainly say what the program does; give that with --name");
  return isOnePage ? [made] : [made, ...below.map(({ page, reading }) => helpToAsciiDoc(page, reading, report))];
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
    chapters: [],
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
