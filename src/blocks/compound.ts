// Blocks that wrap other blocks. They are written with delimiters, or as a paragraph with a style.
import type { Block, Credit } from "../tree/blocks.js";
import { metadataText } from "./metadata.js";
import type { State } from "./state.js";
import { ADMONITIONS } from "./styles.js";
import { titleBlocks, titleText } from "./titles.js";

/** Adds the wrapper that a style stands for, and returns the place for its content. */
export function addCompound(state: State, style: string): Block[] {
  const blocks: Block[] = [];
  if (ADMONITIONS.includes(style)) {
    const custom = state.metadata?.named.get("caption");
    const caption = custom ?? state.context.attributes.get(`${style.toLowerCase()}-caption`) ?? style;
    const title = titleText(state);
    state.add([{ kind: "admonition", caption, title, blocks }]);
    return blocks;
  }
  const isNumbered = style === "example" && !state.metadata?.options.has("collapsible");
  state.add(titleBlocks(state, isNumbered ? style : undefined));
  if (style === "quote") state.add([{ kind: "quotation", blocks, credit: creditOf(state) }]);
  else if (style === "example" || style === "sidebar") state.add([{ kind: "aside", blocks }]);
  else return state.target;
  return blocks;
}

/** The source of a quotation or verse, from `[quote, who, work]`. */
export function creditOf(state: State): Credit | undefined {
  const { metadata } = state;
  const author = metadataText(state, metadata, metadata?.named.get("attribution") ?? metadata?.positional[1]);
  const work = metadataText(state, metadata, metadata?.named.get("citetitle") ?? metadata?.positional[2]);
  return (author || work) && { author, work };
}
