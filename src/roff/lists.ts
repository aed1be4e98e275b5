import { widthOf } from "../characters.js";
import { joinRuns, plainText, styled } from "../runs.js";
import { type Block, BOLD, type Inline, type Item, type List, ROMAN, type Term } from "../tree.js";
import { writeBlocks } from "./blocks.js";
import { argument, protect } from "./escape.js";
import { oneLine } from "./fill.js";
import { setAsTyped } from "./fonts.js";
import { labelsOf } from "./labels.js";
import { INDENT, type Output } from "./output.js";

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
  let macro = ".TP";
  for (const { text } of terms.length > 1 ? joinedIfTheyFit(terms, output.width) : terms) {
    // The macro takes exactly one line as its tag.
    output.lines.push(`${macro} ${INDENT}`, protect(oneLine(text, output.width, ROMAN)) || "\\&");
    macro = ".TQ";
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
  const beside = blocks[0]?.kind === "paragraph" ? 1 : 0;
  output.after = "heading";
  output.narrowed(indent, () => writeBlocks(output, blocks.slice(0, beside)));
  if (blocks.length > beside) output.indented(indent, () => writeBlocks(output, blocks.slice(beside)));
  output.after = "text";
}
