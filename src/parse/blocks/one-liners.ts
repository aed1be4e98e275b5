// Blocks of one line: breaks and block macros.

import type { Element } from "../../tree/inline.js";
import { nodeOf } from "../../tree/text.js";
import { imageOf } from "../inline/macros.js";
import { parseAttributeList } from "../read/attribute-list.js";
import type { Line } from "../read/lines.js";
import { aboutBlock } from "./about.js";
import { emptyMetadata } from "./metadata.js";
import type { Metadata, State } from "./state.js";

export function readBreak(state: State, { text }: Line): void {
  // A manual page is one long page, so `<<<` has nothing to do.
  if (!text.startsWith("<")) state.target.push({ kind: "rule", about: aboutBlock(state) });
}

export function readBlockMacro(state: State, line: Line): void {
  if (state.context.attributes.dropsLine(line.text)) return;
  const parts = /^(\w+)::([^[]*)\[(.*)\]$/.exec(line.text)?.slice(1) ?? [];
  const [name, target = "", list = ""] = parts.map((part) => state.context.attributes.expand(part, line));
  if (name === "toc" || name === "unfloat") return;
  const { positional, named } = parseAttributeList(list);
  state.metadata = withMacroAttributes(state.metadata, named, line);
  const element: Element =
    name === "video" || name === "audio"
      ? { kind: name, address: playerAddress(target, positional[0] ?? named.get("poster")) }
      : imageOf(target, { positional, named: state.metadata.named }, state.context);
  if (element.kind === "image" && element.source)
    state.context.watcher?.picture(element.source, { line, column: "image::".length + 1 });
  const about = aboutBlock(state, name === "image" ? "figure" : undefined);
  state.target.push({ kind: "figure", about, text: [nodeOf(element)] });
}

/** The brackets of a macro may say all that the lines above it can. */
function withMacroAttributes(above: Metadata | undefined, own: Map<string, string>, line: Line): Metadata {
  const metadata = above ?? emptyMetadata(line);
  for (const [name, value] of own) metadata.named.set(name, value);
  for (const role of own.get("role")?.split(" ") ?? []) metadata.roles.add(role);
  return metadata;
}

/** `video::ID[youtube]` names a film by its id alone. */
function playerAddress(target: string, host: string | undefined): string {
  if (host === "youtube") return `https://www.youtube.com/watch?v=${target.split(/[/,]/)[0]}`;
  return host === "vimeo" ? `https://vimeo.com/${target}` : target;
}
