// Blocks that keep their lines.
import { decodeReferences } from "../inline/entities.js";
import { parseInline } from "../inline/inline.js";
import { NORMAL, VERBATIM } from "../inline/steps.js";
import { formatSynopsis } from "../inline/synopsis.js";
import { expandTabs, joinLines, type Line, type Passage, reindent } from "../read/lines.js";
import { plainText } from "../runs.js";
import { LITERAL, ROMAN } from "../tree.js";
import { attribution } from "./compound.js";
import { stepsOf } from "./metadata.js";
import type { State } from "./state.js";
import { titleBlocks } from "./titles.js";

export const VERBATIM_STYLES: readonly string[] = ["listing", "literal", "source", "verse", "synopsis"];

export function addVerbatim(state: State, style: string, lines: Line[], indent?: number): void {
  const { context, metadata } = state;
  state.add(titleBlocks(state, style === "listing" || style === "source" ? "listing" : undefined));
  const passage = layOut(state, lines, indent);
  const isSynopsis = style === "synopsis" || metadata?.roles.has("synopsis");
  const defaults = style === "verse" ? NORMAL : style === "synopsis" ? (["quotes", "attributes"] as const) : VERBATIM;
  const text = parseInline(context, passage, stepsOf(state, metadata, defaults));

  if (isSynopsis && text.every((run) => run.style === ROMAN)) {
    state.add([{ kind: "verse", text: formatSynopsis(plainText(text)) }]);
  } else {
    state.add([{ kind: isSynopsis || style === "verse" ? "verse" : "listing", text }]);
  }
  if (style === "verse") state.add(attribution(state));
}

/** Drops the blank lines at both ends, expands tabs and sets the indentation. */
function layOut({ context, metadata }: State, all: Line[], defaultIndent: number | undefined): Passage {
  const hasText = (line: Line): boolean => line.text !== "";
  const lines = all.slice(Math.max(0, all.findIndex(hasText)), all.findLastIndex(hasText) + 1);
  const tabSize = Number.parseInt(metadata?.named.get("tabsize") ?? context.attributes.get("tabsize") ?? "", 10);
  const stop = tabSize > 0 ? tabSize : 8;
  const indent = Number.parseInt(metadata?.named.get("indent") ?? "", 10);
  const margin = indent >= 0 ? indent : defaultIndent;
  const texts = lines.map((line) => {
    const tabs = line.text.includes("\t") ? line.text.split("\t").length - 1 : 0;
    if (tabs || margin) context.spend("expansion", (margin ?? 0) + (tabs && tabs * stop), line);
    return expandTabs(line.text, stop);
  });
  return joinLines(lines, margin === undefined ? texts : reindent(texts, margin));
}

/** A `++++` block is the author's own roff. */
export function addRaw(state: State, opener: Line, lines: Line[]): void {
  const { context, metadata } = state;
  if (context.options.safe) context.report.error("unsafe", "safe mode refuses raw roff; remove this block", opener);
  const { text: roff } = joinLines(lines);
  const parts = stepsOf(state, metadata, []).includes("attributes") ? roff.split(/(\\?\{[\w-]+\})/) : [roff];
  const text = parts.map((part, index) =>
    index % 2 === 0
      ? { text: part, style: ROMAN }
      : { text: decodeReferences(context.attributes.expand(part, opener)), style: LITERAL },
  );
  state.add([...titleBlocks(state), { kind: "raw", text }]);
}

/** A formula prints as its source. */
export function addFormula(state: State, style: string, lines: Line[]): void {
  const notation = style === "stem" ? state.context.attributes.get("stem") || "asciimath" : style;
  const text = [{ text: `${joinLines(lines).text} (${notation})`, style: LITERAL }];
  state.add([...titleBlocks(state), { kind: "paragraph", text }]);
}
