// The blocks of an imported page, as AsciiDoc source.
import type { Run } from "../tree/inline.js";
import { plainText, styled } from "../tree/text.js";
import { escapeReferences, fieldSource, guardLine, inlineSource } from "./escaping.js";

export interface Front {
  name: string;
  section: string;
  purpose: string;
  /** Further names for NAME, after commas. */
  aliases?: string;
  source?: string;
  manual?: string;
}

const DIRECTIVE = /^\\?(?:include|ifn?def|ifeval|endif)::/;

export function pageSource(front: Front, sections: Iterable<[title: string, blocks: string[]]>): string {
  const { name, section, purpose, aliases = "", source, manual } = front;
  const header = [
    `= ${fieldSource(name)}(${fieldSource(section)})`,
    ":doctype: manpage",
    ...(manual ? [`:manmanual: ${fieldSource(manual)}`] : []),
    ...(source ? [`:mansource: ${fieldSource(source)}`] : []),
  ];
  const nameLine = guardLine(`${fieldSource(name + aliases)} - ${fieldSource(purpose) || "{empty}"}`);
  const body = [...sections].flatMap(([title, blocks]) => (blocks.length > 0 ? [heading(1, title), ...blocks] : []));
  return `${[header.join("\n"), "== NAME", nameLine, ...body].join("\n\n")}\n`;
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
  const hasCallout = lines.some((line) => /<(?:!--)?[\d.]+(?:--)?>$/.test(line));
  return (hasCallout ? "[subs=none]\n" : "") + delimited("-", lines);
}

export function styledListing(text: Run[]): string {
  if (text.every(({ style }) => !style)) return listing(plainText(text).split("\n"));
  return `[subs=normal]\n${delimited(
    "-",
    inlineSource(text)
      .replace(/^\{empty\}(?= )/gm, "")
      .split("\n"),
  )}`;
}

export function rawRoff(lines: string[]): string {
  const hidden = lines.map((line) => (DIRECTIVE.test(line) ? `\\&${line}` : line));
  return delimited("+", hidden);
}

/** `blocks` are AsciiDoc already. A term with no text would take that of the next one. */
export function definition(term: Run[], blocks: string[], depth = 0): string {
  const label = inlineSource(term.map((run) => ({ ...run, text: run.text.replaceAll("\n", " ") })));
  const marker = ["::", ":::", "::::", ";;"][depth] ?? ";;";
  const [first = "{empty}", ...rest] = blocks;
  const startsWithText = !/^(?:\[subs=|--(?:\n|--))|^.*(?:::|;;)\n/.test(first);
  const text = startsWithText ? first.replace(/^/gm, "  ") : `+\n${first}`;
  const head = `${label || "{empty}"}${/[:;]$/.test(label) ? "{empty}" : ""}${marker}`;
  return [`${head}\n${text}`, ...rest].join("\n+\n");
}

function delimited(sign: string, lines: string[]): string {
  const taken = new Set(lines);
  let delimiter = sign.repeat(4);
  while (taken.has(delimiter)) delimiter += sign;
  return [delimiter, ...lines, delimiter].join("\n");
}
