import { upperCased } from "../runs.js";
import { type Block, BOLD, type Inline, LITERAL } from "../tree.js";
import { argument, escapeText, protect } from "./escape.js";
import { fill } from "./fill.js";
import { setAsTyped } from "./fonts.js";
import { writeList } from "./lists.js";
import { INDENT, type Output } from "./output.js";
import { writeTable } from "./tables.js";

export function writeBlocks(output: Output, blocks: Block[]): void {
  for (let index = 0; index < blocks.length; index++) writeBlock(output, blocks[index] as Block);
}

function writeBlock(output: Output, block: Block): void {
  switch (block.kind) {
    case "section":
      writeHeading(output, ".SH", upperCased(block.text));
      break;
    case "subsection":
      writeHeading(output, ".SS", block.text);
      break;
    case "title":
      if (writeText(output, fill(block.text, output.width, BOLD))) output.after = "title";
      break;
    case "paragraph":
      writeText(output, fill(block.text, output.width));
      break;
    case "listing":
      writeListing(output, block.text);
      break;
    case "verse":
      writeUnfilled(output, ".nf", block.text, ".fi");
      break;
    case "raw":
      writeRaw(output, block.text);
      break;
    case "indent":
      writeIndented(output, INDENT, block.blocks);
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

export function writeIndented(output: Output, columns: number, blocks: Block[]): void {
  output.indented(columns, () => writeBlocks(output, blocks));
}

export function writeHeading(output: Output, macro: string, text: Inline): void {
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

function writeListing(output: Output, text: Inline): void {
  output.indented(INDENT, () => writeUnfilled(output, ".EX", text, ".EE"));
}

function writeUnfilled(output: Output, open: string, text: Inline, close: string): void {
  const roff = setAsTyped(text);
  if (roff) writeText(output, `${open}\n${roff.split("\n").map(protect).join("\n")}\n${close}`);
}

function writeRaw(output: Output, text: Inline): void {
  const value = (raw: string): string => `\\&${escapeText(raw.replaceAll("\n", " ")).replaceAll('"', "\\(dq")}`;
  const roff = text.map((run) => (run.style & LITERAL ? value(run.text) : run.text)).join("");
  if (!roff) return;
  // Roff that opens its own paragraph needs none from here.
  if (/^\.(?:[LPIHT]?P|S[HS]|sp|br)\b/.test(roff)) output.after = "heading";
  writeText(output, roff);
  output.hasTable ||= /^\.TS\b/m.test(roff);
}
