// Finds the ids that the author gave, so that none of ours takes one away.

import type { Block } from "../../tree/blocks.js";
import { type Inline, PASSED } from "../../tree/inline.js";

const RAW_ID = /\sid=["']?([^\s"'<>]+)/g;

export function addAuthorsIds(blocks: Block[], ids: Set<string>): void {
  for (const block of blocks) {
    if (block.about?.id) ids.add(block.about.id);
    if (block.about?.title) addFrom(block.about.title, ids);
    if ("text" in block) addFrom(block.text, ids, block.kind === "raw");
    if (block.kind === "notes") for (const note of block.notes) addFrom(note, ids);
    for (const { id, terms } of block.kind === "list" ? block.items : []) {
      if (id) ids.add(id);
      for (const term of terms) addFrom(term, ids);
    }
    for (const inner of blocksIn(block)) addAuthorsIds(inner, ids);
  }
}

/** Those of each item or cell, or the block's own. */
export function blocksIn(block: Block): Block[][] {
  if (block.kind === "list") return block.items.map(({ blocks }) => blocks);
  if (block.kind === "table") return block.rows.flat().map((slot) => (typeof slot === "string" ? [] : slot.blocks));
  return "blocks" in block ? [block.blocks] : [];
}

function addFrom(text: Inline, ids: Set<string>, isRaw = false): void {
  for (const node of text) {
    if (node.kind === "anchor") ids.add(node.id);
    else if ("label" in node) addFrom(node.label, ids);
    else if (node.kind === "text" && (isRaw || node.style & PASSED))
      for (const [, id = ""] of node.text.matchAll(RAW_ID)) ids.add(id);
  }
}
