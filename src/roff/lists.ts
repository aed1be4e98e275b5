import { widthOf } from "../characters.js";
import { joinRuns, plainText, styled } from "../runs.js";
import { type Block, BOLD, type Inline, type Item, type List, ROMAN, type Term } from "../tree.js";
import { writeIndented, writeText } from "./blocks.js";
import { argument, protect } from "./escape.js";
import { fill, oneLine } from "./fill.js";
import { setAsTyped } from "./fonts.js";
import { labelsOf } from "./labels.js";
import { INDENT, type Output } from "./output.js";

const FIRST_TAG = `.TP ${INDENT}`;
const NEXT_TAG = `.TQ ${INDENT}`;

export function writeList(output: Output, list: List): void {
  if (list.style === "terms") {
    for (const item of list.items) writeDefinition(output, item);
    return;
  }
  const labels = labelsOf(list);
  const indent = labels.reduce((widest, label) => Math.max(widest, label.length + 1), INDENT);
  list.items.forEach((item, index) => {
    const label = styled(labels[index] ?? "", list.style === "callout" ? BOLD : ROMAN);
    output.lines.push(`.IP ${argument(setAsTyped(label))} ${indent}`);
    // In a list of questions, the terms are the questions.
    const questions = item.terms.map(({ text }): Block => ({ kind: "paragraph", text }));
    writeContent(output, indent, [...questions, ...item.blocks]);
  });
}

function writeDefinition(output: Output, { terms, blocks }: Item): void {
  const { width } = output;
  const tags = terms.length > 1 ? joinedIfTheyFit(terms, width) : terms;
  for (let index = 0; index < tags.length; index++) {
    // The macro takes exactly one line as its tag.
    const tag = protect(oneLine((tags[index] as Term).text, width, ROMAN)) || "\\&";
    output.lines.push(index === 0 ? FIRST_TAG : NEXT_TAG, tag);
  }
  writeContent(output, INDENT, blocks);
}

function joinedIfTheyFit(terms: Term[], width: number): { text: Inline }[] {
  const texts = terms.map((term) => term.text);
  const text = joinRuns(texts, styled(", "));
  return widthOf(plainText(text)) <= width ? [{ text }] : terms;
}

/** The first paragraph stands beside the label. The other blocks need an indent of their own. */
function writeContent(output: Output, indent: number, blocks: Block[]): void {
  const beside = blocks[0]?.kind === "paragraph" ? blocks[0] : undefined;
  const below = beside ? blocks.slice(1) : blocks;
  output.after = "heading";
  if (beside) writeText(output, fill(beside.text, output.widthLess(indent)));
  if (below.length > 0) writeIndented(output, indent, below);
  output.after = "text";
}
