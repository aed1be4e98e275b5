// As much of XML as templates need. A header leaves elements open and a footer closes them, so neither is a fault.
import { LIMITS } from "../../diagnostics/limits.js";
import { decodeReferences } from "../draft/entities.js";

export interface XmlElement {
  name: string;
  attributes: Map<string, string>;
  children: XmlNode[];
}

export type XmlNode = XmlElement | string;

/** `<a b="c">`, `</a>`, `<a/>`, `<!--`, `<![CDATA[`, `<?a?>` or `<!DOCTYPE a>`. Groups: `/`, name, attributes, `/`, data. */
const TAG =
  /<(\/?)([a-zA-Z][\w:.-]*)((?:\s+[\w:.-]+\s*=\s*(?:"[^"<]*"|'[^'<]*'))*)\s*(\/?)>|<!--(?:(?!<!--).)*?-->|<!\[CDATA\[((?:(?!<!\[).)*?)\]\]>|<[?!][^<>]*>/gs;

export function parseXml(text: string): { nodes: XmlNode[]; isWellFormed: boolean } {
  const root: XmlElement = { name: "", attributes: new Map(), children: [] };
  const open = [root];
  let isWellFormed = true;
  let done = 0;
  const add = (node: XmlNode): unknown => node && open.at(-1)?.children.push(node);
  for (const { index, 0: tag, 1: closes, 2: name, 3: list = "", 4: isEmpty, 5: data = "" } of text.matchAll(TAG)) {
    add(decodeReferences(text.slice(done, index)) + data);
    done = index + tag.length;
    if (!name) continue;
    if (closes) {
      const depth = open.findLastIndex((element) => element.name === name);
      isWellFormed &&= depth === open.length - 1;
      if (depth > 0) open.length = depth;
      continue;
    }
    const pairs = list.matchAll(/([\w:.-]+)\s*=\s*(["'])(.*?)\2/gs);
    const element = {
      name,
      attributes: new Map(Array.from(pairs, ([, key = "", , value = ""]) => [key, decodeReferences(value)])),
      children: [],
    };
    add(element);
    if (!isEmpty && open.length < LIMITS.nesting) open.push(element);
  }
  add(decodeReferences(text.slice(done)));
  return { nodes: root.children, isWellFormed: isWellFormed && open.length === 1 };
}

/** The elements of this name, at any depth. */
export function elementsNamed(name: string, nodes: XmlNode[]): XmlElement[] {
  return nodes.flatMap((node) =>
    typeof node === "string" ? [] : node.name === name ? [node] : elementsNamed(name, node.children),
  );
}

export function textIn(node: XmlNode | undefined): string {
  return typeof node === "object" ? node.children.map(textIn).join("") : (node ?? "");
}

export function encodeXml(character: string): string {
  return `&#${character.charCodeAt(0)};`;
}
