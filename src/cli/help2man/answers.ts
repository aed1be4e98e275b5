// What the program says of itself, or what a file has saved of that.
import { LIMITS } from "../../diagnostics/limits.js";
import type { Report } from "../../diagnostics/report.js";
import { helpLines } from "../../import/help/layout/lines.js";
import { outlineOf } from "../../import/help/layout/outline.js";
import { versionLineOf } from "../../import/help/version.js";
import { decode, decoderFor } from "../../parse/read/decode.js";
import { Failure, tolerating } from "../shared/failure.js";
import { printNotice } from "../shared/messages.js";
import { exists } from "../shared/paths.js";
import { readNamed } from "../shared/streams.js";
import { askProgram } from "./ask-program.js";
import type { Flags } from "./flags.js";

/** As in "unknown option --version". */
const COMPLAINT = /\b(?:error|invalid|unknown|unrecognized|illegal|cannot|usage)\b/i;

/** `python3 -m kiln` or `kiln/__main__.py`. One group holds the module, and the last what follows it. */
const PYTHON_MODULE = /(?:(?:\bpython|\bpypy|\bpy)[\w.]*(?: -\w+)* -m ?(\w[\w.]*)|([\w.-]+)[/\\]__main__\.py)(.*)/;

export type Ask = (file: string | undefined, option: string, isWanted: (text: string) => boolean) => string[];

export function askerOf(executable: string | undefined, flags: Flags, report: Report): Ask {
  const { locale = "C", emulator = [] } = flags;
  const charset = /\.([\w-]+)/.exec(locale)?.[1];
  const manner = { locale, emulator, keepsStandardError: flags["no-discard-stderr"] === true };
  const [module] = moduleCallOf(executable ?? "");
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
    // Python names a module by its file.
    return helpLines(module ? text.replace(/(?<!\S)\S*__main__\.py/g, module) : text);
  };
}

/** The program and its command, of `./tool wash`, `git commit` or `python3 tool.py`. */
export function callOf(executable: string, help: string[]): string[] {
  const module = moduleCallOf(executable);
  if (module.length > 0) return module;
  if (exists(executable)) return [executable];
  const words = executable.split(/\s+/).filter((word) => word && !word.startsWith("-"));
  const file = words.findLastIndex((word) => /[./]/.test(word));
  return words.slice(file >= 0 ? file : help.some((line) => line.includes(words.join(" "))) ? 0 : -1);
}

function moduleCallOf(executable: string): string[] {
  const [, module, folder, rest = ""] = PYTHON_MODULE.exec(executable) ?? [];
  return [module ?? folder ?? "", ...rest.split(/\s+/)].filter((word) => word && !word.startsWith("-"));
}

/** A program that lacks --version may answer it with its help. */
export function versionOf(flags: Flags, help: string[], ask: Ask): string[] {
  const isHelp = (lines: string[]): boolean => lines.join("\n") === help.join("\n") && looksLikeHelp(lines.join("\n"));
  const isWanted = (text: string): boolean => looksLikeVersion(text) || isHelp(helpLines(text));
  const { "version-file": file, "version-option": option = "--version" } = flags;
  const failures: Failure[] = [];
  const lines = tolerating(failures, () => ask(file, option, isWanted));
  if (!lines) throw new Failure(`${failures[0]?.message}; to state the version yourself, give --version-string`);
  if (!isHelp(lines)) return lines;
  const [first = ""] = lines.filter(Boolean);
  if (/\d\.\d/.test(first) && looksLikeVersion(first)) return [first];
  printNotice("the program tells no version; give one with --version-string");
  return [];
}

export function looksLikeHelp(text: string): boolean {
  return outlineOf(helpLines(text)).some(({ kind }) => kind === "usage" || kind === "entry" || kind === "listing");
}

function looksLikeVersion(text: string): boolean {
  const line = versionLineOf(helpLines(text));
  return /\d/.test(line) && !COMPLAINT.test(line);
}
