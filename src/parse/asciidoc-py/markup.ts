// The two languages that templates are written in.

import type { Block } from "../../tree/blocks.js";
import { BOLD, CODE, type Inline, ITALIC, PASSED } from "../../tree/inline.js";
import { plainText, styled } from "../../tree/text.js";
import { blocksOf, inlineOf } from "../docbook/blocks.js";
import { encodeXml, parseXml } from "../docbook/xml.js";

export interface Markup {
  inline(text: string): Inline;
  blocks(text: string): Block[];
  /** The reverse, for text that goes into a template with its fonts. */
  of(nodes: Inline): string;
}

export const DOCBOOK: Markup = {
  inline: (text) => inlineOf(parseXml(text).nodes),
  // Only the page itself starts sections.
  blocks: (text) => blocksOf(parseXml(text).nodes, undefined),
  of: (nodes) => tagged(nodes, ["literal", "emphasis", "emphasis role='strong'"]),
};

/** One file often serves both backends. A browser would show only the text of these. */
const DOCBOOK_TAG =
  /<(?:emphasis|literal|replaceable|citerefentry|ulink|phrase|quote|option|command|filename|function|envar|constant|parameter|varname|userinput|email|superscript|subscript)[\s>]/;

export const HTML: Markup = {
  inline: (text) => (DOCBOOK_TAG.test(text) ? DOCBOOK.inline(text) : styled(text, PASSED)),
  blocks: (text) => [{ kind: "raw", text: styled(text) }],
  of: (nodes) => tagged(nodes, ["code", "em", "strong"]),
};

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
