// The parts of a block that hold only text.
import type { About, Block, Credit } from "../../tree/blocks.js";
import type { Inline } from "../../tree/inline.js";
import { plainText } from "../../tree/text.js";
import { inlineOf } from "./inline.js";
import { childNamed } from "./nodes.js";
import type { Source } from "./source.js";
import type { XmlElement } from "./xml.js";

export function aboutOf(node: XmlElement, source: Source, isSection = false): About {
  const { attributes } = node;
  const [element, second] = node.children.filter(
    (child): child is XmlElement => typeof child !== "string" && child.name === "title",
  );
  if (second) source.leaveOut(second, node);
  const [id, title] = [attributes.id, element && inlineOf(element.children, source)];
  if (id) source.context.catalog.addAnchor(id, title, { isSection });
  return { id, title, roles: attributes.role?.split(" ") ?? [], caption: element && source.hint(element) };
}

export function linesOf(node: XmlElement, about: About, source: Source): Block {
  const text = inlineOf(node.children, source);
  const [first, last] = [text[0], text.at(-1)];
  if (node.attributes.space !== "preserve" || !source.isOurs) {
    if (first?.kind === "text") first.text = first.text.replace(/^\n+/, "");
    if (last?.kind === "text") last.text = last.text.trimEnd();
  }
  if (source.hint(node) === "verse") return { kind: "verse", about, text, credit: undefined };
  if (node.name === "synopsis") return { kind: "synopsis", about, text };
  return { kind: "listing", about, text, language: node.attributes.language };
}

export function creditOf(attribution: XmlElement | undefined, source: Source): Credit | undefined {
  if (!attribution) return undefined;
  const work = childNamed("citetitle", attribution);
  const author: Inline = inlineOf(
    attribution.children.filter((child) => child !== work),
    source,
  );
  return { author: plainText(author).trim() ? author : undefined, work: work && inlineOf(work.children, source) };
}
