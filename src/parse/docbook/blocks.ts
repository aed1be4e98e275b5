// Sections and blocks. An element that is not known keeps its text, and gets a warning.
import type { About, Block, Credit } from "../../tree/blocks.js";
import type { Inline } from "../../tree/inline.js";
import { nodeOf, plainText, styled } from "../../tree/text.js";
import { mediumOf } from "./elements.js";
import { inlineOf, separated } from "./inline.js";
import { listOf } from "./lists.js";
import { childNamed, isBlank } from "./nodes.js";
import type { Source } from "./source.js";
import { tableOf } from "./tables.js";
import type { XmlElement, XmlNode } from "./xml.js";

const NAMES = {
  section: "refsect1 refsect2 refsect3 refsection refsynopsisdiv section sect1 sect2 sect3 sect4 sect5",
  heading: "bridgehead",
  paragraph: "simpara",
  mixed: "para",
  group: "formalpara figure informalfigure",
  lines: "literallayout screen programlisting synopsis",
  command: "cmdsynopsis",
  admonition: "note tip important warning caution",
  quotation: "blockquote",
  example: "example informalexample",
  sidebar: "sidebar",
  medium: "mediaobject",
  list: "variablelist itemizedlist orderedlist calloutlist",
  table: "table informaltable",
};
type Kind = keyof typeof NAMES;

const KINDS = new Map(
  Object.entries(NAMES).flatMap(([kind, names]) => names.split(" ").map((name) => [name, kind as Kind] as const)),
);

/** `level` is that of an outermost section. With none, its title is that of a block. */
export function blocksOf(nodes: XmlNode[], source: Source, level?: number, blocks: Block[] = []): Block[] {
  let start = 0;
  for (let index = 0; index <= nodes.length; index++) {
    const node = nodes[index];
    if (typeof node === "string" || (node && !isBlock(node))) continue;
    // Text between blocks is a paragraph.
    const text = index > start + 1 || (index > start && nodes[start] !== "\n") ? nodes.slice(start, index) : undefined;
    if (text && !text.every(isBlank)) blocks.push({ kind: "paragraph", text: inlineOf(text, source) });
    start = index + 1;
    if (!node) break;
    source.enter(node);
    addBlock(node, source, level, blocks);
    source.leave();
  }
  return blocks;
}

function isBlock({ name, children }: XmlElement): boolean {
  return (
    KINDS.has(name) ||
    (name !== "footnote" && children.some((child) => typeof child !== "string" && KINDS.has(child.name)))
  );
}

function addBlock(node: XmlElement, source: Source, level: number | undefined, blocks: Block[]): void {
  const { name, children } = node;
  const kind = KINDS.get(name);
  if (kind === "paragraph" || kind === "mixed") {
    addParagraph(node, source, blocks);
    return;
  }
  const hint = source.hint(node);
  const about = aboutOf(node, source, kind === "section" && level === 1);
  const content = (...others: string[]): XmlNode[] =>
    children.filter((child) => typeof child === "string" || (child.name !== "title" && !others.includes(child.name)));
  switch (kind) {
    case "section": {
      const text = about.title ?? (name === "refsynopsisdiv" ? styled("Synopsis") : []);
      const isTitled = hint !== "preamble" || text.length > 0;
      if (isTitled) blocks.push(level ? { kind: "heading", level, text } : { kind: "open", about, blocks: [] });
      blocksOf(content(), source, level && level + 1, blocks);
      break;
    }
    case "heading": {
      const text = inlineOf(children, source);
      if (hint === "title") blocks.push({ kind: "open", about: { title: text }, blocks: [] });
      else blocks.push({ kind, level: 2, text, isDiscrete: true });
      break;
    }
    case "lines":
      blocks.push(linesOf(node, about, source));
      break;
    case "command": {
      // Each command starts a form.
      const parts = separated(children, (next) =>
        typeof next !== "string" && next.name === "command" ? { ...next, name: "sbr", children: [] } : " ",
      );
      blocks.push({ kind: "paragraph", about: { roles: ["synopsis"] }, text: inlineOf(parts, source) });
      break;
    }
    case "admonition": {
      const caption = hint ?? name.charAt(0).toUpperCase() + name.slice(1);
      blocks.push({ kind, about, name, label: styled(caption), blocks: blocksOf(content(), source) });
      break;
    }
    case "quotation": {
      // The notes of a verse come before those of its source.
      const verse = hint === "verse" ? blocksOf(content("attribution"), source) : undefined;
      const credit = creditOf(childNamed("attribution", node), source);
      const [first] = verse ?? [];
      if (first?.kind === "verse") first.credit = credit;
      if (verse) blocks.push({ kind: "open", about, blocks: verse });
      else blocks.push({ kind, about, credit, blocks: blocksOf(content("attribution"), source) });
      break;
    }
    case "example":
    case "sidebar":
      blocks.push({ kind, about, blocks: blocksOf(content(), source) });
      break;
    case "medium":
      blocks.push({ kind: "figure", text: [nodeOf(mediumOf(node, source))] });
      break;
    case "list":
      blocks.push(listOf(node, about, source));
      break;
    case "table":
      blocks.push(tableOf(node, about, source));
      break;
    default:
      if (!kind) source.unknown(node);
      blocks.push({ kind: "open", about, blocks: blocksOf(content(), source) });
  }
}

