// A .cli file of bglibs: header fields as in a mail, then [sections].
import { quote, type Report } from "../../diagnostics/report.js";
import { firstLineOf, type Line, withText } from "../../parse/read/lines.js";
import { BOLD, ITALIC, ROMAN } from "../../tree/inline.js";
import { run, styled } from "../../tree/text.js";
import { pageSource } from "../asciidoc.js";
import { inlineSource } from "../escaping.js";
import { optionsSource } from "./options.js";
import { proseSource } from "./prose.js";

const ORDER = [
  ...["DESCRIPTION", "OPTIONS", "RETURN VALUE", "ERRORS", "EXAMPLES", "ENVIRONMENT", "FILES", "SEE ALSO"],
  ...["NOTES", "CAVEATS", "DIAGNOSTICS", "BUGS", "RESTRICTIONS", "AUTHOR", "HISTORY"],
];
/** These belong to the program's own usage text, not to its page. */
const USAGE_ONLY = ["PREFIX", "SUFFIX"];

export function cliToAsciiDoc(lines: Line[], file: string, program: string, report: Report): string {
  if (lines.every(({ text }) => !text)) report.refuse("cli-file", "the file is empty", firstLineOf(file));
  const header: Line[] = [];
  const sections = new Map<string, Line[]>();
  let current = header;
  let isVerbatim = false;
  for (const line of lines) {
    const title = isVerbatim ? undefined : /^\[([a-z][a-z ]*)\]$/i.exec(line.text)?.[1]?.toUpperCase();
    if (/^@(?:verbatim$|example$|end\s)/.test(line.text)) isVerbatim = !line.text.startsWith("@end");
    if (title) {
      current = sections.get(title) ?? [];
      sections.set(title, current);
      if (![...ORDER, ...USAGE_ONLY].includes(title)) {
        report.warn("near-miss", `${quote(line.text)} is not a standard section, so the page leaves it out`, line);
      }
    }
    current.push(title ? withText(line, "") : line);
  }

  const fields = readFields(header, report);
  const purpose = fields.get("description") ?? "";
  if (!purpose) report.warn("near-miss", 'there is no "Description:" field, so NAME says nothing', firstLineOf(file));
  const scope = { program, report };
  const body = ORDER.map((title): [string, string[]] => {
    const content = sections.get(title);
    return [title, content ? (title === "OPTIONS" ? optionsSource : proseSource)(content, scope) : []];
  });
  const front = { name: program, section: "1", purpose };
  return pageSource(front, [["SYNOPSIS", [synopsis(program, fields.get("usage") ?? "")]], ...body]);
}

function readFields(lines: Line[], report: Report): Map<string, string> {
  const fields = new Map<string, string>();
  let name: string | undefined;
  for (const line of lines.filter(({ text }) => text)) {
    const [, key, value = ""] = /^([\w-]+):\s*(.*)$/.exec(line.text) ?? [];
    name = key?.toLowerCase() ?? (/^\s/.test(line.text) ? name : undefined);
    if (!name) report.error("cli-file", `${quote(line.text)} is neither "Field: value" nor "[section]"`, line);
    else fields.set(name, key ? value : `${fields.get(name)} ${line.text.trim()}`);
  }
  return fields;
}

function synopsis(program: string, usage: string): string {
  const operands = usage.split(/([[\] ]+)/).map((text, index) => run(text, index % 2 ? ROMAN : ITALIC));
  return inlineSource([...styled(program, BOLD), ...styled(usage && " "), ...operands]);
}
