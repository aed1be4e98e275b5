// The blocks. What the tree knows and DocBook has no element for stands in the attribute `remap`.
import type { About, Block, Credit } from "../../tree/blocks.js";
import { type Inline, LITERAL, PASSED } from "../../tree/inline.js";
import { plainText, run, usualLabel } from "../../tree/text.js";
import type { Document } from "./document.js";
import { imageXml } from "./elements.js";
import { type Attributes, container, element, escapeText, passedThrough } from "./escape.js";
import { inlineXml } from "./inline.js";
import { listXml } from "./lists.js";
import { tableXml } from "./tables.js";

/** A "wide" element may hold any block. A "narrow" one, such as an example or a cell, holds some only in a `para`. */
export type Place = "section" | "wide" | "narrow";

/** For an element that DocBook lets not be empty. */
export const FILLER = "<simpara/>\n";

export function blocksXml(blocks: Block[], document: Document, place: Place): string {
  let xml = "";
  for (const block of blocks) xml += blockXml(block, document, place);
  return xml;
}

export function blockXml(block: Block, document: Document, place: Place): string {
  const { about } = block;
  if (block.kind === "paragraph" && !about) return `<simpara>${inlineXml(block.text, document)}</simpara>\n`;
  const attributes = block.kind === "open" || block.kind === "raw" ? {} : document.attributesOf(about);
  const title = titleXml(about, document);
  const placed = (xml: string): string => (place === "narrow" ? `<para>${xml}</para>\n` : xml);
  const compound = (name: string, own: Attributes, front: string, blocks: Block[], inner: Place): string =>
    placed(container(name, { ...attributes, ...own }, front + (blocksXml(blocks, document, inner) || FILLER)));
  const keptLines = (name: string, own: Attributes, text: Inline): string =>
    title
      ? titled(
          { ...attributes, role: undefined },
          title,
          linesXml(name, { role: attributes.role, ...own }, text, document),
        )
      : `${linesXml(name, { ...attributes, ...own }, text, document)}\n`;

  switch (block.kind) {
    case "heading": {
      const text = inlineXml(block.text, document);
      if (place === "narrow") return titled(attributes, `<title>${text}</title>`, "");
      const renderas = `sect${Math.min(5, Math.max(1, block.level))}`;
      return `${element("bridgehead", { ...attributes, renderas, remap: place === "wide" && "title" }, text)}\n`;
    }
    case "figure": {
      const [image] = block.text;
      if (image?.kind !== "image" || image.link)
        return paragraphXml(attributes, title, inlineXml(block.text, document));
      const media = `${element("mediaobject", {}, imageXml(image))}\n`;
      return placed(container(title ? "figure" : "informalfigure", attributes, title + media));
    }
    case "paragraph":
      return paragraphXml(attributes, title, inlineXml(block.text, document));
    case "listing":
      return keptLines(block.language ? "programlisting" : "screen", { language: block.language }, block.text);
    case "literal":
      return keptLines("literallayout", { class: "monospaced" }, block.text);
    case "synopsis":
      return keptLines("synopsis", {}, block.text);
    case "verse": {
      if (!block.credit) return keptLines("literallayout", { remap: "verse" }, block.text);
      const verse = `${linesXml("literallayout", { role: attributes.role, remap: "verse" }, block.text, document)}\n`;
      const front = title + creditXml(block.credit, document);
      return placed(container("blockquote", { ...attributes, remap: "verse" }, front + verse));
    }
    case "raw":
      return groupStart(about, title, document) + rawXml(block.text, document);
    case "open":
      return (
        groupStart(about, title, document) + blocksXml(block.blocks, document, place === "section" ? "wide" : place)
      );
    case "admonition": {
      const label = plainText(block.label);
      const isUsual = label === usualLabel(block.name);
      return compound(block.name, { remap: !isUsual && label }, title, block.blocks, "narrow");
    }
    case "quotation":
      return compound("blockquote", {}, title + creditXml(block.credit, document), block.blocks, "wide");
    case "example":
      return compound(title ? "example" : "informalexample", {}, title, block.blocks, "narrow");
    case "sidebar":
      return compound(place === "narrow" ? "blockquote" : "sidebar", {}, title, block.blocks, "narrow");
    case "rule":
      return paragraphXml(attributes, title, "<?asciidoc-hr?>");
    case "list":
      return listXml(block, attributes, title, document);
    case "table":
      return placed(tableXml(block, attributes, title, document));
    // DocBook has these where they are cited, and in the header.
    case "notes":
    case "authors":
      return "";
  }
}

function titleXml(about: About | undefined, document: Document): string {
  return about?.title ? `${element("title", { remap: about.caption }, inlineXml(about.title, document))}\n` : "";
}

function titled({ role, ...attributes }: Attributes, title: string, content: string): string {
  return container("formalpara", attributes, `${title}${element("para", { role }, content)}\n`);
}

function paragraphXml(attributes: Attributes, title: string, text: string): string {
  return title ? titled(attributes, title, text) : `${element("simpara", attributes, text)}\n`;
}

/** No element only groups blocks, so the title or the id of a group stands before them. */
function groupStart(about: About | undefined, title: string, document: Document): string {
  if (title) return titled(document.claim(about?.id), title, "");
  const anchor = document.anchor(about?.id);
  return anchor && `<para>${anchor}</para>\n`;
}

function linesXml(name: string, attributes: Attributes, text: Inline, document: Document): string {
  const [first, last] = [text[0], text.at(-1)];
  const hasBlankEdge =
    (first?.kind === "text" && first.text.startsWith("\n")) ||
    (last?.kind === "text" && last.text !== last.text.trimEnd());
  return element(name, { ...attributes, "xml:space": hasBlankEdge && "preserve" }, inlineXml(text, document, true));
}

function creditXml(credit: Credit | undefined, document: Document): string {
  if (!credit) return "";
  const author = inlineXml(credit.author ?? [], document);
  const work = credit.work ? element("citetitle", {}, inlineXml(credit.work, document)) : "";
  return `${element("attribution", {}, [author, work].filter(Boolean).join(" "))}\n`;
}

/** An element may start in one block and end in another. Text with no element round it is a paragraph. */
function rawXml(text: Extract<Block, { kind: "raw" }>["text"], document: Document): string {
  const xml = text.map((part) => (part.style & LITERAL ? escapeText(part.text) : passedThrough(part.text))).join("");
  if (/^\s*(?:<|$)/.test(xml)) return xml && `${xml}\n`;
  const runs = text.map((part) => (part.style & LITERAL ? run(part.text) : run(part.text, PASSED)));
  return paragraphXml({}, "", inlineXml(runs, document));
}
