import { existsSync, type Stats } from "node:fs";
import { join } from "node:path";
import { convert } from "../../convert.js";
import { LIMITS } from "../../diagnostics/limits.js";
import { attempt, Report } from "../../diagnostics/report.js";
import { COMMAND_NAME } from "../../import/help/commands.js";
import { parseIncludeFile } from "../../import/help/include-file.js";
import { baseName } from "../../import/help/version.js";
import { decode } from "../../read/decode.js";
import { splitLines } from "../../read/lines.js";
import { parseArguments, sourceDate } from "../shared/arguments.js";
import { EXIT, type Failure, tolerating, wrongCall } from "../shared/failure.js";
import { printDiagnostics, printFailure, runProgram } from "../shared/messages.js";
import { assertMayBecomePage } from "../shared/replacing.js";
import { type Change, changesFor, inputTest, replaceAll } from "../shared/save.js";
import { uninterrupted } from "../shared/signals.js";
import { print, readNamed, STDERR } from "../shared/streams.js";
import { answerAbout } from "../shared/usage.js";
import { FLAGS, type Flags, SUMMARY } from "./flags.js";
import { type MadePage, makePages } from "./pages.js";

runProgram(async (args) => {
  const { values: given, positionals } = parseArguments(args, FLAGS);
  if (answerAbout(given, SUMMARY, FLAGS)) return EXIT.success;
  const [executable] = positionals;
  if (positionals.length > 1 || !(executable || given["help-file"])) wrongCall("name one EXECUTABLE");

  const report = new Report();
  const includePaths = [...(given.include ?? []), ...(given["opt-include"] ?? []).filter((file) => existsSync(file))];
  const result = attempt(() => {
    const includes = includePaths.map((file) =>
      parseIncludeFile(splitLines(decode(readNamed(file, LIMITS.imported), file, report), file), report),
    );
    // As in help2man, the options in an include file beat those on the command line.
    const flags = {
      ...given,
      ...parseArguments(
        includes.flatMap((file) => file.args),
        FLAGS,
      ).values,
    };
    refuseWhatCannotWork(flags, executable);
    return {
      flags,
      ...makePages(
        executable,
        flags,
        includes.flatMap(({ additions }) => additions),
        report,
      ),
    };
  });
  printDiagnostics(report.diagnostics, "text", STDERR);
  if (!result) return EXIT.fault;

  const { flags, pages, isComplete } = result;
  const isInput = inputTest(
    [...includePaths, executable, flags["help-file"], flags["version-file"]].filter((file) => file !== undefined),
  );
  let status: number = isComplete ? EXIT.success : EXIT.fault;
  const changes: Change[] = [];
  const failures: Failure[] = [];
  for (const page of pages)
    status = Math.max(status, tolerating(failures, () => write(page, flags, isInput, changes)) ?? 0);
  await uninterrupted(() => tolerating(failures, () => replaceAll(changes)));
  return Math.max(status, ...failures.map(printFailure));
});

function refuseWhatCannotWork(flags: Flags, executable: string | undefined): void {
  const { section = "1", subcommands, "destination-dir": folder } = flags;
  if (!/^\w+$/.test(section)) wrongCall(`-s takes a section such as 1 or 8, not "${section}"`);
  if (folder !== undefined && flags.output !== undefined) wrongCall("give only one of -o and -D");
  if (subcommands === undefined) return;
  if (!folder) wrongCall("--subcommands writes several pages, so it needs -D DIR");
  if (!executable) wrongCall("--subcommands runs the program, so name its EXECUTABLE");
  const wrong = subcommands.split(",").find((name) => subcommands && !COMMAND_NAME.test(name));
  if (wrong !== undefined) wrongCall(`--subcommands takes names such as build,test, not "${wrong}"`);
}

function write(
  { name, asciidoc }: MadePage,
  flags: Flags,
  isInput: (file: Stats) => boolean,
  changes: Change[],
): number {
  const { adoc, output = "-", section = "1", "destination-dir": folder } = flags;
  const { roff, diagnostics } = convert(asciidoc, { file: "<generated>", ...sourceDate() });
  printDiagnostics(diagnostics, "text", STDERR);
  if (!roff) return EXIT.fault;

  const content = adoc ? asciidoc : roff;
  const path = folder === undefined ? output : join(folder, `${baseName(name)}.${section}${adoc ? ".adoc" : ""}`);
  if (folder !== undefined && !adoc) assertMayBecomePage(path);
  if (path === "-") print(content);
  else changes.push(...changesFor([{ path, content }], { isInput }));
  return EXIT.success;
}
