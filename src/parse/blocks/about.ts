// What the lines above a block say about it.

import type { About, Block } from "../../tree/blocks.js";
import type { Context } from "../contracts/context.js";
import { parseInline } from "../inline/inline.js";
import { warnIfUntranslated } from "../read/ignored-attributes.js";
import { passageOf } from "../read/lines.js";
import { metadataText } from "./metadata.js";
import type { Metadata, State } from "./state.js";

/** Converts the waiting title, and makes the block known to cross references. Some kinds number theirs, as in "Table 1." */
export function aboutBlock(state: State, captionKind?: "example" | "figure" | "listing" | "table"): About | undefined {
  const { context, metadata } = state;
  if (!metadata) return undefined;
  const { named, line, roles } = metadata;
  const namedTitle = named.get("title");
  const passage = metadata.title ?? (namedTitle ? passageOf(namedTitle, line) : undefined);
  const title = passage && parseInline(context, passage);
  const id = named.get("id");
  const caption = title && captionKind && captionOf(context, metadata, captionKind);
  if (caption) context.spend("expansion", caption.length, line);
  const label = id ? metadataText(state, metadata, named.get("reftext")) : undefined;
  if (id)
    context.catalog.addAnchor(id, label ?? title, { signifier: label ? undefined : caption?.replace(/\. $/, "") });
  const [align, float] = [named.get("align"), named.get("float")];
  if (align) roles.add(captionKind === "table" ? align : `text-${align}`);
  if (float) roles.add(float);
  return { id, roles: [...roles], title, caption };
}

function captionOf(context: Context, { named, line }: Metadata, kind: string): string | undefined {
  const { attributes } = context;
  const word = attributes.get(`${kind}-caption`);
  const stated = named.get("caption") ?? attributes.get("caption");
  if (stated === undefined) warnIfUntranslated(context, `${kind}-caption`, line);
  return stated ?? (word && `${word} ${attributes.count(`${kind}-number`)}. `);
}

/** Adds blocks that share what is said about them. There may be none. */
export function addGroup(state: State, about: About | undefined, blocks: Block[] = []): void {
  if (about?.title || about?.id) state.target.push({ kind: "open", about, blocks });
  else for (const block of blocks) state.target.push(block);
}
