// Tells a heading from a line of prose that leads into a list.
import { indentOf } from "../../parse/read/lines.js";
import { headAt } from "./entries.js";
import { isWordRow } from "./heads.js";
import type { Part, Read } from "./parts.js";
import { cellsOf, isOption } from "./shapes.js";
import { type HelpText, isInExamples, lineAt } from "./text.js";

/** These become sections of the page, and other headings subsections. */
const SECTIONS = /^(?:options|environment|files|examples?|description)$/i;
/** A heading names things. With one of these, as in "Each size may be:", the line is a sentence. */
const VERB =
  /\b(?:be|is|are|as|may|can|must|will|has|have|include|includes|following|follows|see|use|try)\b|[.,;] |^e\.g| (?:from|to|of|with|by):$/i;

/** `follows` is the next line that is not blank. */
function headingOf(line: string, follows: string, leadsToList: boolean): Part | undefined {
  const starred = /^\*(\w(?:[^*]*[^\s*])?)\*$/.exec(line)?.[1];
  if (starred) return { kind: "section", title: starred.toUpperCase() };

  // Two columns may have a heading each.
  const cells = cellsOf(line).map(({ text }) => text);
  const hasColon = /[:\uff1a]$/.test(cells[0] ?? "");
  if (
    isOption(line) ||
    !follows ||
    (cells.length > 1 && !(isOption(follows) && cells.every((cell) => cell.includes(":"))))
  )
    return undefined;
  const title = cells.map((cell) => cell.replace(/\s?[:\uff1a](?= \(|$)/, "")).join(" / ");
  if (SECTIONS.test(title)) return { kind: "section", title: title.toUpperCase().replace(/^EXAMPLE$/, "EXAMPLES") };

  const words = (cells[0] ?? "").replace(/ \(.*\):?$/, "");
  const count = words.split(" ").length;
  if (VERB.test(words) || (/ the /.test(words) && !isOption(follows)) || !/^[a-zA-Z\u00c0-\uffff]/.test(title))
    return undefined;
  const isAboveMore = leadsToList || indentOf(follows) > indentOf(line);
  const isHeading = hasColon
    ? count <= (isOption(follows) ? 10 : isAboveMore ? 6 : 3)
    : /^[A-Z][A-Z ]{3,}$/.test(words)
      ? isAboveMore || indentOf(line) > 8
      : leadsToList && indentOf(line) === 0 && count <= 4 && /^[A-Z][a-zA-Z -]+$/.test(words);
  return isHeading ? { kind: "subsection", title } : undefined;
}

export function headingAt(text: HelpText, at: number): Read<Part[]> | undefined {
  const line = lineAt(text, at);
  if (text.depth > 0 || line.length > 120) return undefined;
  const next = lineAt(text, at + 1) ? at + 1 : at + 2;
  const leadsToList = isWordRow(lineAt(text, next)) || headAt(text, next) !== undefined;
  const isAlone = at > 0 && !lineAt(text, at - 1) && next > at + 1;
  const heading = headingOf(
    line,
    lineAt(text, next),
    (leadsToList && (next === at + 1 || isAlone || !/[a-z]$/.test(line))) || (isAlone && /^\w+$/.test(line)),
  );
  // Among the examples, a caption is no heading.
  const isCaption = isInExamples(text) && !leadsToList && indentOf(line) === 0 && line.split(" ").length > 3;
  return heading && !isCaption ? [[heading], at + 1] : undefined;
}
