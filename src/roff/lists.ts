import { widthOf } from "../characters.js";
import { plainText, styled } from "../runs.js";
import { type Block, BOLD, type Inline, type Item, type List, ROMAN } from "../tree.js";
import { writeBlocks } from "./blocks.js";
import { argument } from "./escape.js";
import { fill } from "./fill.js";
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
  const texts = terms.map(({ text }) => text);
  const joined = texts.length > 1 && texts.flatMap((text, index) => (index ? [...styled(", "), ...text] : text));
  const tags = joined && widthOf(plainText(joined)) <= output.width ? [joined] : texts;
  tags.forEach((text, index) => {
    output.lines.push(index === 0 ? `.TP ${INDENT}` : `.TQ ${INDENT}`, tag(text, output.width));
  });
  writeContent(output, INDENT, blocks);
}

/** `.TP` takes exactly one line as its tag. */
function tag(text: Inline, width: number): string {
  return fill(text, width, ROMAN, "").join(" ").trim() || "\\&";
}

/** The first paragraph stands beside the label. The other blocks need an indent of their own. */
function writeContent(output: Output, indent: number, blocks: Block[]): void {
  const beside = blocks[0]?.kind === "paragraph" ? 1 : 0;
  output.after = "heading";
  output.narrowed(indent, () => writeBlocks(output, blocks.slice(0, beside)));
  if (blocks.length > beside) output.indented(indent, () => writeBlocks(output, blocks.slice(beside)));
  output.after = "text";
}
