import { existsSync } from "node:fs";
import { convert } from "../../convert.js";
import { LIMITS } from "../../diagnostics/limits.js";
import { attempt, Report } from "../../diagnostics/report.js";
import { type IncludeFile, parseIncludeFile } from "../../import/help/include-file.js";
import { helpLines } from "../../import/help/lines.js";
import { type HelpPage, helpToAsciiDoc } from "../../import/help/page.js";
import { decode, decoderFor } from "../../read/decode.js";
import { splitLines } from "../../read/lines.js";
import { parseArguments, sourceDate } from "../shared/arguments.js";
import { EXIT, Failure, wrongCall } from "../shared/failure.js";
import { printDiagnostics, runProgram } from "../shared/messages.js";
import { inputTest, save } from "../shared/save.js";
import { print, readNamed, STDERR } from "../shared/streams.js";
import { answerAbout } from "../shared/usage.js";
import { askProgram } from "./ask-program.js";
import { FLAGS, type Flags, SUMMARY } from "./flags.js";

async function main(args: string[]): Promise<number> {
  const { values: given, positionals } = parseArguments(args, FLAGS);
  if (answerAbout(given, SUMMARY, FLAGS)) return EXIT.success;
  const [executable] = positionals;
  if (positionals.length > 1 || !(executable || given["help-file"])) wrongCall("name one EXECUTABLE");

  const report = new Report();
  const includePaths = [...(given.include ?? []), ...(given["opt-include"] ?? []).filter((file) => existsSync(file))];
  const result = attempt(() => {
    const includes = includePaths.map((file) =>
      parseIncludeFile(splitLines(decode(read(file), file, report), file), report),
    );
    // As in help2man, the options in an include file beat those on the command line.
    const flags = {
      ...given,
      ...parseArguments(
        includes.flatMap(({ args }) => args),
        FLAGS,
      ).values,
    };
    return { flags, asciidoc: helpToAsciiDoc(gather(executable, flags, includes, report), report) };
  });
  const page = result && convert(result.asciidoc, { file: "<generated>", defaultDate: sourceDate() });
  printDiagnostics([...report.diagnostics, ...(page?.diagnostics ?? [])], "text", STDERR);
  if (!result || !page?.roff) return EXIT.fault;

  const { adoc, output = "-", "help-file": helpFile, "version-file": versionFile } = result.flags;
  const text = adoc ? result.asciidoc : page.roff;
  const inputs = [...includePaths, executable, helpFile, versionFile].filter((file) => file !== undefined);
  if (output === "-") print(text);
  else await save([{ path: output, content: text }], inputTest(inputs));
  return EXIT.success;
}

function gather(executable: string | undefined, flags: Flags, includes: IncludeFile[], report: Report): HelpPage {
  const { locale = "C", section = "1", "version-string": stated } = flags;
  if (!/^\w+$/.test(section)) wrongCall(`-s takes a section such as 1 or 8, not "${section}"`);
  const charset = /\.([\w-]+)/.exec(locale)?.[1];
  const manner = { locale, emulator: flags.emulator ?? [], keepsStandardError: flags["no-discard-stderr"] === true };
  const answer = (file: string | undefined, option: string): string[] => {
    const bytes = file === undefined ? executable && askProgram(executable, option, manner) : read(file);
    const name = file ?? `${executable} ${option}`;
    const text = decode(bytes ?? "", name, report, charset && decoderFor(charset) ? charset : undefined);
    if (file !== undefined && !text.trim()) throw new Failure(`${file} is empty`);
    return helpLines(text);
  };

  const help = answer(flags["help-file"], flags["help-option"] ?? "--help");
  return {
    help,
    version:
      stated === undefined
        ? answer(flags["version-file"], flags["version-option"] ?? "--version")
        : [`version ${stated}`],
    executable: executable && (existsSync(executable) ? executable : (executable.split(" ").at(-1) ?? "")),
    additions: includes.flatMap(({ additions }) => additions),
    purpose: flags.name,
    section,
    manual: flags.manual,
    source: flags.source,
    info: !flags["no-info"] && (flags["info-page"] ?? true),
    libtool: flags.libtool === true,
  };
}

function read(file: string): Uint8Array {
  return readNamed(file, LIMITS.imported);
}

runProgram(main);
