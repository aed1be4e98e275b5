// The blocks of an imported page, as AsciiDoc source.
import type { Run } from "../tree/inline.js";
import { plainText, styled } from "../tree/text.js";
import { escapeReferences, fieldSource, guardLine, inlineSource, termSource } from "./escaping.js";

/** `<1>` or `<!--1-->` at the end of a line. */
const CALLOUT = /<(?:!--)?[\d.]+(?:--)?>$/;

export interface Front {
  name: string;
  section: string;
  purpose: string;
  /** Further names for NAME, after commas. */
  aliases?: string;
  nameHeading?: string | undefined;
  source?: string;
  manual?: string;
}

const DIRECTIVE = /^\\?(?:include|ifn?def|ifeval|endif)::/;

export function pageSource(front: Front, sections: Iterable<readonly [title: string, blocks: string[]]>): string {
  const { name, section, purpose, aliases = "", nameHeading = "NAME", source, manual } = front;
  const header = [
    `= ${fieldSource(name)}(${fieldSource(section)})`,
    ":doctype: manpage",
    ...(manual ? [`:manmanual: ${fieldSource(manual)}`] : []),
    ...(source ? [`:mansource: ${fieldSource(source)}`] : []),
  ];
  const nameLine = guardLine(`${fieldSource(name + aliases)} - ${fieldSource(purpose) || "{empty}"}`);
  const body = [...sections].flatMap(([title, blocks]) =>
    blocks.length > 0 ? [heading(1, title), ...blocks.flatMap(keptApart)] : [],
  );
  return `${[header.join("\n"), `== ${nameHeading}`, nameLine, ...body].join("\n\n")}\n`;
}

/** A list that follows another would nest in it, unless a comment stands between. */
function keptApart(block: string, index: number, blocks: string[]): string[] {
  const isItemList = (source = ""): boolean => /^(?:\[none\]\n)?[*.] /.test(source);
  const isList = (source = ""): boolean => isItemList(source) || /^.*::\n/.test(source);
  const above = blocks[index - 1];
  return isList(block) && isList(above) && (isItemList(block) || isItemList(above)) ? ["//", block] : [block];
}

export function heading(level: number, title: string): string {
  const text = inlineSource(styled(title)).replace(/^\{empty\}(?![*_])/, "");
  return `${"=".repeat(level + 1)} ${text}${text.endsWith("=") ? "{empty}" : ""}`;
}

export function listing(lines: string[]): string {
  if (lines.some((line) => DIRECTIVE.test(line))) {
    const hidden = lines.map((line) => (DIRECTIVE.test(line) ? "{empty}" : "") + escapeReferences(line));
    return `[subs=attributes]\n${delimited("-", hidden)}`;
  }
  const hasCallout = lines.some((line) => CALLOUT.test(line));
  return (hasCallout ? "[subs=none]\n" : "") + delimited("-", lines);
}

export function styledListing(text: Run[]): string {
  if (text.every(({ style }) => !style)) return listing(plainText(text).split("\n"));
  const source = inlineSource(text).replace(/^\{empty\}(?= )/gm, "");
  return `[subs=normal]\n${delimited("-", source.split("\n"))}`;
}

export function rawRoff(lines: string[]): string {
  const hidden = lines.map((line) => (DIRECTIVE.test(line) ? `\\&${line}` : line));
  return delimited("+", hidden);
}

/** `blocks` are AsciiDoc already. A term with no text would take that of the next one. */
export function definition(term: Run[], blocks: string[], depth = 0): string {
  return itemSource(termSource(term, ["::", ":::", "::::", ";;"][depth] ?? ";;"), "\n  ", blocks);
}

/** Each item holds blocks that are AsciiDoc already. */
export function itemList(sign: "*" | ".", items: string[][], depth: number, style?: string): string {
  const sources = items.map((blocks) => itemSource(sign.repeat(Math.max(1, depth)), " ", blocks));
  return enclosed(`${style ? `[${style}]\n` : ""}${sources.join("\n")}`, depth);
}

export function termList(definitions: string[], depth: number): string {
  return enclosed(definitions.join("\n\n"), depth);
}

/** An open block keeps what follows a nested list out of its last item. Open blocks do not nest, so only the outermost has one. */
function enclosed(list: string, depth: number): string {
  return depth === 1 && list ? `--\n${list}\n--` : list;
}

/** A delimited block, a style or a list, none of which can stand beside a marker. */
const NO_PLAIN_TEXT = /^(?:\[(?:subs=\w+|none)\]\n|--(?:\n|--)|[*.]+ |.*(?:::|;;)\n)/;

function itemSource(head: string, beforeText: string, [first = "{empty}", ...rest]: string[]): string {
  const opening = NO_PLAIN_TEXT.test(first)
    ? `${beforeText === " " ? " {empty}" : ""}\n+\n${first}`
    : beforeText + first.replaceAll("\n", "\n  ");
  return [head + opening, ...rest].join("\n+\n");
}

function delimited(sign: string, lines: string[]): string {
  const taken = new Set(lines);
  let delimiter = sign.repeat(4);
  while (taken.has(delimiter)) delimiter += sign;
  return [delimiter, ...lines, delimiter].join("\n");
}
