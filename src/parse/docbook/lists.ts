import type { About, Item, List } from "../../tree/blocks.js";
import { blocksOf } from "./blocks.js";
import { inlineOf } from "./inline.js";
import type { Source } from "./source.js";
import type { XmlElement } from "./xml.js";

const NUMBERED: List["style"][] = [
  "arabic",
  "decimal",
  "loweralpha",
  "upperalpha",
  "lowerroman",
  "upperroman",
  "lowergreek",
  "callout",
];

export function listOf(node: XmlElement, about: About, source: Source): List {
  const { name, attributes } = node;
  const itemName = name === "variablelist" ? "varlistentry" : name === "calloutlist" ? "callout" : "listitem";
  const elements = source.parts(node, "title", itemName).filter((part) => part.name === itemName);
  if (name === "calloutlist") source.marks = 0;
  const [first, second] = elements.slice(0, 2).map((item) => integer(item.attributes.override));
  return {
    kind: "list",
    about,
    style: styleOf(node, source),
    start: first ?? integer(attributes.startingnumber),
    reversed: first !== undefined && second === first - 1,
    items: elements.map((element) => itemOf(element, source)),
  };
}

function integer(text = ""): number | undefined {
  return /^-?\d{1,16}$/.test(text) ? Number(text) : undefined;
}

function styleOf(node: XmlElement, source: Source): List["style"] {
  const { name, attributes } = node;
  if (name === "variablelist") return "terms";
  if (name === "calloutlist") return "callout";
  if (name === "itemizedlist") return attributes.mark === "none" ? "unmarked" : "bullet";
  const stated = source.hint(node) ?? attributes.numeration;
  return NUMBERED.find((style) => style === stated) ?? "arabic";
}

function itemOf(node: XmlElement, source: Source): Item {
  const item: Item = { terms: [], checked: undefined, blocks: [] };
  for (const part of node.name === "varlistentry" ? source.parts(node, "term", "listitem") : [node]) {
    if (part.name === "term") item.terms.push(inlineOf(part.children, source));
    else blocksOf(part.children, source, undefined, item.blocks);
  }
  const id = node.attributes.id;
  if (id) source.context.catalog.addAnchor(id, item.terms[0]);

  // The box of a checklist starts the item's text.
  const [first] = item.blocks;
  const box = source.hint(node) === "box" && first?.kind === "paragraph" ? first.text[0] : undefined;
  if (box?.kind === "text" && /^\[[x ]\] /.test(box.text)) {
    item.checked = box.text[1] === "x";
    box.text = box.text.slice(4);
  }
  return item;
}
