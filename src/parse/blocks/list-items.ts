import type { About, Item } from "../../tree/blocks.js";
import type { Inline } from "../../tree/inline.js";
import { nodeOf } from "../../tree/text.js";
import { ANCHOR } from "../inline/cross-references.js";
import { parseInline } from "../inline/inline.js";
import type { Marker } from "../read/kinds.js";
import { type Line, passageOf, withoutIndent } from "../read/lines.js";
import { aboutBlock, addGroup } from "./about.js";
import { newList, typedNumber } from "./numbering.js";
import { isAdmonition, isItem, paragraphOf, readText } from "./paragraphs.js";
import type { OpenList, State } from "./state.js";

const LEADING_ANCHOR = new RegExp(`^${ANCHOR.source}`);

/** A marker that is open returns to its list, and any other starts a nested one. */
export function readListItem(state: State, line: Line, marker: Marker): void {
  const level = state.levelOf(marker);
  const about = aboutBlock(state);
  const open = level < 0 ? openList(state, marker, line, about) : returnToList(state, level, about?.title);
  state.metadata = undefined;
  open.isEnding = false;

  // Between two items, an id is that of the second.
  const id = level < 0 ? undefined : about?.id;
  if (marker.family === "term") {
    addTerm(state, open.item, marker.label, line, id);
  } else {
    open.item.id = id;
    checkNumber(state, open, marker, line);
  }

  const box = marker.family === "bullet" && /^\[([ x*])\] /.exec(marker.text);
  if (box) open.item.checked = box[1] !== " ";
  if (marker.text) readItemText(state, line, marker.text.slice(box ? 4 : 0));
}

export function awaitsText({ marker, item }: OpenList): boolean {
  return marker.family === "term" && item.blocks.length === 0;
}

/** Adjacent lines join the item's text, however they are indented. */
export function readItemText(state: State, first: Line, opening: string): void {
  const next = first.marker?.family === "term" ? state.peek() : undefined;
  const lines = next && isAdmonition(next) ? [first] : readText(state, first, isItem);
  state.context.watcher?.paragraph(lines, state.peek());
  const text = lines.map((line) => (line === first ? opening : unindented(line))).join("\n");
  state.target.push(paragraphOf(state, { text, lines }));
}

/** An indented plus is a line break, and needs a space to stay one. */
export function unindented({ text }: Line): string {
  const rest = withoutIndent(text);
  return rest === "+" ? " +" : rest;
}

function openList(state: State, marker: Marker, line: Line, about: About | undefined): OpenList {
  const item = newItem();
  const list = { ...newList(marker, state.metadata, item), about };
  state.target.push(list);
  const open = { marker, list, item };
  state.openList(open, line);
  return open;
}

function returnToList(state: State, level: number, title: Inline | undefined): OpenList {
  state.closeLists(level + 1);
  if (title) addGroup(state, { title });
  const open = state.innermostList as OpenList;
  // Terms with no text between them share one definition.
  if (!awaitsText(open)) {
    open.item = newItem();
    open.list.items.push(open.item);
  }
  return open;
}

function newItem(): Item {
  return { id: undefined, terms: [], checked: undefined, blocks: [] };
}

function addTerm({ context }: State, item: Item, label: string, line: Line, idAbove: string | undefined): void {
  const text = parseInline(context, passageOf(label, line));
  item.terms.push(idAbove ? [nodeOf({ kind: "anchor", id: idAbove }), ...text] : text);
  context.watcher?.term(text, line);
  // A reference to a term's anchor reads as the term.
  const id = label.startsWith("[[") && LEADING_ANCHOR.exec(label)?.[1];
  if (id) context.catalog.addAnchor(id, text);
}

function checkNumber({ context }: State, { list }: OpenList, marker: Marker, line: Line): void {
  const typed = typedNumber(marker);
  const expected = (list.start ?? 1) + (list.items.length - 1) * (list.reversed ? -1 : 1);
  if (typed === undefined || typed === expected) return;
  context.report.warn("list-number", `this item is numbered ${typed}, but it prints as number ${expected}`, line);
}
