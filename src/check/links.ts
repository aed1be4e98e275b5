// References that print a bare id, and links of a web page that lead nowhere.
import { type Place, quote } from "../diagnostics/report.js";
import type { CrossReference } from "../parse/contracts/catalog.js";
import type { Context } from "../parse/contracts/context.js";

/** With a scheme or from a root, it lies where a build cannot look. */
const ELSEWHERE = /^(?:[a-z][a-z\d+.-]+:|\/)/i;

export function checkReference({ target, place, needsTitle, isFound }: CrossReference, context: Context): void {
  const { name, file } = target;
  if (file !== undefined) {
    checkDocument(file, place, context);
    return;
  }
  if (isFound) {
    const advice = `give the reference a text, as in <<${name},text>>, or the anchor, as in [[${name},text]]`;
    context.report.warn(
      "broken-reference",
      `${quote(name)} prints in brackets, as its target has no title; ${advice}`,
      place,
    );
    return;
  }
  // In a terminal, the reference's own text is enough.
  if (!needsTitle && !isForTheWeb(context)) return;
  const valid = name
    .slice(0, 60)
    .replace(/[^\w:.-]+/g, "-")
    .replace(/^(?=[\d.-])/, "_");
  const advice = `add [[${valid}${needsTitle ? ",its title" : ""}]] before the target${valid === name ? "" : `, and write <<${valid}>> here`}`;
  const fault = needsTitle ? "prints in brackets" : "is a link that leads nowhere";
  context.report.warn("broken-reference", `${quote(name)} ${fault}, as nothing has that id or title; ${advice}`, place);
}

/** `other#id` names a document without its ending, and `other.html` by what is made of it. */
export function checkDocument(path: string, at: Place, context: Context): void {
  const stem = path.replace(/\.html$/, "");
  const names = [path, stem + (context.attributes.get("docfilesuffix") ?? ".adoc")];
  if (names.every((name) => isMissing(name, context))) warnOfFile("this link leads nowhere", path, at, context);
}

export function checkPicture(source: string, at: Place, context: Context): void {
  const names = [source, source.replace(/[?#].*/, "").replaceAll("%20", " ")];
  if (names.every((name) => isMissing(name, context))) warnOfFile("this picture does not show", source, at, context);
}

function warnOfFile(fault: string, path: string, at: Place, { report }: Context): void {
  report.warn("broken-reference", `${fault}, as there is no file ${quote(path)}`, at);
}

function isForTheWeb({ options }: Context): boolean {
  return options.output === "html";
}

/** A file that may not or cannot be read may well be there. */
function isMissing(path: string, context: Context): boolean {
  const { readInclude, file = "" } = context.options;
  if (!isForTheWeb(context) || !readInclude || ELSEWHERE.test(path)) return false;
  try {
    return readInclude(path, file) === undefined;
  } catch {
    return false;
  }
}
