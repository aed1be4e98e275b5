// The title, NAME and the file's name must agree.
import { quote, type Report } from "../diagnostics/report.js";
import type { Line } from "../parse/read/lines.js";
import type { Header } from "../tree/blocks.js";

/** `*new*` or a word in backticks. */
const MARKUP = /(?<!\S)([*`])\w[^*`]{0,80}\1(?!\w)/;
/** The `8` of `tool.8.adoc`, but not the `5` of `tool-3.5.adoc`. */
const SECTION_IN_FILE_NAME = /(?<![-_.v]\d+)\.([1-9][a-z]{0,5})\.[a-z]+(?:\.in)?$/;

export function checkTitle({ title, names, section }: Header, file: string, line: Line, report: Report): void {
  const slips = names.map((name) => difference(normal(name), normal(title)));
  // A page about several things, or about a library, is often titled by its topic.
  const mayBeTopic = names.length > 1 || /^[23479]/.test(section);
  if (!slips.includes(0) && (!mayBeTopic || slips.includes(1))) {
    const message = `the title says ${quote(title)}, but NAME says ${quote(names.join(", "))}; make them the same`;
    report.warn("title-mismatch", message, line);
  }
  const inFileName = SECTION_IN_FILE_NAME.exec(file)?.[1];
  if (inFileName && !section.startsWith(inFileName)) {
    report.warn(
      "title-mismatch",
      `the title says section ${section}, but the file's name says ${inFileName}; change one`,
      line,
    );
  }
}

export function checkPurpose(purpose: string, line: Line, report: Report): void {
  const markup = MARKUP.exec(purpose)?.[0];
  if (!markup) return;
  const place = { line, column: Math.max(0, line.text.indexOf(markup)) + 1 };
  report.warn("near-miss", `NAME prints ${quote(markup)} as typed, and so does whatis; remove the markup`, place);
}

function normal(name: string): string {
  return name.toLowerCase().replaceAll(" ", "-");
}

/** How many characters of the longer text are left, once what both start and end with is taken off. */
function difference(a: string, b: string): number {
  const shorter = Math.min(a.length, b.length);
  let [start, end] = [0, 0];
  while (start < shorter && a[start] === b[start]) start++;
  while (start + end < shorter && a.at(-1 - end) === b.at(-1 - end)) end++;
  return Math.max(a.length, b.length) - start - end;
}
