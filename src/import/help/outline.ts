// Finds the structure of a help text.
import { indentOf, reindent } from "../../read/lines.js";
import { type Entry, isOption, readEntry } from "./entries.js";

export type Part =
  | Entry
  | { kind: "section" | "subsection"; title: string }
  | { kind: "usage" | "paragraph" | "listing"; lines: string[] };

const SECTIONS = /^(?:options|environment|files|examples)$/i;
const USAGE = /^ ?usage(?::|$)/i;

export function outlineOf(lines: string[], program = ""): Part[] {
  const parts: Part[] = [];
  let title = "";
  for (let at = 0; at < lines.length; ) {
    if (!lines[at]) {
      at++;
      continue;
    }
    const isFirst = parts.length === 0;
    const [part, end] =
      readUsage(lines, at, isFirst ? program : "") ?? readHeading(lines, at) ?? readBody(lines, at, title);
    const previous = parts.at(-1);
    if ("title" in part) title = part.title;
    if (part.kind === "entry" && previous?.kind === "entry" && previous.term.endsWith(",") && !previous.paragraphs[0]) {
      parts[parts.length - 1] = { ...part, term: `${previous.term} ${part.term}` };
    } else {
      parts.push(part);
    }
    at = end;
  }
  return parts;
}

/** A first line such as "Aufruf: program" is the usage in another language. */
function readUsage(lines: string[], start: number, program: string): [Part, number] | undefined {
  const line = lines[start] ?? "";
  const translated = /^[^\s:\uff1a]+(?: [^\s:]+)?\s?[:\uff1a]\s*(?=(\S+) .*[[<])/.exec(line);
  const label = USAGE.exec(line) ?? (program && translated?.[1]?.endsWith(program) ? translated : undefined);
  if (!label) return undefined;
  const first = line.slice(label[0].length).trim();
  const forms = first ? [first] : [];
  let at = start + (first || lines[start + 1] ? 1 : 2);
  for (; /^(?:\s|or:)/.test(lines[at] ?? ""); at++) {
    const text = lines[at]?.trim() ?? "";
    const command = forms[0]?.split(" ")[0];
    if (forms.length > 0 && isOption(text) && /\S {2,}\S/.test(text)) break;
    const alternative = /^[^\s:[<-]{1,8}\s?[:\uff1a]\s*|^or\s+/.exec(text)?.[0];
    if (alternative || !command || text.split(" ")[0] === command) forms.push(text.slice(alternative?.length));
    else if (/^[A-Z][a-z]+ [a-z]+ /.test(text)) break;
    else forms.push(`${forms.pop()} ${text}`);
  }
  return forms.length > 0 ? [{ kind: "usage", lines: forms }, at] : undefined;
}

function readHeading(lines: string[], at: number): [Part, number] | undefined {
  const line = lines[at] ?? "";
  const starred = /^\*(\w(?:[^*]*[^\s*])?)\*$/.exec(line)?.[1];
  if (starred) return [{ kind: "section", title: starred.toUpperCase() }, at + 1];

  const next = lines[at + 1] || (lines[at + 2] ?? "");
  const title = line.replace(/\s?[:\uff1a]$/, "").trim();
  const leadsIn = indentOf(next) > indentOf(line) || isOption(next);
  if (indentOf(line) > 1 || isOption(line) || !title || /\s\s/.test(title)) return undefined;
  if (!/[:\uff1a]$/.test(line) && !(leadsIn && /^[A-Z][A-Z ]+$/.test(line))) return undefined;
  if (SECTIONS.test(title)) return [{ kind: "section", title: title.toUpperCase() }, at + 1];
  const isShort = title.split(" ").length <= (leadsIn ? 6 : 3) && !/[,.] /.test(title);
  return isShort || (leadsIn && isOption(next) && !title.includes(". "))
    ? [{ kind: "subsection", title }, at + 1]
    : undefined;
}

function readBody(lines: string[], start: number, title: string): [Part, number] {
  const isCommand = /commands?\b|^(?:positional )?arguments$/i.test(title);
  const isExample = /^examples?$/i.test(title);
  const entryAt = (at: number): [Entry, number] | undefined =>
    isExample && !isOption(lines[at] ?? "") ? undefined : readEntry(lines, at, isCommand);
  const entry = entryAt(start);
  if (entry) return entry;

  const isIndented = (at: number): boolean => indentOf(lines[at] ?? "") > 0;
  const belongs = (at: number): boolean => {
    const line = lines[at] ?? "";
    if (!line || isIndented(at) !== isIndented(start) || USAGE.test(line)) return false;
    if (isIndented(at)) return isExample || !/\S {2,}\S|^\s*-/.test(line) || !entryAt(at);
    const followsSentence = /[.>]$/.test(lines[at - 1] ?? "") || line.split(" ").length < 3;
    return !entryAt(at) && !(followsSentence && readHeading(lines, at));
  };
  let end = start + 1;
  while (belongs(end)) end++;

  const block = reindent(lines.slice(start, end));
  const isProse =
    /^[A-Z\u00c0-\uffff]\S* \S+ \S/.test(block[0] ?? "") && !block.some((line) => /^\s|[^.] {2}/.test(line));
  const isTranscript = /^[$#%>] /.test(block[0] ?? "");
  // Text that is indented under no heading is a description, as click prints it.
  const isListing = isIndented(start) ? isTranscript || (!isProse && title !== "") : isTranscript && isExample;
  return [
    isListing ? { kind: "listing", lines: block } : { kind: "paragraph", lines: block.map((line) => line.trim()) },
    end,
  ];
}
