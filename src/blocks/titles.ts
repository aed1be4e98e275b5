import { parseInline } from "../inline/inline.js";
import { passageOf } from "../read/lines.js";
import type { Block } from "../tree/blocks.js";
import { type Inline, LITERAL } from "../tree/inline.js";
import { styled } from "../tree/text.js";
import { metadataText } from "./metadata.js";
import type { State } from "./state.js";

/** Converts the waiting block's title, and makes the block known to cross references. */
export function titleText(state: State): Inline | undefined {
  const { context, metadata } = state;
  if (!metadata) return undefined;
  const { named, line } = metadata;
  const namedTitle = named.get("title");
  const passage = metadata.title ?? (namedTitle ? passageOf(namedTitle, line) : undefined);
  const title = passage && parseInline(context, passage);
  const id = named.get("id");
  if (id) context.catalog.addAnchor(id, metadataText(state, metadata, named.get("reftext")) ?? title);
  return title;
}

/** The waiting block's title, if any. Some kinds of block number theirs, as in "Table 1." */
export function titleBlocks(state: State, captionKind?: "example" | "figure" | "listing" | "table"): Block[] {
  const title = titleText(state);
  if (!title) return [];
  const { attributes } = state.context;
  let caption = captionKind && (state.metadata?.named.get("caption") ?? attributes.get("caption"));
  const word = captionKind && attributes.get(`${captionKind}-caption`);
  if (caption === undefined && word) caption = `${word} ${attributes.count(`${captionKind}-number`)}. `;
  return [{ kind: "title", text: caption ? [...styled(caption, LITERAL), ...title] : title }];
}
