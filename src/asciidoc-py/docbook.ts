// The few DocBook elements that the templates of manual pages use. An unknown one keeps its text.
import type { Block, Item } from "../tree/blocks.js";
import { BOLD, CODE, type Inline, ITALIC, MONOSPACE, ROMAN } from "../tree/inline.js";
import { nodeOf, plainText, run, styled, withStyle } from "../tree/text.js";
import { elementsNamed, encodeXml, textIn, type XmlElement, type XmlNode } from "./xml.js";

const STYLES = new Map([
  ...["literal", "code", "option", "command", "function", "constant", "envar", "userinput"].map(
    (name) => [name, MONOSPACE] as const,
  ),
  ...["emphasis", "replaceable", "filename", "parameter", "varname", "citetitle"].map(
    (name) => [name, ITALIC] as const,
  ),
]);
const SECTION = /^(?:refsect[1-3]|refsection|refsynopsisdiv|section|sect[1-5])$/;
const LISTING = /^(?:literallayout|screen|programlisting|synopsis)$/;
const BLOCK =
  /^(?:simpara|para|formalpara|title|term|listitem|varlistentry|\w+list|refentry|blockquote|example|note|row)$/;

export function inlineOf(nodes: XmlNode[]): Inline {
  return nodes.flatMap((node): Inline => {
    if (typeof node === "string") return styled(node);
    const { name, attributes, children } = node;
    const part = (wanted: string): string => textIn(elementsNamed(wanted, children)[0]).trim();
    if (name === "citerefentry")
      return [nodeOf({ kind: "page", name: part("refentrytitle"), section: part("manvolnum") })];
    const content = inlineOf(children);
    const address =
      name === "email" ? `mailto:${textIn(node)}` : (attributes.get("url") ?? attributes.get("xlink:href"));
    if (address) {
      const label = address.replace(/^mailto:/, "") === textIn(node) ? [] : content;
      return [nodeOf({ kind: "link", address, label, hidesScheme: false })];
    }
    if (name === "quote") return [run("\u201c"), ...content, run("\u201d")];
    const isStrong = name === "emphasis" && /^(?:strong|bold)$/.test(attributes.get("role") ?? "");
    return withStyle(content, isStrong ? BOLD : (STYLES.get(name) ?? ROMAN));
  });
}

/** The reverse, for text that goes into a template with its fonts. */
export function xmlOf(nodes: Inline): string {
  const xml = nodes.map((node) => {
    let text = plainText([node]).replace(/[<>&"]/g, encodeXml);
    if (node.style & CODE) text = `<literal>${text}</literal>`;
    if (node.style & ITALIC) text = `<emphasis>${text}</emphasis>`;
    return node.style & BOLD ? `<emphasis role='strong'>${text}</emphasis>` : text;
  });
  return xml.join("");
}

/** `heading` is what the title of an outermost section becomes. */
export function blocksOf(nodes: XmlNode[], heading: "section" | "subsection" | "title"): Block[] {
  const groups: (XmlElement | XmlNode[])[] = [];
  for (const node of nodes) {
    const last = groups.at(-1);
    if (typeof node !== "string" && [SECTION, LISTING, BLOCK].some((names) => names.test(node.name))) groups.push(node);
    else if (Array.isArray(last)) last.push(node);
    else groups.push([node]);
  }
  return groups.flatMap((group): Block[] => {
    if (!Array.isArray(group)) return blocksIn(group, heading);
    const text = inlineOf(group);
    return plainText(text).trim() ? [{ kind: "paragraph", text }] : [];
  });
}

function blocksIn({ name, children }: XmlElement, heading: "section" | "subsection" | "title"): Block[] {
  if (name === "title") return [{ kind: "title", text: inlineOf(children) }];
  if (LISTING.test(name))
    return [{ kind: "listing", text: styled(children.map(textIn).join("").replace(/^\n+/, "").trimEnd()) }];
  if (name.endsWith("list")) {
    const items = children.filter((child) => typeof child !== "string").map(itemOf);
    const style = name === "variablelist" ? "terms" : name === "orderedlist" ? "arabic" : "bullet";
    return [{ kind: "list", style, start: undefined, reversed: false, items }];
  }
  if (!SECTION.test(name)) return blocksOf(children, heading);
  const [first, ...rest] = blocksOf(children, heading === "section" ? "subsection" : heading);
  return first?.kind === "title" ? [{ kind: heading, text: first.text }, ...rest] : first ? [first, ...rest] : [];
}

function itemOf({ children }: XmlElement): Item {
  const isTerm = (node: XmlNode): boolean => typeof node !== "string" && node.name === "term";
  const terms = children.filter(isTerm).map((term) => inlineOf([term]));
  return {
    terms,
    checked: undefined,
    blocks: blocksOf(
      children.filter((child) => !isTerm(child)),
      "title",
    ),
  };
}
