// Makes and reads inline text.
import { BREAK, type Element, type Inline, type InlineNode, ROMAN, type Run, type Target } from "./inline.js";

export function run(text: string, style: number = ROMAN): Run {
  return { kind: "text", text, style };
}

export function styled(text: string, style: number = ROMAN): Run[] {
  return [run(text, style)];
}

export function nodeOf(element: Element): InlineNode {
  return { ...element, style: ROMAN };
}

/** A place in this page, whose title is not known yet. */
export function targetOf(id: string): Target {
  return { name: id, id, file: undefined, title: undefined, isSection: false };
}

/** What a link shows if it has no text of its own. */
export function shownAddress(address: string, hidesScheme: boolean): string {
  return address.replace(hidesScheme ? /^mailto:|^[a-z]+:\/\// : /^mailto:/, "");
}

/** "Note", for an admonition named "note". */
export function usualLabel(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

/** The parts of a text between its forced line breaks. */
export function splitAtBreaks<Node extends InlineNode>(nodes: Node[]): Node[][] {
  const parts: Node[][] = [[]];
  for (const node of nodes) {
    if (node.style & BREAK) parts.push([]);
    else parts.at(-1)?.push(node);
  }
  return parts;
}

export function withStyle<Node extends InlineNode>(nodes: Node[], style: number): Node[] {
  if (style === ROMAN) return nodes;
  return nodes.map((node) => ({
    ...node,
    style: node.style | style,
    ...("label" in node && { label: withStyle(node.label, style) }),
  }));
}

export function joinRuns(parts: Run[][], separator: Run[]): Run[] {
  return parts.flatMap((part, index) => (index === 0 ? part : [...separator, ...part]));
}

/** The words alone, for an id, a name or a message. */
export function plainText(nodes: Inline): string {
  let text = "";
  for (const node of nodes) text += node.kind === "text" ? node.text : wordsOf(node);
  return text;
}

function wordsOf(element: Element): string {
  switch (element.kind) {
    case "link":
      return plainText(element.label) || element.address.replace(/^mailto:/, "");
    case "reference":
      return plainText(element.label) || (element.target.title ? plainText(element.target.title) : element.target.name);
    case "page":
      return element.section ? `${element.name}(${element.section})` : element.name;
    case "keys":
      return element.keys.join("+");
    case "button":
      return element.caption;
    case "menu":
      return element.path.join(" ");
    case "image":
      return element.description;
    case "formula":
      return element.source;
    default:
      return "";
  }
}
