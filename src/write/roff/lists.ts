import type { Block, Item, List } from "../../tree/blocks.js";
import { BOLD, type Inline, ROMAN, type Run } from "../../tree/inline.js";
import { joinRuns, plainText, styled } from "../../tree/text.js";
import { writeIndented, writeText } from "./blocks.js";
import { argument, protect } from "./escape.js";
import { oneLine } from "./fill.js";
import { setAsTyped } from "./fonts.js";
import { labelsOf } from "./labels.js";
import { fillWithLinks } from "./links.js";
import { runsOf } from "./looks.js";
import { INDENT, type Output } from "./output.js";
import { partsOf } from "./parts.js";
import { widthOf } from "./width.js";

const FIRST_TAG = `.TP ${INDENT}`;
const NEXT_TAG = ".TQ";

export function writeList(output: Output, list: List): void {
  if (list.style === "terms") {
    for (const item of list.items) writeDefinition(output, item);
    return;
  }
  // In a list of questions, the terms are the questions.
  const contents = list.items.map(({ terms, blocks }) => [...terms.map(paragraph), ...blocks]);
  writeLabelled(output, labelsOf(list), list.style === "callout" ? BOLD : ROMAN, contents);
}

export function writeNotes(output: Output, notes: Inline[]): void {
  const labels = notes.map((_, index) => `[${index + 1}]`);
  writeLabelled(
    output,
    labels,
    ROMAN,
    notes.map((note) => [paragraph(note)]),
  );
}

function paragraph(text: Inline): Block {
  return { kind: "paragraph", text };
}

function writeLabelled(output: Output, labels: string[], font: number, contents: Block[][]): void {
  const indent = labels.reduce((widest, label) => Math.max(widest, label.length + 1), INDENT);
  contents.forEach((blocks, index) => {
    output.lines.push(`.IP ${argument(setAsTyped(styled(labels[index] ?? "", font)))} ${indent}`);
    writeContent(output, indent, blocks);
  });
}

function writeDefinition(output: Output, { terms, blocks }: Item): void {
  const { width } = output;
  let macro = FIRST_TAG;
  for (const tag of joinedIfTheyFit(terms.map(runsOf), width)) {
    // The macro takes exactly one line as its tag.
    output.lines.push(macro, protect(oneLine(tag, width, ROMAN)) || "\\&");
    macro = NEXT_TAG;
  }
  writeContent(output, INDENT, blocks);
}

function joinedIfTheyFit(terms: Run[][], width: number): Run[][] {
  if (terms.length < 2) return terms;
  const joined = joinRuns(terms, styled(", "));
  return widthOf(plainText(joined)) <= width ? [joined] : terms;
}

/** The first paragraph stands beside the label. The other blocks need an indent of their own. */
function writeContent(output: Output, indent: number, blocks: Block[]): void {
  const parts = partsOf(blocks);
  const beside = parts[0]?.kind === "paragraph" ? parts[0] : undefined;
  const below = beside ? parts.slice(1) : parts;
  output.after = "heading";
  if (beside) writeText(output, fillWithLinks(beside.text, output.widthLess(indent)));
  if (below.length > 0) writeIndented(output, indent, below);
  output.after = "text";
}
