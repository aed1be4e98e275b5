// Blocks of one line: breaks and block macros.
import { imageOf } from "../inline/macros.js";
import type { Line } from "../read/lines.js";
import { nodeOf } from "../tree/text.js";
import type { State } from "./state.js";
import { titleBlocks } from "./titles.js";

export function readBreak(state: State, { text }: Line): void {
  // A manual page is one long page, so `<<<` has nothing to do.
  if (!text.startsWith("<")) state.add([...titleBlocks(state), { kind: "rule" }]);
}

export function readBlockMacro(state: State, line: Line): void {
  if (state.context.attributes.dropsLine(line.text)) return;
  const parts = /^(\w+)::([^[]*)\[(.*)\]$/.exec(line.text)?.slice(1) ?? [];
  const [name, target = "", list = ""] = parts.map((part) => state.context.attributes.expand(part, line));
  if (name === "toc") return;
  const text = [nodeOf(name === "video" || name === "audio" ? { kind: name, address: target } : imageOf(target, list))];
  state.add([...titleBlocks(state, name === "image" ? "figure" : undefined), { kind: "paragraph", text }]);
}
