// Decides whether a line still belongs to the open lists.
import { LIMITS } from "../../diagnostics/limits.js";
import type { Item } from "../../tree/blocks.js";
import type { Marker } from "../read/kinds.js";
import { isIndented, type Line } from "../read/lines.js";
import { awaitsText, readItemText, unindented } from "./list-items.js";
import { peekHeading } from "./sections.js";
import type { OpenList, State } from "./state.js";

/** Closes the lists that this line ends. Returns true if the line needs no more reading. */
export function continueLists(state: State, line: Line, innermost: OpenList): boolean {
  const { kind, marker } = line;
  if (kind === "continuation") {
    if (state.gap > 0 && !state.attaching) attachToOutermost(state);
    state.attaching = true;
    state.gap = 0;
    return true;
  }
  if (state.gap > 1) state.attaching = false;
  // What an attribute line does to the lists depends on the line that it leads to.
  if (state.attaching || kind === "attributes") return false;
  if (kind === "comment" && (state.gap === 0 || awaitsText(innermost))) {
    // To Asciidoctor a comment is a term's text, so a blank line after it ends the list.
    innermost.isEnding = !state.context.dialect && state.peek()?.kind === "blank";
    return true;
  }

  if (marker) {
    if (startsAfresh(state, marker)) state.closeLists();
  } else if (kind === "delimiter") {
    state.closeLists();
  } else if (state.metadata) {
    if (state.gap > 0 || state.container.lists.some(isDescriptions)) state.closeLists();
  } else if (awaitsText(innermost) && !(state.gap > 0 && (innermost.isEnding || peekHeading(state, line)))) {
    readItemText(state, line, unindented(line));
    state.gap = 0;
    return true;
  } else if (state.gap > 0 && !isIndented(line)) {
    state.closeLists();
  }
  return false;
}

function isDescriptions({ marker }: OpenList): boolean {
  return marker.family === "term";
}

function startsAfresh(state: State, marker: Marker): boolean {
  const { gap, metadata } = state;
  if (!metadata) return gap > 0 && marker.family === "callout" && state.levelOf(marker) < 0;
  const [outermost] = state.container.lists as [OpenList];
  return isDescriptions(outermost) ? outermost.marker.key === marker.key : gap > 0;
}

/** Where each item's blocks from its latest `+` after a blank line begin. */
const detachedAt = new WeakMap<Item, number>();

function attachToOutermost(state: State): void {
  state.closeLists(1);
  const [{ item }] = state.container.lists as [OpenList];
  makeWay(item, LIMITS.nesting);
}

/** Only the last such `+` belongs to the outermost item: each earlier one moves a level in. */
function makeWay(item: Item, levels: number): void {
  const start = detachedAt.get(item) ?? 0;
  const nested = item.blocks[start - 1];
  if (nested?.kind === "list" && levels > 0) {
    const moved = item.blocks.splice(start);
    makeWay(nested.items.at(-1) as Item, levels - 1);
    for (const block of moved) {
      if (block.kind !== "list" || block.style !== nested.style) nested.items.at(-1)?.blocks.push(block);
      else for (const sibling of block.items) nested.items.push(sibling);
    }
  }
  detachedAt.set(item, item.blocks.length);
}
