// The [options] section.
import { quote } from "../../diagnostics/report.js";
import type { Line } from "../../parse/read/lines.js";
import { BOLD } from "../../tree/inline.js";
import { styled } from "../../tree/text.js";
import { definition, heading } from "../asciidoc.js";
import type { Scope } from "./markup.js";
import { paragraphSource } from "./prose.js";

/** How each type names its argument. */
const ARGUMENTS = new Map([
  ["FLAG", ""],
  ["COUNTER", ""],
  ["INTEGER", "=INT"],
  ["UINTEGER", "=UNS"],
  ["STRING", "=VALUE"],
  ["STRINGLIST", "=ITEM"],
  ["FUNCTION", "=VALUE"],
]);

/** `-v --verbose FLAG=1 loud = 0`. Groups: the short option, the long one and the type. */
const DECLARATION = /^(?:(-[^\s-])\s+)?(?:(--[^\s=]+)\s+)?([A-Za-z]+)(?:=\S+)?\s+\w+(?:\s*=.*)?$/d;

export function optionsSource(lines: Line[], scope: Scope): string[] {
  const blocks: string[] = [];
  let option: Line[] = [];
  const endOption = (): void => {
    if (option[0]) blocks.push(optionSource(option[0], option.slice(1), scope));
    option = [];
  };
  for (const line of lines) {
    const separator = option.length !== 1 && /^--\s+(.*)/.exec(line.text)?.[1];
    const declares = line.text.startsWith("-") && ARGUMENTS.has(DECLARATION.exec(line.text)?.[3] ?? "");
    if (separator || declares || !line.text) endOption();
    if (separator) blocks.push(heading(2, withFullStop(separator)));
    else if (line.text) option.push(line);
  }
  endOption();
  // The code that cli-generate writes always has this option.
  return [...blocks, definition(styled("-h, --help", BOLD), ["Display usage information and exit."])];
}

function optionSource(declaration: Line, [summary, ...details]: Line[], scope: Scope): string {
  const match = DECLARATION.exec(declaration.text);
  const [, short, long, type = ""] = match ?? [];
  const argument = ARGUMENTS.get(type);
  if (!short && !long) {
    const message = `${quote(declaration.text)} is no option; write "-x --long TYPE variable", and its help below`;
    scope.report.error("cli-file", message, declaration);
  } else if (argument === undefined) {
    const message = `unknown type ${quote(type)}; use one of ${[...ARGUMENTS.keys()].join(", ")}`;
    scope.report.error("cli-file", message, { line: declaration, column: (match?.indices?.[3]?.[0] ?? 0) + 1 });
  }
  const term = styled([short, long && long + argument].filter(Boolean).join(", "), BOLD);
  if (!summary) return definition(term, []);

  const equals = summary.text.lastIndexOf("=");
  const help = { ...summary, text: withFullStop(summary.text.slice(0, equals < 0 ? undefined : equals).trim()) };
  const fallback = equals < 0 ? "" : summary.text.slice(equals + 1).trim();
  const lines = [help, ...details, { ...summary, text: fallback && `Defaults to ${fallback}.` }].filter(
    ({ text }) => text,
  );
  return definition(term, lines.length > 0 ? [paragraphSource(lines, scope)] : []);
}

function withFullStop(text: string): string {
  return text === "" || text.endsWith(".") ? text : `${text}.`;
}
