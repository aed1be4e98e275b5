// Text, and the elements that give it a style.
import {
  BOLD,
  BREAK,
  type Inline,
  ITALIC,
  LITERAL,
  MARKED,
  MONOSPACE,
  ROMAN,
  SUBSCRIPT,
  SUPERSCRIPT,
} from "../../tree/inline.js";
import { plainText, run } from "../../tree/text.js";
import { elementOf, linkOf } from "./elements.js";
import { byName, isBlank } from "./nodes.js";
import type { Source } from "./source.js";
import type { XmlElement, XmlNode } from "./xml.js";

const NAMES: [style: number, names: string][] = [
  [MONOSPACE, "literal code option command function constant envar userinput errorcode errorname"],
  [ITALIC, "emphasis replaceable filename parameter varname citetitle firstterm structname structfield foreignphrase"],
  [SUPERSCRIPT, "superscript"],
  [SUBSCRIPT, "subscript"],
  [ROMAN, "phrase abbrev acronym application classname computeroutput prompt returnvalue symbol systemitem type uri"],
];
const STYLES = byName(NAMES);
const EMPHASES = byName([
  [BOLD, "strong bold"],
  [MARKED, "marked"],
]);

export function inlineOf(all: XmlNode[], source: Source, style: number = ROMAN, text: Inline = []): Inline {
  const nodes = source.isIndented ? withoutIndents(all) : all;
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index] as XmlNode;
    if (typeof node === "string") {
      text[text.length] = { kind: "text", text: node, style };
      continue;
    }
    const own = styleOf(node, source);
    const first = node.children[0];
    if (own !== undefined && node.children.length === 1 && typeof first === "string") {
      text[text.length] = { kind: "text", text: first, style: style | own };
      continue;
    }
    source.enter(node);
    if (own === undefined) addElement(node, source, style, text);
    else inlineOf(node.children, source, style | own, text);
    source.leave();
  }
  return text;
}

export function wordsOf({ children }: XmlElement, source: Source): string {
  const first = children[0];
  const words = children.length === 1 && typeof first === "string" ? first : plainText(inlineOf(children, source));
  return source.isOurs || !words ? words : words.replace(/\s+/g, " ").trim();
}

/** Undefined if the element is more than a style. */
function styleOf({ name, attributes }: XmlElement, { isOurs }: Source): number | undefined {
  const hint = isOurs && name === "phrase" ? attributes.remap : undefined;
  if (attributes.href !== undefined || hint === "reference") return undefined;
  if (hint) return hint === "literal" ? MONOSPACE : hint === "typed" ? LITERAL : ROMAN;
  return (name === "emphasis" && EMPHASES[attributes.role ?? ""]) || STYLES[name];
}

function addElement(node: XmlElement, source: Source, style: number, text: Inline): void {
  const { name, attributes, children } = node;
  if (name === "?asciidoc-br" || name === "sbr") {
    text.push(run("", BREAK));
  } else if (name === "quote") {
    text.push(run("\u201c", style));
    inlineOf(children, source, style, text).push(run("\u201d", style));
  } else if (name === "arg" || name === "group" || name === "optional") {
    const choice = attributes.choice;
    const [open = "", close = ""] = choice === "plain" ? "" : choice === "req" ? "{}" : "[]";
    const dots = attributes.rep === "repeat" ? "..." : "";
    text.push(run(open, style));
    inlineOf(name === "group" ? separated(children, () => " | ") : trimmed(children), source, style, text);
    text.push(run(name === "group" ? close + dots : dots + close, style));
  } else if (name[0] !== "?" && name !== "indexterm") {
    // An instruction is for some other tool, and a manual page has no index.
    const address = name === "ulink" ? attributes.url : name === "link" || name in STYLES ? attributes.href : undefined;
    const element =
      address === undefined
        ? elementOf(node, source, style)
        : linkOf(address, node, source, style | (STYLES[name] ?? ROMAN));
    if (element) {
      text.push({ ...element, style });
    } else {
      source.unknown(node);
      inlineOf(children, source, style, text);
    }
  }
}

/** The nodes without the white space between them, and with `separator` in its place. */
export function separated(nodes: XmlNode[], separator: (next: XmlNode) => XmlNode): XmlNode[] {
  return nodes
    .filter((node) => !isBlank(node))
    .flatMap((node, index) => (index === 0 ? trimmed([node]) : [separator(node), ...trimmed([node])]));
}

function trimmed(nodes: XmlNode[]): XmlNode[] {
  return nodes.map((node, index) => {
    if (typeof node !== "string") return node;
    const rest = index === 0 ? node.trimStart() : node;
    return index === nodes.length - 1 ? rest.trimEnd() : rest;
  });
}

/** A tool that indents XML puts each child on a line of its own, if none of them is text. */
function withoutIndents(nodes: XmlNode[]): XmlNode[] {
  const isIndent = (node: XmlNode | undefined): boolean => typeof node === "string" && node[0] === "\n" && !node.trim();
  if (nodes.length < 3 || !isIndent(nodes[0])) return nodes;
  const isIndented = nodes.length % 2 === 1 && nodes.every((node, index) => index % 2 === 1 || isIndent(node));
  return isIndented ? nodes.filter((_, index) => index % 2 === 1) : nodes;
}
