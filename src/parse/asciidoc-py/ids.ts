// AsciiDoc.py makes a section's id from the markup of its title, so tags and character references leave their names in it.
import { BOLD, CODE, type Inline, type InlineNode, ITALIC, LITERAL } from "../../tree/inline.js";
import { plainText } from "../../tree/text.js";
import { isWordCharacter } from "../draft/characters.js";

/** What the tags for each style leave, for HTML and for DocBook. */
const TAGS: [style: number, html: string, docBookStart: string, docBookEnd: string][] = [
  [BOLD, "strong", "emphasis role strong", "emphasis"],
  [ITALIC, "em", "emphasis", "emphasis"],
  [CODE, "code", "literal", "literal"],
];
const ENTITIES: Record<string, string> = { "<": " lt ", ">": " gt ", "&": " amp " };

export function idOf(title: Inline, isDocBook: boolean, isAscii: boolean): string {
  const text = spelled(title, isDocBook).toLowerCase();
  const words = text.replace(/[^\w]/g, (sign, at: number) => (isWordCharacter(text, at) ? sign : " "));
  const id = words.replace(/ +/g, "_").replace(/^_+|(?<!_)_+$/g, "");
  return isAscii ? id.normalize("NFKD").replace(/[^\w]/g, "") : id;
}

function spelled(nodes: Inline, isDocBook: boolean): string {
  const pieces = nodes.map((node, index) =>
    TAGS.reduceRight(
      (text, [style, html, start, end]) => {
        const isEdge = (step: number): boolean => (node.style & style & ~(nodes[index + step]?.style ?? 0)) !== 0;
        return (
          (isEdge(-1) ? ` ${isDocBook ? start : html} ` : "") + text + (isEdge(1) ? ` ${isDocBook ? end : html} ` : "")
        );
      },
      contentOf(node, nodes[index - 1], isDocBook),
    ),
  );
  return pieces.join("");
}

function contentOf(node: InlineNode, before: InlineNode | undefined, isDocBook: boolean): string {
  if (node.kind === "anchor") return isDocBook ? ` anchor id ${node.id} xreflabel ${node.id} ` : ` a id ${node.id} a `;
  if (node.kind === "link") {
    const text = spelled(node.label, isDocBook) || node.address;
    return isDocBook ? ` ulink url ${node.address} ${text} ulink ` : ` a href ${node.address} ${text} a `;
  }
  const text = plainText([node]).replace(/[<>&]/g, (sign) => ENTITIES[sign] ?? sign);
  if (node.style & LITERAL) return text;
  if (text === "\u2014" && before?.kind === "text" && before.text.endsWith(" ")) return " 8201 8212 8201 ";
  // A replacement stands in a run of its own.
  return /^[©®\u2014-\u21d2]$/.test(text) ? ` ${text.charCodeAt(0)} ` : text.replaceAll("...", " 8230 ");
}
