// The two languages that templates are written in.

import type { Block } from "../../tree/blocks.js";
import { BOLD, CODE, type Inline, ITALIC, PASSED } from "../../tree/inline.js";
import { plainText, styled } from "../../tree/text.js";
import type { Fragments } from "./docbook.js";

export interface Markup {
  inline(text: string): Inline;
  blocks(text: string): Block[];
  /** The reverse, for text that goes into a template with its fonts. */
  of(nodes: Inline): string;
}

export const docBookMarkup = (docBook: Fragments): Markup => ({
  inline: (text) => docBook.inline(text),
  blocks: (text) => docBook.blocks(text),
  of: (nodes) => tagged(nodes, ["literal", "emphasis", "emphasis role='strong'"]),
});

/** One file often serves both backends. A browser would show only the text of these. */
const DOCBOOK_TAG =
  /<(?:emphasis|literal|replaceable|citerefentry|ulink|phrase|quote|option|command|filename|function|envar|constant|parameter|varname|userinput|email|superscript|subscript)[\s>]/;

export const htmlMarkup = (docBook: Fragments): Markup => ({
  inline: (text) => (DOCBOOK_TAG.test(text) ? docBook.inline(text) : styled(text, PASSED)),
  blocks: (text) => [{ kind: "raw", text: styled(text) }],
  of: (nodes) => tagged(nodes, ["code", "em", "strong"]),
});

export function encodeXml(character: string): string {
  return `&#${character.charCodeAt(0)};`;
}

/** The tags are those for code, italics and bold. */
function tagged(nodes: Inline, tags: string[]): string {
  const pieces = nodes.map((node) =>
    tags.reduce(
      (text, tag, index) =>
        node.style & ([CODE, ITALIC, BOLD][index] ?? 0) ? `<${tag}>${text}</${tag.split(" ")[0]}>` : text,
      plainText([node]).replace(/[<>&"]/g, encodeXml),
    ),
  );
  return pieces.join("");
}
