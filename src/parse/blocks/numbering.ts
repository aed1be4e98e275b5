// How a list labels its items.

import type { Item, List, Numbering } from "../../tree/blocks.js";
import type { Marker } from "../read/kinds.js";
import type { Metadata } from "./state.js";

const BY_DEPTH: Numbering[] = ["arabic", "loweralpha", "lowerroman", "upperalpha", "upperroman"];
const BY_KEY = ["1.", "a.", "i)", "A.", "I)"];
const NUMBERINGS: Numbering[] = [...BY_DEPTH, "decimal", "lowergreek"];
const UNMARKED = ["none", "no-bullet", "unstyled", "unnumbered"];

export function newList(marker: Marker, metadata: Metadata | undefined, first: Item): List {
  const stated = metadata && Number.parseInt(metadata.named.get("start") ?? "", 10);
  return {
    kind: "list",
    style: styleOf(marker, metadata?.style ?? ""),
    start: Number.isSafeInteger(stated) ? stated : typedNumber(marker),
    reversed: metadata?.options.has("reversed") ?? false,
    isHorizontal: metadata?.style === "horizontal",
    items: [first],
  };
}

function styleOf({ family, key }: Marker, style: string): List["style"] {
  if (family === "term") return style === "qanda" ? "arabic" : "terms";
  if (family === "callout") return "callout";
  if (UNMARKED.includes(style)) return "unmarked";
  if (family === "bullet") return "bullet";
  const natural = BY_DEPTH[key.startsWith(".") ? key.length - 1 : BY_KEY.indexOf(key)];
  return NUMBERINGS.find((numbering) => numbering === style) ?? natural ?? "arabic";
}

/** The number that a marker such as `3.`, `c.`, `iii)` or `<3>` states. */
export function typedNumber({ family, key, label }: Marker): number | undefined {
  if (family === "bullet" || family === "term" || !/\w/.test(label)) return undefined;
  if (family === "callout" || key === "1.") return Number.parseInt(label.replace("<", "").slice(0, 15), 10);
  const letters = label.slice(0, -1).toLowerCase();
  if (key.endsWith(".")) return letters.charCodeAt(0) - 96;
  const digits = [...letters].map((letter) => (letter === "x" ? 10 : letter === "v" ? 5 : 1));
  return digits.reduce((sum, digit, index) => sum + (digit < (digits[index + 1] ?? 0) ? -digit : digit), 0);
}
