// A terminal has no frames, so titles become lines of their own and open blocks melt away.
import type { About, Block } from "../../tree/blocks.js";
import { type Inline, LITERAL } from "../../tree/inline.js";
import { run } from "../../tree/text.js";

export type Part = Block | { kind: "title"; text: Inline };

/** A heading is one only where it `mayStartSections`. */
export function partsOf(blocks: Block[], mayStartSections = false, parts: Part[] = []): Part[] {
  for (const block of blocks) {
    const { title, caption } = block.about ?? NOTHING;
    if (title && block.kind !== "admonition")
      parts.push({ kind: "title", text: caption ? [run(caption, LITERAL), ...title] : title });
    if (block.kind === "open") partsOf(block.blocks, false, parts);
    else if (block.kind === "figure") parts.push({ kind: "paragraph", text: block.text });
    else if (block.kind === "heading" && !mayStartSections) parts.push({ kind: "title", text: block.text });
    else parts.push(block);
  }
  return parts;
}

const NOTHING: About = {};
