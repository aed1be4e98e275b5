// The class names are Asciidoctor's, so that a project's own stylesheet still applies.

import type { Author, Block, Credit } from "../../tree/blocks.js";
import { type Inline, LITERAL } from "../../tree/inline.js";
import { formatSynopsis } from "../../tree/synopsis.js";
import { nodeOf, plainText, run, splitAtBreaks, styled } from "../../tree/text.js";
import { element, emptyElement, escapeText } from "./escape.js";
import { attributesOf, framed, headingHtml, titleHtml, wrapped } from "./frames.js";
import { inlineHtml } from "./inline.js";
import { listHtml } from "./lists.js";
import type { Site } from "./site.js";
import { tableHtml } from "./tables.js";

const PHONE_COLUMNS = 30;

function blocksHtml(blocks: Block[], site: Site): string {
  let html = "";
  for (const block of blocks) html += blockHtml(block, site);
  return html;
}

export function blockHtml(block: Block, site: Site): string {
  const { about } = block;
  switch (block.kind) {
    case "heading":
      return headingHtml({ ...block, isDiscrete: true }, site, false);
    case "paragraph":
      return framed("paragraph", about, site, () => paragraphHtml(block.text, site));
    case "figure":
      return framed("imageblock", about, site, () => content(inlineHtml(block.text, site)), true);
    case "listing": {
      const { language } = block;
      const code = (html: string): string =>
        language && html ? element("code", { class: `language-${language}`, "data-lang": language }, html) : html;
      return framed("listingblock", about, site, () =>
        content(pre(block.text, code(inlineHtml(block.text, site, "listing")))),
      );
    }
    case "literal":
      return framed("literalblock", about, site, () =>
        content(pre(block.text, inlineHtml(block.text, site, "listing"))),
      );
    case "synopsis":
      return framed("verseblock synopsis", about, site, () => keptLines(formatSynopsis(block.text), site));
    case "verse":
      return framed("verseblock", about, site, () => keptLines(block.text, site) + creditHtml(block.credit, site));
    case "raw": {
      const html = block.text.map(({ text, style }) => (style & LITERAL ? escapeText(text) : text)).join("");
      return about?.title || about?.id ? framed("openblock", about, site, () => html) : `${html}\n`;
    }
    case "admonition": {
      const caption = element("div", { class: "icon" }, inlineHtml(block.label, site, "label"));
      const attributes = { ...attributesOf(`admonitionblock ${block.name}`, about, site), role: "note" };
      const html = content(titleHtml(about, site) + blocksHtml(block.blocks, site));
      return `${element("div", attributes, (plainText(block.label) && caption) + html)}\n`;
    }
    case "quotation":
      return framed(
        "quoteblock",
        about,
        site,
        () => wrapped("blockquote", blocksHtml(block.blocks, site)) + creditHtml(block.credit, site),
      );
    case "example":
    case "sidebar":
    case "open":
      return framed(`${block.kind}block`, about, site, () => content(blocksHtml(block.blocks, site)));
    case "rule":
      return `${titleHtml(about, site)}${emptyElement("hr", { id: site.claim(about?.id) })}\n`;
    case "notes":
      return notesHtml(block.notes, site);
    case "authors":
      return block.authors
        .map((author) => framed("paragraph", undefined, site, () => paragraphHtml(bylineOf(author), site)))
        .join("");
    case "list":
      return listHtml(block, site);
    case "table":
      return tableHtml(block, site);
  }
}

/** The text of an item or a cell needs no frame. */
export function contentHtml(blocks: Block[], site: Site): string {
  const first = blocks[0];
  if (first?.kind !== "paragraph" || first.about) return blocksHtml(blocks, site);
  return paragraphHtml(first.text, site) + blocksHtml(blocks.slice(1), site);
}

function paragraphHtml(text: Inline, site: Site): string {
  return wrapped("p", site.isInSynopsis ? hanging(splitAtBreaks(text), site) : inlineHtml(text, site));
}

/** One that may have to scroll on a phone takes the focus, so that keys can scroll it. */
function pre(text: Inline, html: string): string {
  const lines = plainText(text).split("\n");
  const mayScroll = lines.some((line) => line.length > PHONE_COLUMNS || line.includes("\t"));
  return html && element("pre", { tabindex: mayScroll ? 0 : undefined }, html);
}

function content(html: string): string {
  return html && `<div class="content">${html}</div>`;
}

function keptLines(text: Inline, site: Site): string {
  const html = hanging(splitAtLineEnds(text), site);
  return html && `<pre class="content">${html}</pre>`;
}

/** A line that wraps gets a hanging indent, unless it has an indent of its own to hang from. */
function hanging(lines: Inline[], site: Site): string {
  const htmls = lines.map((line) => {
    const html = inlineHtml(line, site);
    const text = html.trimStart();
    if (!text || !html.startsWith(" ")) return text && `<span class="line">${text}</span>`;
    return `<span class="indented"><span class="indent">${html.slice(0, -text.length)}</span><span>${text}</span></span>`;
  });
  return htmls.join("\n");
}

function splitAtLineEnds(text: Inline): Inline[] {
  const lines: Inline[] = [[]];
  for (const node of text) {
    const pieces = node.kind === "text" ? node.text.split("\n").map((piece) => ({ ...node, text: piece })) : [node];
    for (const [index, piece] of pieces.entries()) {
      if (index > 0) lines.push([]);
      if (piece.kind !== "text" || piece.text) lines.at(-1)?.push(piece);
    }
  }
  return lines;
}

function creditHtml(credit: Credit | undefined, site: Site): string {
  if (!credit) return "";
  const [author, work] = [inlineHtml(credit.author ?? [], site), wrapped("cite", inlineHtml(credit.work ?? [], site))];
  return `<div class="attribution">\u2014 ${[author, work].filter(Boolean).join(", ")}</div>`;
}

function notesHtml(notes: Inline[], site: Site): string {
  const items = notes.map((note, index) => {
    const back = element("a", { href: `#_footnoteref_${index + 1}` }, String(index + 1));
    const attributes = { class: "footnote", id: site.claim(`_footnotedef_${index + 1}`) };
    return `${element("div", attributes, `${back}. ${inlineHtml(note, site)}`)}\n`;
  });
  return `${element("div", { id: site.claim("footnotes") }, items.join(""))}\n`;
}

export function bylineOf({ name, email, emailLabel }: Author): Inline {
  if (!email) return styled(name);
  const address = email.includes("://") ? email : `mailto:${email}`;
  return [
    run(`${name} <`),
    nodeOf({ kind: "link", address, label: emailLabel ? styled(emailLabel) : [], hidesScheme: false }),
    run(">"),
  ];
}
