// Blocks of one line: breaks and block macros.
import { imageText } from "../inline/macros.js";
import type { Line } from "../read/lines.js";
import { styled } from "../runs.js";
import { LITERAL } from "../tree.js";
import type { State } from "./state.js";
import { titleBlocks } from "./titles.js";

export function readBreak(state: State, { text }: Line): boolean {
  // A manual page is one long page, so `<<<` has nothing to do.
  if (/^<{3,}$/.test(text)) return true;
  if (!/^(?:'{3,}| {0,3}([-*_])( *)\1\2\1)$/.test(text)) return false;
  state.add([...titleBlocks(state), { kind: "rule" }]);
  return true;
}

export function readBlockMacro(state: State, line: Line): boolean {
  const match = line.text.endsWith("]") && /^(image|video|audio|toc)::([^\s[][^[]*)?\[(.*)\]$/.exec(line.text);
  if (!match) return false;
  const [, name, target = "", list = ""] = match.map((part) => part && state.context.attributes.expand(part, line));
  if (name === "toc") return true;
  const text = name === "image" ? imageText(target, list) : styled(`<${target}> (${name})`, LITERAL);
  state.add([...titleBlocks(state, name === "image" ? "figure" : undefined), { kind: "paragraph", text }]);
  return true;
}
