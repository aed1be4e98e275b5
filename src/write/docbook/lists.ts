import type { Block, Item, List } from "../../tree/blocks.js";
import { run } from "../../tree/text.js";
import { blocksXml, FILLER } from "./blocks.js";
import type { Document } from "./document.js";
import { type Attributes, container, element } from "./escape.js";
import { inlineXml } from "./inline.js";

const NUMERATIONS = ["arabic", "loweralpha", "upperalpha", "lowerroman", "upperroman"];

export function listXml(list: List, attributes: Attributes, title: string, document: Document): string {
  const { style, items, start, reversed } = list;
  const whole = (name: string, own: Attributes, itemXml: (item: Item, index: number) => string): string =>
    container(name, { ...attributes, ...own }, title + items.map(itemXml).join(""));
  const part = (name: string, own: Attributes, item: Item): string =>
    container(name, { ...document.claim(item.id), ...own }, contentXml(item, style === "terms", document));

  if (style === "terms") {
    return whole("variablelist", {}, (item) => {
      const terms = item.terms.map((term) => `${element("term", {}, inlineXml(term, document))}\n`).join("");
      return container("varlistentry", {}, terms + part("listitem", {}, item));
    });
  }
  if (style === "bullet" || style === "unmarked") {
    return whole("itemizedlist", { mark: style === "unmarked" && "none" }, (item) =>
      part("listitem", { remap: item.checked !== undefined && "box" }, item),
    );
  }

  const first = start ?? (reversed ? items.length : 1);
  if (style === "callout") {
    const marks = items.map((_, index) => document.marks.get(String(index + 1))?.join(" "));
    document.marks.clear();
    // Each callout must point to a mark.
    if (first === 1 && !reversed && marks.every(Boolean))
      return whole("calloutlist", {}, (item, index) => part("callout", { arearefs: marks[index] }, item));
  }
  const own = NUMERATIONS.includes(style) ? { numeration: style } : { remap: style };
  return whole("orderedlist", own, (item, index) =>
    part("listitem", { override: reversed ? first - index : index === 0 && first !== 1 && first }, item),
  );
}

function contentXml({ terms, checked, blocks }: Item, hasOwnTerms: boolean, document: Document): string {
  // In a list of questions, the terms are the questions.
  const content: Block[] = hasOwnTerms
    ? blocks
    : [...terms.map((text): Block => ({ kind: "paragraph", text })), ...blocks];
  if (checked !== undefined) {
    const box = run(checked ? "[x] " : "[ ] ");
    const [first] = content;
    if (first?.kind === "paragraph" && !first.about) content[0] = { ...first, text: [box, ...first.text] };
    else content.unshift({ kind: "paragraph", text: [box] });
  }
  return blocksXml(content, document, "wide") || FILLER;
}
