// An option or a command in a help text, with the lines that describe it.
import { indentOf } from "../../read/lines.js";

export interface Entry {
  kind: "entry";
  term: string;
  paragraphs: string[][];
}

interface Head {
  term: string;
  text: string;
  indent: number;
  /** Where the description starts, if it is on this line. */
  column: number | undefined;
}

/** The room that `-x, ` takes before a long option. */
const SHORT_FLAG_WIDTH = 4;
const LONGEST_TERM = 48;
/** Two spaces, unless another option follows them: some programs write `-a  --all  text`. */
const GAP = /(?<![, ]) {2,}(?! |--?[a-zA-Z][\w-]*(?:[=[,]| {2}| [<A-Z]{2}|$))|(?<=,) {2,}(?![ -])/;
const PART_OF_TERM = /^(?:[-[<{(|=+.,]|[A-Z][A-Z\d_-]+\b|[A-Z],?$|\S*[\]>},]$)/;

export function isOption(text: string): boolean {
  return /^\s*(?:--?[^\s-]|--?(?:$|\s\s))/.test(text);
}

/** Reads the entry that starts at `start`, and says where it ends. */
export function readEntry(lines: string[], start: number, isCommand: boolean): [Entry, number] | undefined {
  const head = headOf(lines[start] ?? "", lines[start + 1] ?? "", isCommand);
  if (!head) return undefined;
  const paragraphs: string[][] = [head.text ? [head.text] : []];
  let margin = head.column;
  let end = start + 1;
  for (let at = end; at < lines.length; at++) {
    const line = lines[at] ?? "";
    if (!line) continue;
    const afterBlank = at > end;
    if (!continues(head, line) || (afterBlank && indentOf(line) < (margin ?? Infinity))) break;
    margin = Math.min(margin ?? Infinity, indentOf(line));
    if (afterBlank) paragraphs.push([]);
    paragraphs.at(-1)?.push(line.trim());
    end = at + 1;
  }
  return [{ kind: "entry", term: head.term, paragraphs: paragraphs.filter((each) => each.length > 0) }, end];
}

function headOf(line: string, next: string, isCommand: boolean): Head | undefined {
  const indent = indentOf(line);
  // At the margin, an option may have a colon before its text, as in Python's help.
  const body = indent > 0 ? line.slice(indent) : line.replace(/ : /, "   ");
  const cut = isOption(body) ? optionEnd(body) : otherEnd(body, isCommand);
  const text = body.slice(cut).trimStart();
  const head = { term: body.slice(0, cut), text, indent, column: text ? line.length - text.length : undefined };
  const hasTextBelow = indentOf(next) > indent;
  if (isOption(body)) return indent > 0 || body.includes("  ") || hasTextBelow ? head : undefined;
  if (indent === 0 || cut > LONGEST_TERM) return undefined;
  const endsLikeProse = /(?<!\.)\.$|:$/.test(body);
  return text || (hasTextBelow && !endsLikeProse) || (isCommand && !body.includes(" ")) ? head : undefined;
}

/** The term ends at a gap, or, when a long one left no room for that, where a sentence starts. */
function optionEnd(body: string): number {
  const gap = GAP.exec(body)?.index;
  const words = [...body.slice(0, gap).matchAll(/(?:<[^<>]*>|\[[^[\]]*\]|\S)+/g)].slice(1);
  const prose = words.filter(([word]) => !PART_OF_TERM.test(word));
  // One or two plain words may be arguments, as in `--size int`.
  const isSentence = prose.length > (gap ? 2 : 1);
  return isSentence ? (prose[0]?.index ?? 1) - 1 : (gap ?? body.length);
}

function otherEnd(body: string, isCommand: boolean): number {
  // Two spaces after a full stop only end a sentence.
  const gap = /(?<![a-z)][.?!]| ) {2}| {3}/.exec(body)?.index;
  return gap ?? (isCommand ? /^[\w:.-]+(?= [A-Z][a-z])/.exec(body)?.[0].length : undefined) ?? body.length;
}

function continues(head: Head, line: string): boolean {
  const indent = indentOf(line);
  if (indent <= head.indent) return false;
  const isLeftOfText = indent < (head.column ?? head.indent + SHORT_FLAG_WIDTH);
  const isNear = indent <= head.indent + SHORT_FLAG_WIDTH;
  if (isLeftOfText && (isNear || isOption(line)) && /[^\s.] {2,}\S/.test(line)) return false;
  const longColumn = head.indent + (head.term.startsWith("--") ? 0 : SHORT_FLAG_WIDTH);
  return !(isOption(line) && indent <= longColumn);
}
