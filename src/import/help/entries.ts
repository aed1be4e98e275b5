// An option, a command or a value, with the lines that describe it.
import { indentOf } from "../../parse/read/lines.js";
import { type Head, marksIn } from "./heads.js";
import { isOption } from "./shapes.js";
import { type HelpText, lineAt } from "./text.js";

/** The room that `-x, ` takes before a long option, with some to spare. */
const SHORT_FLAG_WIDTH = 6;

/** The text of the entry that `head` starts: a line for each of the entry's, with the term blanked. */
export function bodyOf(text: HelpText, start: number, head: Head): string[] {
  const first = lineAt(text, start);
  const body = [head.column === undefined ? "" : first.slice(head.column).padStart(first.length)];
  // A star before a term stands in its margin.
  const outer = indentOf(first.replace(/^( *)\* /, "$1  "));
  let column = head.column;
  for (let at = start + 1; at < text.lines.length; at++) {
    const line = lineAt(text, at);
    if (!line) continue;
    const indent = indentOf(line);
    const textColumn = Math.min(
      column ?? Infinity,
      text.list?.column ?? (column ? Infinity : outer + SHORT_FLAG_WIDTH),
    );
    // A long option may stand under the long one above, and terms may be aligned on the right.
    const isNext =
      isOption(line) || (marksIn(line).some(({ end }) => end === outer + head.term.length) && !isOption(first));
    const isAfterBlank = start + body.length < at;
    const isLeft = indent < textColumn && (isNext || indent <= outer + (isAfterBlank ? 3 : 1));
    if (indent <= outer || isLeft || (isAfterBlank && /^ +[A-Z][A-Z ]{3,}$/.test(line))) break;
    while (start + body.length < at) body.push("");
    body.push(column === undefined ? line.replace(/^( +)[=:] /, "$1  ") : line);
    column = Math.min(column ?? Infinity, indent);
  }
  return body;
}
