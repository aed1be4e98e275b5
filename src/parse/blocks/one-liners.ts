// Blocks of one line: breaks and block macros.

import { nodeOf } from "../../tree/text.js";
import { imageOf } from "../inline/macros.js";
import type { Line } from "../read/lines.js";
import { aboutBlock } from "./about.js";
import type { State } from "./state.js";

export function readBreak(state: State, { text }: Line): void {
  // A manual page is one long page, so `<<<` has nothing to do.
  if (!text.startsWith("<")) state.target.push({ kind: "rule", about: aboutBlock(state) });
}

export function readBlockMacro(state: State, line: Line): void {
  if (state.context.attributes.dropsLine(line.text)) return;
  const parts = /^(\w+)::([^[]*)\[(.*)\]$/.exec(line.text)?.slice(1) ?? [];
  const [name, target = "", list = ""] = parts.map((part) => state.context.attributes.expand(part, line));
  if (name === "toc") return;
  const text = [
    nodeOf(
      name === "video" || name === "audio" ? { kind: name, address: target } : imageOf(target, list, state.context),
    ),
  ];
  state.target.push({ kind: "figure", about: aboutBlock(state, name === "image" ? "figure" : undefined), text });
}
