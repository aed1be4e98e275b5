// Finds things in a tree of XML.
import type { XmlElement, XmlNode } from "./xml.js";

/** The elements of this name, at any depth. */
export function elementsNamed(name: string, nodes: XmlNode[], found: XmlElement[] = []): XmlElement[] {
  for (const node of nodes) {
    if (typeof node === "string") continue;
    if (node.name === name) found.push(node);
    else elementsNamed(name, node.children, found);
  }
  return found;
}

/** A table in which each of the names on a row leads to its value. */
export function byName<Value>(rows: [value: Value, names: string][]): Record<string, Value | undefined> {
  const table: Record<string, Value> = Object.create(null);
  for (const [value, names] of rows) for (const name of names.split(" ")) table[name] = value;
  return table;
}

export function childNamed(name: string, { children }: XmlElement): XmlElement | undefined {
  return children.find((child): child is XmlElement => typeof child !== "string" && child.name === name);
}

export function textIn(node: XmlNode | undefined): string {
  if (typeof node !== "object") return node ?? "";
  let text = "";
  for (const child of node.children) text += textIn(child);
  return text;
}

/** White space, or an instruction to some other tool. */
export function isBlank(node: XmlNode): boolean {
  if (typeof node === "string") return node === "\n" || !/[^ \t\n]/.test(node);
  return node.name[0] === "?" && !node.name.startsWith("?asciidoc-");
}

/** Whether the nodes hold no elements but those that `names` matches. */
export function holdsOnly(names: RegExp, nodes: XmlNode[]): boolean {
  return nodes.every((node) => typeof node === "string" || (names.test(node.name) && holdsOnly(names, node.children)));
}
