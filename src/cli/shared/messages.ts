import type { Diagnostic } from "../../diagnostics/report.js";
import { call, files, relative } from "../../host/index.js";
import { widthOf } from "../../write/roff/width.js";
import { EXIT, Failure, reasonOf } from "./failure.js";
import { identity, speaker } from "./identity.js";
import { print, STDERR } from "./streams.js";

export const FORMATS = ["text", "json", "github"] as const;
export type Format = (typeof FORMATS)[number];

const COLOURS = { error: "1;31", warning: "1;35" };
const EXCERPT_WIDTH = 76;

export function printDiagnostics(diagnostics: Diagnostic[], format: Format, fd: number): void {
  if (format === "json") {
    print(`${JSON.stringify(diagnostics, undefined, 2)}\n`, fd);
  } else if (diagnostics.length > 0) {
    const layout = format === "github" ? annotation : files.entry(fd)?.kind === "device" ? withExcerpt : oneLine;
    print(diagnostics.map((diagnostic) => `${layout(diagnostic)}\n`).join(""), fd);
  }
}

/** A warning about the call and not about a page, so no failure level counts it. */
export function printNotice(message: string, label: "warning" | "note" = "warning"): void {
  print(`${speaker()}: ${label}: ${printable(message)}\n`, STDERR);
}

export function printFailure(error: unknown): number {
  const status = error instanceof Failure ? error.status : EXIT.fault;
  const hint = status === EXIT.wrongCall ? `\nTry "${identity.name} --help".` : "";
  const trace = error instanceof Error && call.args.includes("--trace") ? `\n${error.stack}` : "";
  print(`${speaker()}: error: ${printable(reasonOf(error))}${hint}${trace}\n`, STDERR);
  return status;
}

function oneLine({ file, line, column, severity, message, rule }: Diagnostic, label: string = `${severity}:`): string {
  const suffix = severity === "warning" ? ` [${rule}]` : "";
  return `${identity.standsIn ? `${speaker()}: ` : ""}${printable(file)}:${line}:${column}: ${label} ${printable(message)}${suffix}`;
}

function withExcerpt(diagnostic: Diagnostic): string {
  const { severity, column, sourceLine } = diagnostic;
  const isPlain = call.variable("NO_COLOR") || call.variable("TERM") === "dumb";
  const paint = (text: string): string => (isPlain ? text : `\x1b[${COLOURS[severity]}m${text}\x1b[0m`);
  const heading = oneLine(diagnostic, paint(`${severity}:`));
  if (!sourceLine) return heading;
  const start = column > EXCERPT_WIDTH - 10 ? column - EXCERPT_WIDTH / 2 : 0;
  const excerpt = printable(sourceLine.slice(start, start + EXCERPT_WIDTH));
  return `${heading}\n  ${excerpt}\n  ${" ".repeat(widthOf(excerpt.slice(0, column - 1 - start)))}${paint("^")}`;
}

/** A workflow command, which GitHub shows beside the line in a pull request. */
function annotation({ file, line, column, severity, message, rule }: Diagnostic): string {
  const data = (text: string): string => text.replace(/[%\r\n]/g, encodeURIComponent);
  // GitHub reads the path from the top of the repository, wherever the step runs.
  const top = call.variable("GITHUB_WORKSPACE");
  const name = data(top && !file.startsWith("<") ? relative(top, file) : file).replace(/[:,]/g, encodeURIComponent);
  return `::${severity} file=${name},line=${line},col=${column},title=${rule}::${data(message)}`;
}

/** A document must not be able to steer the terminal. */
function printable(text: string): string {
  return text.replace(/[^ -~\u00a0-\uffff]/g, (control) => (control === "\t" ? " " : "?"));
}
