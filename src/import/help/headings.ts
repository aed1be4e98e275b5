// The lines that may be headings.
import { indentOf } from "../../parse/read/lines.js";
import type { Heading } from "./parts.js";
import { cellsOf, isOption } from "./shapes.js";
import { type HelpText, lineAt, neighbourOf } from "./text.js";

/** These become sections of the page, and other headings subsections. */
const SECTIONS = /^(?:options|environment|files|examples?|description)$/i;
/** What a help lists. */
export const KIND: RegExp = /\b(?:options|flags|switches|(?:sub)?commands|arguments|parameters)$/i;
/** That of `Input options:` or `Modes: (for -m)`. */
const COLON = /\s?[:\uff1a](?=(?: \(.*\))?$)/;
const LONGEST = 120;

export function headingAt(text: HelpText, at: number): Heading | undefined {
  const [line, next] = [lineAt(text, at), neighbourOf(text, at, 1)];
  if (text.depth > 0 || line.length > LONGEST || !next) return undefined;
  const starred = /^\*(\w(?:[^*]*[^\s*])?)\*$/.exec(line)?.[1];
  if (starred) return { kind: "section", title: starred.toUpperCase() };

  // Two columns of options may have a heading each.
  const cells = cellsOf(line).map((cell) => cell.text);
  if (cells.length > 1 && !(isOption(next) && cells.every((cell) => cell.includes(":")))) return undefined;
  const title = cells.map((cell) => cell.replace(COLON, "")).join(" / ");
  if (SECTIONS.test(title) && !(/^files$/i.test(title) && isOption(next)))
    return { kind: "section", title: title.toUpperCase().replace(/^EXAMPLE$/, "EXAMPLES") };

  // With no colon, it stands apart. Before the first list, it must not be the program's purpose.
  const words = title.replace(/ \(.*\)$/, "");
  const isAboveList = isOption(next) || cellsOf(next).length > 1;
  const isAlone = !lineAt(text, at + 1);
  const standsApart = !lineAt(text, at - 1) || indentOf(line) < (text.list?.indent ?? 0);
  const isTitle = /^[A-Z][a-z\dA-Z/ &-]+$/.test(words) && (!isAlone || text.parts.some(({ kind }) => kind === "entry"));
  const isHeading =
    COLON.test(cells[0] ?? "") ||
    (/^[A-Z][A-Z ]{3,}$/.test(words) && (isAboveList || indentOf(next) > indentOf(line) || indentOf(line) > 8)) ||
    (standsApart && (KIND.test(words) || isTitle) && (isAboveList || (isAlone && !words.includes(" "))));
  return isHeading && /^[a-zA-Z\u00c0-\uffff]/.test(title) ? { kind: "subsection", title } : undefined;
}
