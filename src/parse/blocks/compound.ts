// Blocks that wrap other blocks. They are written with delimiters, or as a paragraph with a style.
import type { Block, Credit } from "../../tree/blocks.js";
import type { Inline } from "../../tree/inline.js";
import { styled } from "../../tree/text.js";
import type { Steps } from "../contracts/steps.js";
import { decodeReferences } from "../draft/entities.js";
import { fold } from "../draft/fold.js";
import { applySteps } from "../inline/inline.js";
import { warnIfUntranslated } from "../read/ignored-attributes.js";
import type { Line } from "../read/lines.js";
import { aboutBlock } from "./about.js";
import { metadataText } from "./metadata.js";
import type { State } from "./state.js";
import { ADMONITIONS } from "./styles.js";

const ONLY_ATTRIBUTES: Steps = ["attributes"];

export function isCompound(style: string): boolean {
  return ["quote", "example", "sidebar"].includes(style) || ADMONITIONS.includes(style);
}

/** Adds the wrapper that a style stands for, and returns the place for its content. */
export function addCompound(state: State, style: string, line: Line): Block[] {
  const { metadata, target } = state;
  const blocks: Block[] = [];
  const about = aboutBlock(state, style === "example" && !metadata?.options.has("collapsible") ? style : undefined);
  if (ADMONITIONS.includes(style)) {
    const name = style.toLowerCase();
    if (!metadata?.named.has("caption")) warnIfUntranslated(state.context, `${name}-caption`, line);
    const label = labelOf(state, `${name}-caption`) ?? styled(style);
    target.push({ kind: "admonition", about, name, label, blocks });
  } else if (style === "quote") {
    target.push({ kind: "quotation", about, blocks, credit: creditOf(state) });
  } else {
    target.push({ kind: style === "example" || style === "sidebar" ? style : "open", about, blocks });
  }
  return blocks;
}

/** What the block or else an attribute calls an admonition, with the markup of the value. */
function labelOf({ context, metadata }: State, attribute: string): Inline | undefined {
  const stated = metadata?.named.get("caption");
  if (stated !== undefined) return styled(decodeReferences(stated));
  if (!context.attributes.has(attribute)) return undefined;
  return fold(applySteps(context, { text: `{${attribute}}`, lines: [] }, ONLY_ATTRIBUTES));
}

/** The source of a quotation or verse, from `[quote, who, work]`. */
export function creditOf(state: State): Credit | undefined {
  const { metadata } = state;
  const author = metadataText(state, metadata, metadata?.named.get("attribution") ?? metadata?.positional[1]);
  const work = metadataText(state, metadata, metadata?.named.get("citetitle") ?? metadata?.positional[2]);
  return (author || work) && { author, work };
}
