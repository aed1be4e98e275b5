// The block state machine. Each turn takes one line, and the reader for its kind may read on.

import type { Block } from "../../tree/blocks.js";
import { type Line, sourceOf } from "../read/lines.js";
import { Reader } from "../read/reader.js";
import { aboutBlock, addGroup } from "./about.js";
import { readDelimitedBlock } from "./delimited.js";
import { continueLists } from "./list-continuation.js";
import { readListItem } from "./list-items.js";
import { readMetadata, skipCommentParagraph } from "./metadata.js";
import { readBlockMacro, readBreak } from "./one-liners.js";
import { isSibling, keepsLines, readParagraph, readStyledLines } from "./paragraphs.js";
import { readSection } from "./sections.js";
import { State } from "./state.js";
import { readRulerTable } from "./tables/rulers.js";

/** The blocks to gather before they are handed on. */
const PORTION = 16;

/** Yields the blocks in portions, so that a long page is never in memory as a whole. */
export function* parseBody(state: State): Generator<Block[]> {
  const { blocks } = state.container;
  while (readPortion(state, blocks)) yield blocks.splice(0);
  addGroup(state, aboutBlock(state));
  state.closeContainers(undefined);
  yield blocks;
}

/** Parses lines that the reader has already been through, such as those of a table cell. */
export function parseNested(outer: State, opener: Line, lines: Line[]): Block[] {
  const { file } = opener;
  // Only an include that stood right after the cell's separator has not run yet.
  const first = { file, next: sourceOf(lines.slice(0, 1)), isAsciiDoc: opener.text.startsWith("include::") };
  const reader = new Reader(outer.context, first, [{ file, next: sourceOf(lines.slice(1)), isAsciiDoc: false }]);
  const state = new State(outer.context, reader, outer.depth);
  state.descend(opener);
  return [...parseBody(state)].flat();
}

/** Returns false at the end of the input. */
function readPortion(state: State, blocks: Block[]): boolean {
  const { reader } = state;
  for (let line = reader.next(); line; line = reader.next()) {
    if (line.kind === "blank") state.gap++;
    else readLine(state, line);
    // Only with no list or container open are all blocks complete.
    if (state.depth === 0 && blocks.length >= PORTION) return true;
  }
  return false;
}

function readLine(state: State, line: Line): void {
  if (state.closes(line)) {
    addGroup(state, aboutBlock(state));
    state.closeContainers(line);
  } else {
    const innermost = state.innermostList;
    if ((innermost && continueLists(state, line, innermost)) || readMetadata(state, line)) return;
    if (state.metadata?.style === "comment" && line.kind === "text" && !line.marker) skipCommentParagraph(state);
    else if (!readSection(state, line)) readBlock(state, line);
  }
  state.metadata = undefined;
  state.gap = 0;
  state.attaching = false;
}

/** A paragraph takes whatever is left, so no text is lost. */
function readBlock(state: State, line: Line): void {
  const { kind, marker } = line;
  const configured = state.context.dialect?.blockMacro(line);
  if (configured) addGroup(state, aboutBlock(state), configured);
  else if (kind === "delimiter") readDelimitedBlock(state, line);
  else if (keepsLines(state) && (state.attaching || !isSibling(line, state))) readStyledLines(state, line);
  else if (kind === "ruler") readRulerTable(state, line);
  else if (kind === "break") readBreak(state, line);
  else if (kind === "macro") readBlockMacro(state, line);
  else if (marker) readListItem(state, line, marker);
  else readParagraph(state, line);
}
