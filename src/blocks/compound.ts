// Blocks that wrap other blocks. They are written with delimiters, or as a paragraph with a style.
import { styled } from "../runs.js";
import type { Block } from "../tree.js";
import { metadataText } from "./metadata.js";
import type { State } from "./state.js";
import { titleBlocks, titleText } from "./titles.js";

export const ADMONITIONS: readonly string[] = ["NOTE", "TIP", "IMPORTANT", "WARNING", "CAUTION"];

/** Adds the wrapper that a style stands for, and returns the place for its content. */
export function addCompound(state: State, style: string): Block[] {
  const blocks: Block[] = [];
  if (ADMONITIONS.includes(style)) {
    const custom = state.metadata?.named.get("caption");
    const caption = custom ?? state.context.attributes.get(`${style.toLowerCase()}-caption`) ?? style;
    const title = titleText(state);
    blocks.push({ kind: "title", text: title ? [...styled(`${caption}: `), ...title] : styled(caption) });
  } else {
    state.add(titleBlocks(state, style === "example" ? style : undefined));
    if (style !== "example" && style !== "sidebar" && style !== "quote") return state.target;
  }
  state.add([{ kind: "indent", blocks }, ...(style === "quote" ? attribution(state) : [])]);
  return blocks;
}

/** The source of a quotation or verse, from `[quote, who, work]`. */
export function attribution(state: State): Block[] {
  const { metadata } = state;
  const who = metadataText(state, metadata, metadata?.named.get("attribution") ?? metadata?.positional[1]);
  const work = metadataText(state, metadata, metadata?.named.get("citetitle") ?? metadata?.positional[2]);
  if (!who && !work) return [];
  const text = [...(work ?? []), ...(who ? [...styled(" \u2014 "), ...who] : [])];
  return [{ kind: "indent", blocks: [{ kind: "paragraph", text }] }];
}
