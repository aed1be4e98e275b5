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
import { elementOf } from "./elements.js";
import { isBlank } from "./nodes.js";
import type { Source } from "./source.js";
import type { XmlElement, XmlNode } from "./xml.js";

const NAMES: [style: number, names: string][] = [
  [MONOSPACE, "literal code option command function constant envar userinput errorcode errorname"],
  [ITALIC, "emphasis replaceable filename parameter varname citetitle firstterm structname structfield foreignphrase"],
  [SUPERSCRIPT, "superscript"],
  [SUBSCRIPT, "subscript"],
  [ROMAN, "phrase abbrev acronym application classname computeroutput prompt returnvalue symbol systemitem type uri"],
];
const STYLES = new Map(NAMES.flatMap(([style, names]) => names.split(" ").map((name) => [name, style] as const)));
const EMPHASES: Record<string, number> = { strong: BOLD, bold: BOLD, marked: MARKED };

export function inlineOf(nodes: XmlNode[], source: Source, style: number = ROMAN, text: Inline = []): Inline {
  for (const node of source.isOurs ? withoutIndents(nodes) : nodes) {
    if (typeof node === "string") {
      text.push(run(node, style));
    } else {
      source.enter(node);
      addElement(node, source, style, text);
      source.leave();
    }
  }
  return text;
}

export function wordsOf({ children }: XmlElement, source: Source): string {
  const words = plainText(inlineOf(children, source));
  return source.isOurs ? words : words.replace(/\s+/g, " ").trim();
}

function addElement(node: XmlElement, source: Source, style: number, text: Inline): void {
  const { name, attributes, children } = node;
  const own = attributes.has("href") ? undefined : STYLES.get(name);
  const hint = source.hint(node);
  if (own !== undefined && hint !== "reference") {
    const role = name === "emphasis" ? attributes.get("role") : undefined;
    const hinted = hint === "literal" ? MONOSPACE : hint === "typed" ? LITERAL : ROMAN;
    inlineOf(
      children,
      source,
      style | hinted | (role && Object.hasOwn(EMPHASES, role) ? (EMPHASES[role] ?? own) : own),
      text,
    );
  } else if (name === "?asciidoc-br" || name === "sbr") {
    text.push(run("", BREAK));
  } else if (name === "quote") {
    text.push(run("\u201c", style));
    inlineOf(children, source, style, text).push(run("\u201d", style));
  } else if (name === "arg" || name === "group" || name === "optional") {
    const choice = attributes.get("choice");
    const [open = "", close = ""] = choice === "plain" ? "" : choice === "req" ? "{}" : "[]";
    const dots = attributes.get("rep") === "repeat" ? "..." : "";
    text.push(run(open, style));
    inlineOf(name === "group" ? separated(children, () => " | ") : trimmed(children), source, style, text);
    text.push(run(name === "group" ? close + dots : dots + close, style));
  } else if (name[0] !== "?" && name !== "indexterm") {
    // A manual page has no index.
    const element = elementOf(node, source, style);
    if (element) text.push({ ...element, style });
    else source.unknown(node);
    if (!element) inlineOf(children, source, style, text);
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
