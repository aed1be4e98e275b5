// Authors write a reference to a page as `*ls*(1)` or `*ls(1)*` more often than with a macro.

import { BOLD, CODE, type Inline, type InlineNode, ITALIC, type Run } from "../../tree/inline.js";
import { nodeOf, run } from "../../tree/text.js";
import type { Site } from "./site.js";

const SECTION = /^\((\d\w*)\)/;
const WHOLE = /^([^\s(]+)\((\d\w*)\)$/;

/** Makes links of those that lead to a page which the reader can reach. */
export function withPageLinks(text: Inline, { surroundings: { linkToPage } }: Site): Inline {
  if (!linkToPage || !text.some(mayHoldSection)) return text;
  const linked: Inline = [];
  const addLink = (address: string, label: Inline): unknown =>
    linked.push(nodeOf({ kind: "link", address, label, hidesScheme: false }));
  for (const node of text) {
    const before = linked.at(-1);
    const [suffix = "", section] = (node.kind === "text" && SECTION.exec(node.text)) || [];
    const address = section && isStyled(before) && linkToPage(before.text, section);
    const [, name, ownSection = ""] = (isStyled(node) && WHOLE.exec(node.text)) || [];
    const ownAddress = name && linkToPage(name, ownSection);
    if (address && node.kind === "text") {
      addLink(address, [linked.pop() as Run, run(suffix, node.style)]);
      if (node.text !== suffix) linked.push({ ...node, text: node.text.slice(suffix.length) });
    } else if (ownAddress) {
      addLink(ownAddress, [node]);
    } else {
      linked.push(node);
    }
  }
  return linked;
}

function mayHoldSection(node: InlineNode): boolean {
  return node.kind === "text" && /\(\d/.test(node.text);
}

function isStyled(node: InlineNode | undefined): node is Run {
  return node?.kind === "text" && (node.style & (BOLD | ITALIC | CODE)) !== 0;
}
