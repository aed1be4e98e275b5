import type { Header, Page, Summary } from "../../tree/blocks.js";
import { ROMAN } from "../../tree/inline.js";
import { styled } from "../../tree/text.js";
import { writeHeading, writeParts } from "./blocks.js";
import { escapeText, protect } from "./escape.js";
import { oneLine } from "./fill.js";
import { Output } from "./output.js";
import { partsOf } from "./parts.js";
import { titleLines } from "./title.js";

// No hyphenation and a ragged margin. groff's macros restore both from HY and AD, as after `.EE`.
const SETUP = [".nr HY 0", ".nh", ".ds AD l", ".ad l"];

/** The translations of NAME that man-db's indexer knows in a page without a declared encoding. */
const INDEXED_HEADING = /^(?:NAME|NOM|NOMBRE|NOME|BEZEICHNUNG|NAAM|NAMN|NAVN|NAZWA|NIMI|NUME|NAMA|IME)$/;

/** It reads ASCII and the accented letters of Latin-1, such as é, but not Ð, × or þ. */
const UNINDEXED_CHARACTER = /[\x80-\xbf\xd0\xd7\xde\xf0\xf7\xfe-\uffff]/;

export function writeRoff<Piece>({ header, body }: Page, store: (roff: string) => Piece): Piece[] {
  const output = new Output();
  const isIndexedApart = header !== undefined && needsIndexLine(header);
  if (header) writeHeader(output, header, isIndexedApart);
  const pieces: Piece[] = [];
  for (const blocks of body) {
    writeParts(output, partsOf(blocks, true));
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
  const { summaries, nameHeading } = header;
  output.lines.push(...titleLines(header), ...SETUP);
  if (isIndexedApart) output.lines.push(".ig", ".SH NAME", summaries.map(indexLine).join("\n.br\n"), ".SH", "..");

  writeHeading(output, ".SH", styled(nameHeading.toUpperCase()));
  output.lines.push(summaries.map(nameLine).join("\n.br\n"));
  output.after = "text";
}

/** One line with no break points, since whatis reads it. */
function nameLine({ names, purpose }: Summary): string {
  return protect(oneLine(styled(`${names.join(", ")} - ${purpose}`.replace(/[^\S\n]+/g, " ")), Infinity, ROMAN));
}

function needsIndexLine({ names, summaries, nameHeading }: Header): boolean {
  const isReadable = !UNINDEXED_CHARACTER.test(names + summaries.map(({ purpose }) => purpose).join(""));
  return !isReadable || !INDEXED_HEADING.test(nameHeading.toUpperCase()) || names.some((name) => name.includes(" "));
}

/**
 * whatis cannot read `\[uXXXX]`, a name with a space, or most translations of NAME.
 * For those it gets a copy in plain UTF-8, in a block that formatters ignore.
 */
function indexLine({ names, purpose }: Summary): string {
  const line = `${names.map((name) => name.replace(/\s+/g, "-")).join(", ")} - ${purpose.replace(/\s+/g, " ")}`;
  return protect(line.replace(/[^\u00a0-\ufffc]+/g, escapeText));
}
