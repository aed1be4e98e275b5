// Authors write a reference to a page as `*ls*(1)`, `*ls(1)*` or `ls(1)` more often than with a macro.

import { type Inline, type InlineNode, PASSED, ROMAN, type Run } from "../../tree/inline.js";
import { nodeOf } from "../../tree/text.js";
import type { Site } from "./site.js";

/** Groups: the name, unless it stands in the run before, and the section. */
const REFERENCE = /(?:(?<![\w.:+@/\u00c0-\u1fff-])([\w\u00c0-\u1fff][\w.:+@\u00c0-\u1fff-]{0,99})|^)\((\d\w*)\)/g;

/** Makes links of those that lead to a page which the reader can reach. In a listing, `exit(1)` is code. */
export function withPageLinks(text: Inline, { surroundings: { linkToPage } }: Site, isListing: boolean): Inline {
  if (!linkToPage || !text.some(mayHoldSection)) return text;
  const linked: Inline = [];
  for (const node of text) {
    if (!mayHoldSection(node)) {
      linked.push(node);
      continue;
    }
    let done = 0;
    for (const { index, 0: whole, 1: name, 2: section = "" } of node.text.matchAll(REFERENCE)) {
      const before = linked.at(-1);
      const apart = name === undefined && before?.kind === "text" && before.style !== ROMAN ? before : undefined;
      const isCode = isListing && !apart && (node.style === ROMAN || whole !== node.text);
      const page = apart?.text ?? name;
      const address = page && !isCode && !/\s/.test(page) && linkToPage(page, section);
      if (!address) continue;
      if (apart) linked.pop();
      else if (index > done) linked.push(partOf(node, done, index));
      done = index + whole.length;
      linked.push(linkTo(address, [...(apart ? [apart] : []), partOf(node, index, done)]));
    }
    if (done < node.text.length) linked.push(partOf(node, done));
  }
  return linked;
}

function mayHoldSection(node: InlineNode): node is Run {
  return node.kind === "text" && node.text.includes("(") && !(node.style & PASSED) && /\(\d/.test(node.text);
}

export function partOf(node: Run, from: number, to?: number): Run {
  return { ...node, text: node.text.slice(from, to) };
}

/** A link that the author did not write. */
export function linkTo(address: string, label: Inline): InlineNode {
  return nodeOf({ kind: "link", address, label, hidesScheme: false, hidesAddress: true });
}
