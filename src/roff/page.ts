import type { Header, Page } from "../tree/blocks.js";
import { styled } from "../tree/text.js";
import { writeBlocks, writeHeading } from "./blocks.js";
import { argument, escapeText, protect } from "./escape.js";
import { Output } from "./output.js";

// No hyphenation and a ragged margin. groff's macros restore both from HY and AD, as after `.EE`.
const SETUP = [".nr HY 0", ".nh", ".ds AD l", ".ad l"];

/** The translations of NAME that man-db's indexer knows in a page without a declared encoding. */
const INDEXED_HEADING = /^(?:NAME|NOM|NOMBRE|NOME|BEZEICHNUNG|NAAM|NAMN|NAVN|NAZWA|NIMI|NUME|NAMA|IME)$/;

export function writePage<Piece>({ header, sections }: Page, store: (roff: string) => Piece): Piece[] {
  const output = new Output();
  const isIndexedApart = header !== undefined && needsIndexLine(header);
  if (header) writeHeader(output, header, isIndexedApart);
  const pieces: Piece[] = [];
  for (const blocks of sections) {
    writeBlocks(output, blocks);
    if (output.lines.length > 0) pieces.push(store(output.take()));
  }
  const preamble = header && preambleOf(output, isIndexedApart);
  if (preamble) pieces.unshift(store(preamble));
  return pieces;
}

/** The first line tells man to run tbl, and groff how to read the line for the indexer. */
function preambleOf(output: Output, isIndexedApart: boolean): string {
  const coding = isIndexedApart ? " -*- coding: UTF-8 -*-" : "";
  if (output.hasTable) return `'\\" t${coding}\n`;
  return coding && `.\\"${coding}\n`;
}

function writeHeader(output: Output, header: Header, isIndexedApart: boolean): void {
  const { names, purpose, section, date, source, manual, nameHeading } = header;
  const title = escapeText((names[0] ?? "").toUpperCase());
  // mandoc cannot read a date whose hyphens are escaped.
  const fields = [
    title,
    escapeText(section),
    escapeText(date).replaceAll("\\-", "-"),
    escapeText(source),
    escapeText(manual),
  ];
  // With no title for the manual, the formatter supplies that of the section.
  while (fields.length > 3 && fields.at(-1) === "") fields.pop();
  output.lines.push(`.TH ${fields.map(argument).join(" ")}`, ...SETUP);
  if (isIndexedApart) output.lines.push(".ig", ".SH NAME", indexLine(header), ".SH", "..");

  writeHeading(output, ".SH", styled(nameHeading.toUpperCase()));
  output.lines.push(protect(escapeText(`${names.join(", ")} - ${purpose}`.replace(/\s+/g, " ")).trimEnd()));
  output.after = "text";
}

function needsIndexLine({ names, purpose, nameHeading }: Header): boolean {
  const isReadable = !/[^ -~\u00c0-\u00cf\u00d1-\u00d6\u00d8-\u00dd\u00df-\u00ef\u00f1-\u00f6\u00f8-\u00fd]/.test(
    names + purpose,
  );
  return !isReadable || !INDEXED_HEADING.test(nameHeading.toUpperCase()) || names.some((name) => name.includes(" "));
}

/**
 * whatis cannot read `\[uXXXX]`, a name with a space, or most translations of NAME.
 * For those it gets a copy in plain UTF-8, in a block that formatters ignore.
 */
function indexLine({ names, purpose }: Header): string {
  const line = `${names.map((name) => name.replace(/\s+/g, "-")).join(", ")} - ${purpose.replace(/\s+/g, " ")}`;
  return protect(line.replace(/[^\u00a0-\ufffc]+/g, escapeText));
}
