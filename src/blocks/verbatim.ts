// Blocks that keep their lines.
import { decodeReferences } from "../inline/entities.js";
import { parseInline } from "../inline/inline.js";
import { NORMAL, type Steps, VERBATIM } from "../inline/steps.js";
import { expandTabs, joinLines, type Line, type Passage, reindent, TAB_STOP } from "../read/lines.js";
import { LITERAL } from "../tree/inline.js";
import { nodeOf, run } from "../tree/text.js";
import { creditOf } from "./compound.js";
import { stepsOf } from "./metadata.js";
import type { State } from "./state.js";
import { titleBlocks } from "./titles.js";

const SYNOPSIS: Steps = ["quotes", "attributes"];

export function addVerbatim(state: State, style: string, lines: Line[], isIndented = false): void {
  const { context, metadata } = state;
  state.add(titleBlocks(state, style === "listing" || style === "source" ? "listing" : undefined));
  const passage = layOut(state, lines, isIndented);
  if (metadata) passage.lineComment = metadata.named.get("line-comment");
  const isSynopsis = style === "synopsis" || metadata?.roles.has("synopsis");
  const defaults = style === "verse" ? NORMAL : style === "synopsis" ? SYNOPSIS : VERBATIM;
  const text = parseInline(context, passage, stepsOf(state, metadata, defaults));

  if (isSynopsis) state.target.push({ kind: "synopsis", text });
  else if (style === "verse") state.target.push({ kind: "verse", text, credit: creditOf(state) });
  else state.target.push({ kind: "listing", text });
}

/** Drops the blank lines at both ends, expands tabs and sets the indentation. */
function layOut({ context, metadata }: State, all: Line[], isIndented: boolean): Passage {
  const lines = all.slice(Math.max(0, all.findIndex(hasText)), all.findLastIndex(hasText) + 1);
  // As in Asciidoctor, a tab counts as one character in the indentation that makes a paragraph literal.
  const typed = ({ text }: Line): string => (context.lineRules.indentsByTabStops ? expandTabs(text) : text);
  const text = isIndented ? reindent(lines.map(typed)).join("\n") : joinLines(lines).text;
  const stated = metadata?.named.get("indent");
  if (!lines[0] || (stated === undefined && !text.includes("\t"))) return { text, lines };

  const tabSize = Number.parseInt(metadata?.named.get("tabsize") ?? context.attributes.get("tabsize") ?? "", 10);
  const stop = tabSize > 0 ? tabSize : TAB_STOP;
  const indent = Number.parseInt(stated ?? "", 10);
  context.spend("expansion", text.split("\t").length * stop + (indent >= 0 ? indent * lines.length : 0), lines[0]);
  const expanded = text.split("\n").map((each) => expandTabs(each, stop));
  return { text: (indent >= 0 ? reindent(expanded, indent) : expanded).join("\n"), lines };
}

function hasText({ kind }: Line): boolean {
  return kind !== "blank";
}

/** A `++++` block is the author's own roff. */
export function addRaw(state: State, opener: Line, lines: Line[]): void {
  const { context, metadata } = state;
  const { text: roff } = joinLines(lines);
  if (context.dialect) {
    const blocks = context.dialect.rawBlocks(context.attributes.expand(roff, opener));
    for (const block of [...titleBlocks(state), ...blocks]) state.target.push(block);
    return;
  }
  if (context.options.safe) context.report.error("unsafe", "safe mode refuses raw roff; remove this block", opener);
  const parts = stepsOf(state, metadata, []).includes("attributes") ? roff.split(/(\\?\{[\w:-]+\})/) : [roff];
  const text = parts.map((part, index) =>
    index % 2 === 0 ? run(part) : run(decodeReferences(context.attributes.expand(part, opener)), LITERAL),
  );
  state.add([...titleBlocks(state), { kind: "raw", text }]);
}

export function addFormula(state: State, style: string, lines: Line[]): void {
  const notation = style === "stem" ? state.context.attributes.get("stem") || "asciimath" : style;
  const text = [nodeOf({ kind: "formula", source: joinLines(lines).text, notation })];
  state.add([...titleBlocks(state), { kind: "paragraph", text }]);
}