function aboutOf(node: XmlElement, source: Source, isSection = false): About {
  const { attributes } = node;
  const [element, second] = node.children.filter(
    (child): child is XmlElement => typeof child !== "string" && child.name === "title",
  );
  if (second) source.leaveOut(second, node);
  const [id, title] = [attributes.get("id"), element && inlineOf(element.children, source)];
  if (id) source.context.catalog.addAnchor(id, title, { isSection });
  return { id, title, roles: attributes.get("role")?.split(" ") ?? [], caption: element && source.hint(element) };
}

function addParagraph(node: XmlElement, source: Source, blocks: Block[]): void {
  const { name, attributes, children } = node;
  const isElement = (child: XmlNode): child is XmlElement => typeof child !== "string";
  if (children.length < 4 && children.some((child) => isElement(child) && child.name === "?asciidoc-hr")) {
    blocks.push({ kind: "rule" });
    blocksOf(
      children.filter((child) => !isElement(child) || child.name !== "?asciidoc-hr"),
      source,
      undefined,
      blocks,
    );
  } else if (name === "para" && children.some((child) => isElement(child) && isBlock(child))) {
    blocksOf(children, source, undefined, blocks);
  } else {
    const text = inlineOf(children, source);
    const roles = attributes.get("role")?.split(" ");
    // An empty `para` only follows a title, or keeps an id.
    if (name === "simpara" || text.some(({ kind }) => kind !== "anchor"))
      blocks.push({ kind: "paragraph", about: roles && { roles }, text });
  }
}

function linesOf(node: XmlElement, about: About, source: Source): Block {
  const text = inlineOf(node.children, source);
  const [first, last] = [text[0], text.at(-1)];
  if (node.attributes.get("space") !== "preserve" || !source.isOurs) {
    if (first?.kind === "text") first.text = first.text.replace(/^\n+/, "");
    if (last?.kind === "text") last.text = last.text.trimEnd();
  }
  if (source.hint(node) === "verse") return { kind: "verse", about, text, credit: undefined };
  if (node.name === "synopsis") return { kind: "synopsis", about, text };
  return { kind: "listing", about, text, language: node.attributes.get("language") };
}

function creditOf(attribution: XmlElement | undefined, source: Source): Credit | undefined {
  if (!attribution) return undefined;
  const work = childNamed("citetitle", attribution);
  const author: Inline = inlineOf(
    attribution.children.filter((child) => child !== work),
    source,
  );
  return { author: plainText(author).trim() ? author : undefined, work: work && inlineOf(work.children, source) };
}
