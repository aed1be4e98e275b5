import type { Block, Credit } from "../../tree/blocks.js";
import { BOLD, LITERAL, type Run } from "../../tree/inline.js";
import { formatSynopsis } from "../../tree/synopsis.js";
import { plainText, run, styled } from "../../tree/text.js";
import { argument, escapeText, protect } from "./escape.js";
import { fill } from "./fill.js";
import { setAsTyped } from "./fonts.js";
import { writeForms } from "./forms.js";
import { fillWithLinks } from "./links.js";
import { writeList, writeNotes } from "./lists.js";
import { runsOf, upperCased } from "./looks.js";
import { INDENT, type Output } from "./output.js";
import { type Part, partsOf } from "./parts.js";
import { writeTable } from "./tables.js";

/** Roff that starts with `.PP`, `.SH`, `.br` or the like. */
const OPENS_PARAGRAPH = /^\.(?:[LPIHT]?P|S[HS]|sp|br)\b/;
/** Roff that ends in a heading or in `.PP`. */
const AWAITS_TEXT = /(?:^|\n)\.(?:S[HS] .*|[LP]?P)$/;

export function writeParts(output: Output, parts: Part[]): void {
  for (const part of parts) writePart(output, part);
}

function writePart(output: Output, block: Part): void {
  switch (block.kind) {
    case "heading":
      if (block.level > 1 || block.isDiscrete) writeHeading(output, ".SS", runsOf(block.text));
      else writeHeading(output, ".SH", upperCased(runsOf(block.text)));
      break;
    case "title":
      if (writeText(output, fill(block.text, output.width, BOLD))) output.after = "title";
      break;
    case "paragraph":
      if (hasRole(block, "synopsis")) writeForms(output, block.text);
      else writeText(output, fillWithLinks(block.text, output.width));
      break;
    case "listing":
    case "literal":
      indentedIf(!hasRole(block, "flush"), output, () => writeUnfilled(output, ".EX", runsOf(block.text), ".EE"));
      break;
    case "synopsis":
      writeUnfilled(output, ".nf", formatSynopsis(runsOf(block.text)), ".fi");
      break;
    case "verse":
      indentedIf(hasRole(block, "indented"), output, () => writeUnfilled(output, ".nf", runsOf(block.text), ".fi"));
      writeCredit(output, block.credit);
      break;
    case "raw":
      writeRaw(output, block.text);
      break;
    case "admonition": {
      const [label, title] = [plainText(block.label), block.about?.title];
      const text = title ? [run(`${label}: `), ...title] : styled(label);
      writeIndented(output, INDENT, [{ kind: "title", text }, ...partsOf(block.blocks)]);
      break;
    }
    case "quotation":
      writeIndented(output, INDENT, partsOf(block.blocks));
      writeCredit(output, block.credit);
      break;
    case "example":
    case "sidebar":
      writeIndented(output, INDENT, partsOf(block.blocks));
      break;
    case "notes":
      writeHeading(output, ".SH", styled(block.heading?.toUpperCase() || "NOTES"));
      writeNotes(output, block.notes);
      break;
    case "authors":
      writeHeading(
        output,
        ".SH",
        styled(block.heading?.toUpperCase() || (block.authors.length > 1 ? "AUTHORS" : "AUTHOR")),
      );
      for (const { name, email } of block.authors)
        writeText(output, fill(styled(email ? `${name} <${email}>` : name), output.width));
      break;
    case "rule":
      writeText(output, ".ce\n* * *");
      break;
    case "list":
      writeList(output, block);
      break;
    case "table":
      writeTable(output, block);
      break;
  }
}

function hasRole({ about }: Block, role: string): boolean {
  return about?.roles?.includes(role) === true;
}

function indentedIf(isIndented: boolean, output: Output, write: () => void): void {
  if (isIndented) output.indented(INDENT, write);
  else write();
}

export function writeIndented(output: Output, columns: number, parts: Part[]): void {
  output.indented(columns, () => writeParts(output, parts));
}

export function writeHeading(output: Output, macro: string, text: Run[]): void {
  output.lines.push(`${macro} ${argument(setAsTyped(text, BOLD).trim() || "\\&")}`);
  output.after = "heading";
}

/** A block with no text leaves no trace. */
export function writeText(output: Output, roff: string): boolean {
  if (roff === "") return false;
  output.startBlock();
  output.lines.push(roff);
  return true;
}

function writeCredit(output: Output, credit: Credit | undefined): void {
  if (!credit) return;
  const { work = [], author } = credit;
  writeIndented(output, INDENT, [{ kind: "paragraph", text: author ? [...work, run(" \u2014 "), ...author] : work }]);
}

function writeUnfilled(output: Output, open: string, text: Run[], close: string): void {
  const roff = setAsTyped(text);
  if (roff) writeText(output, `${open}\n${roff.split("\n").map(protect).join("\n")}\n${close}`);
}

function writeRaw(output: Output, text: Run[]): void {
  const value = (raw: string): string => `\\&${escapeText(raw.replaceAll("\n", " ")).replaceAll('"', "\\(dq")}`;
  const roff = text.map((run) => (run.style & LITERAL ? value(run.text) : run.text)).join("");
  if (!roff) return;
  // Roff that opens its own paragraph needs none from here, and neither does a comment.
  const code = roff.replace(/^(?:[.']\\".*\n?)+/, "");
  if (!code) {
    output.lines.push(roff);
    return;
  }
  if (OPENS_PARAGRAPH.test(code)) output.after = "heading";
  writeText(output, roff);
  if (AWAITS_TEXT.test(roff)) output.after = "heading";
  output.hasTable ||= /^\.TS\b/m.test(roff);
}
