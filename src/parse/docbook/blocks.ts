// Sections and blocks. An element that is not known keeps its text, and gets a warning.
import type { Block } from "../../tree/blocks.js";
import { nodeOf, styled, usualLabel } from "../../tree/text.js";
import { mediumOf } from "./elements.js";
import { inlineOf, separated } from "./inline.js";
import { listOf } from "./lists.js";
import { byName, childNamed, isBlank } from "./nodes.js";
import { aboutOf, creditOf, linesOf } from "./parts.js";
import type { Source } from "./source.js";
import { tableOf } from "./tables.js";
import type { XmlElement, XmlNode } from "./xml.js";

const NAMES = {
  section: "refsect1 refsect2 refsect3 refsection refsynopsisdiv section sect1 sect2 sect3 sect4 sect5",
  heading: "bridgehead",
  paragraph: "simpara para",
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

const KINDS = byName(Object.entries(NAMES) as [Kind, string][]);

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
    name in KINDS || (name !== "footnote" && children.some((child) => typeof child !== "string" && child.name in KINDS))
  );
}

function addBlock(node: XmlElement, source: Source, level: number | undefined, blocks: Block[]): void {
  const { name, children } = node;
  const kind = KINDS[name];
  if (kind === "paragraph") {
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
      const caption = hint ?? usualLabel(name);
      blocks.push({ kind, about, name, label: styled(caption), blocks: blocksOf(content(), source) });
      break;
    }
    case "quotation": {
      // The notes of a verse come before those of its source.
      const verse = hint === "verse" ? blocksOf(content("attribution"), source) : undefined;
      const credit = creditOf(childNamed("attribution", node), source);
      const first = verse?.[0];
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

function addParagraph(node: XmlElement, source: Source, blocks: Block[]): void {
  const { name, attributes, children } = node;
  if (name === "para" && children.some((child) => typeof child !== "string" && isBlock(child))) {
    blocksOf(children, source, undefined, blocks);
  } else {
    const text = inlineOf(children, source);
    const roles = attributes.role?.split(" ");
    if (text.length === 0 && childNamed("?asciidoc-hr", node)) blocks.push({ kind: "rule" });
    // An empty `para` only follows a title, or keeps an id.
    else if (name === "simpara" || text.some(({ kind }) => kind !== "anchor"))
      blocks.push({ kind: "paragraph", about: roles && { roles }, text });
  }
}
