import { readPage } from "../../convert/reading.js";
import { attempt, Report } from "../../diagnostics/report.js";
import { call, codecs, join } from "../../host/index.js";
import { COMMAND_NAME } from "../../import/help/commands.js";
import { baseName } from "../../import/help/version.js";
import { sourceDate } from "../shared/arguments.js";
import { EXIT, Failure, tolerating, wrongCall } from "../shared/failure.js";
import { printDiagnostics, printFailure } from "../shared/messages.js";
import { placeFinder } from "../shared/places.js";
import type { Program } from "../shared/program.js";
import { assertMayBecomePage } from "../shared/replacing.js";
import { type Change, changesFor, type Guards, inputTest, type OutputFile, replaceAll } from "../shared/save.js";
import { print, STDERR } from "../shared/streams.js";
import { FLAGS, type Flags, SUMMARY } from "./flags.js";
import { readIncludes } from "./includes.js";
import { isForWeb, type MadePage, makePages } from "./pages.js";
import { sparingEdits } from "./sources.js";

export const HELP2MAN: Program<typeof FLAGS> = { summary: SUMMARY, flags: FLAGS, run };

async function run(given: Flags, operands: string[]): Promise<number> {
  const [executable] = operands;
  if (operands.length > 1 || !(executable || given["help-file"])) wrongCall("name one EXECUTABLE");

  const report = new Report();
  const failures: Failure[] = [];
  const result = attempt(() => {
    const { flags, additions, paths } = readIncludes(given, report);
    refuseWhatCannotWork(flags, executable);
    return { flags, paths, pages: makePages(executable, flags, additions, report, failures) };
  });
  printDiagnostics(report.diagnostics, "text", STDERR);
  if (!result) return EXIT.fault;

  const { flags, pages, paths } = result;
  const isInput = inputTest(
    [...paths, executable, flags["help-file"], flags["version-file"]].filter((file) => file !== undefined),
  );
  const changes = apart(outputsOf(pages, flags), failures).flatMap(
    (file) => tolerating(failures, () => prepare(file, flags, isInput)) ?? [],
  );
  await call.uninterrupted(() => tolerating(failures, () => replaceAll(changes)));
  return Math.max(EXIT.success, ...failures.map(printFailure));
}

function refuseWhatCannotWork(flags: Flags, executable: string | undefined): void {
  const { section = "1", subcommands, "destination-dir": folder } = flags;
  if (!/^\w+$/.test(section)) wrongCall(`-s takes a section such as 1 or 8, not "${section}"`);
  if (folder !== undefined && flags.output !== undefined) wrongCall("give only one of -o and -D");
  if (subcommands === undefined) return;
  if (folder === "") wrongCall("-D needs the name of a folder");
  if (!executable) wrongCall("--subcommands runs the program, so name its EXECUTABLE");
  const wrong = subcommands.split(",").find((name) => subcommands && !COMMAND_NAME.test(name));
  if (wrong !== undefined) wrongCall(`--subcommands takes names such as build,test, not "${wrong}"`);
}

function outputsOf(pages: MadePage[], flags: Flags): OutputFile[] {
  const { adoc, output = "-", section = "1", "destination-dir": folder } = flags;
  const isHtml = isForWeb(flags);
  const fileOf = (name: string): string => `${baseName(name)}.${section}${adoc ? ".adoc" : isHtml ? ".html" : ""}`;
  const linkToPage = (name: string, wanted: string): string | undefined =>
    wanted === section && pages.some((page) => page.name === name) ? encodeURIComponent(fileOf(name)) : undefined;
  return pages.map(({ name, asciidoc }) => {
    const reading = readPage(asciidoc, { file: "<generated>", output: isHtml ? "html" : "roff", ...sourceDate() });
    const { pieces, diagnostics } = reading.write(codecs.utf8, folder === undefined ? undefined : { linkToPage });
    printDiagnostics(diagnostics, "text", STDERR);
    if (pieces.length === 0) throw new Failure(`no page can be made of the help of ${name}`);
    return { path: folder === undefined ? output : join(folder, fileOf(name)), content: adoc ? asciidoc : pieces };
  });
}

/** The commands `a-b` and `a b` have one file, and so have `a` and `A` on some disks. The first keeps it. */
function apart(outputs: OutputFile[], failures: Failure[]): OutputFile[] {
  if (outputs.length < 2) return outputs;
  const placeOf = placeFinder(false);
  const owners = new Map<string, OutputFile>();
  for (const output of outputs) {
    const place = placeOf(output.path);
    const first = owners.get(place);
    if (first) failures.push(new Failure(`${output.path} would replace the page of another command, ${first.path}`));
    else owners.set(place, output);
  }
  return [...owners.values()];
}

function prepare(file: OutputFile, flags: Flags, isInput: Guards["isInput"]): Change[] {
  if (flags["destination-dir"] !== undefined && !flags.adoc && !flags.html) assertMayBecomePage(file.path);
  const { path, content } = file;
  if (path !== "-") return changesFor(typeof content === "string" ? sparingEdits(path, content) : [file], { isInput });
  print(file.content);
  return [];
}
