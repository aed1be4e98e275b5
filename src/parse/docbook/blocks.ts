// The few DocBook elements that the templates of manual pages use. An unknown one keeps its text.
import type { Block, Item } from "../../tree/blocks.js";
import { BOLD, type Inline, ITALIC, MONOSPACE, ROMAN } from "../../tree/inline.js";
import { nodeOf, plainText, run, styled, withStyle } from "../../tree/text.js";
import { elementsNamed, textIn, type XmlElement, type XmlNode } from "./xml.js";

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

/** `level` is that of an outermost section. With none, its title is that of a block. */
export function blocksOf(nodes: XmlNode[], level: number | undefined): Block[] {
  const groups: (XmlElement | XmlNode[])[] = [];
  for (const node of nodes) {
    const last = groups.at(-1);
    if (typeof node !== "string" && [SECTION, LISTING, BLOCK].some((names) => names.test(node.name))) groups.push(node);
    else if (Array.isArray(last)) last.push(node);
    else groups.push([node]);
  }
  return groups.flatMap((group): Block[] => {
    if (!Array.isArray(group)) return blocksIn(group, level);
    const text = inlineOf(group);
    return plainText(text).trim() ? [{ kind: "paragraph", text }] : [];
  });
}

function blocksIn({ name, children }: XmlElement, level: number | undefined): Block[] {
  if (name === "title") return [{ kind: "open", about: { title: inlineOf(children) }, blocks: [] }];
  if (LISTING.test(name))
    return [{ kind: "listing", text: styled(children.map(textIn).join("").replace(/^\n+/, "").trimEnd()) }];
  if (name.endsWith("list")) {
    const items = children.filter((child) => typeof child !== "string").map(itemOf);
    const style = name === "variablelist" ? "terms" : name === "orderedlist" ? "arabic" : "bullet";
    return [{ kind: "list", style, start: undefined, reversed: false, items }];
  }
  if (!SECTION.test(name)) return blocksOf(children, level);
  const [first, ...rest] = blocksOf(children, level && level + 1);
  const text = first?.about?.title;
  return text && level ? [{ kind: "heading", level, text }, ...rest] : first ? [first, ...rest] : [];
}

function itemOf({ children }: XmlElement): Item {
  const isTerm = (node: XmlNode): boolean => typeof node !== "string" && node.name === "term";
  const terms = children.filter(isTerm).map((term) => inlineOf([term]));
  return {
    terms,
    checked: undefined,
    blocks: blocksOf(
      children.filter((child) => !isTerm(child)),
      undefined,
    ),
  };
}
