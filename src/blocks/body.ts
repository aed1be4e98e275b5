// The block state machine. Each turn takes one line, and the rule that claims it may read on.
import { type Line, sourceOf } from "../read/lines.js";
import { Reader } from "../read/reader.js";
import type { Block } from "../tree.js";
import { readDelimitedBlock } from "./delimited.js";
import { continueLists } from "./list-continuation.js";
import { readListItem } from "./list-items.js";
import { readMetadata } from "./metadata.js";
import { readBlockMacro, readBreak } from "./one-liners.js";
import { readParagraph, readStyledLines } from "./paragraphs.js";
import { readSection } from "./sections.js";
import { State } from "./state.js";
import { titleBlocks } from "./titles.js";

/** Tried in this order. A paragraph takes whatever is left, so no text is lost. */
const RULES: ((state: State, line: Line) => boolean)[] = [
  readSection,
  readDelimitedBlock,
  readStyledLines,
  readBreak,
  readBlockMacro,
  readListItem,
  readParagraph,
];

/** Yields the blocks from one heading to the next, so that a long page is never in memory as a whole. */
export function* parseBody(state: State): Generator<Block[]> {
  const { blocks } = state.container;
  while (readUpToHeading(state, blocks)) yield blocks.splice(0, blocks.length - 1);
  state.add(titleBlocks(state));
  state.closeContainers(undefined);
  yield blocks;
}

/** Parses lines that the reader has already been through, such as those of a table cell. */
export function parseNested(outer: State, opener: Line, lines: Line[]): Block[] {
  // Only a directive that stood right after the cell's separator has not run yet.
  const isAsciiDoc = opener.text.startsWith("include::");
  const reader = new Reader(outer.context, { file: opener.file, next: sourceOf(lines), isAsciiDoc });
  const state = new State(outer.context, reader, outer.depth);
  state.descend(opener);
  return [...parseBody(state)].flat();
}

function readUpToHeading(state: State, blocks: Block[]): boolean {
  for (let line = state.reader.next(); line; line = state.reader.next()) {
    if (line.text === "") {
      state.gap++;
      continue;
    }
    readLine(state, line);
    const kind = blocks.length > 1 && blocks[blocks.length - 1]?.kind;
    if (kind === "section" || kind === "subsection") return true;
  }
  return false;
}

function readLine(state: State, line: Line): void {
  if (state.closes(line)) {
    state.add(titleBlocks(state));
    state.closeContainers(line.text);
  } else {
    const innermost = state.innermostList;
    if ((innermost && continueLists(state, line, innermost)) || readMetadata(state, line)) return;
    RULES.some((rule) => rule(state, line));
  }
  state.metadata = undefined;
  state.gap = 0;
  state.attaching = false;
}
