// Blocks that keep their lines.

import type { About } from "../../tree/blocks.js";
import { LITERAL } from "../../tree/inline.js";
import { nodeOf, run } from "../../tree/text.js";
import { NORMAL, type Steps, VERBATIM } from "../contracts/steps.js";
import { decodeReferences } from "../draft/entities.js";
import { parseInline } from "../inline/inline.js";
import { withoutDelimiters } from "../inline/passthroughs.js";
import { expandTabs, joinLines, type Line, type Passage, reindent, TAB_STOP } from "../read/lines.js";
import { aboutBlock, addGroup } from "./about.js";
import { creditOf } from "./compound.js";
import { stepsOf } from "./metadata.js";
import type { State } from "./state.js";

const SYNOPSIS: Steps = ["quotes", "attributes"];

export function addVerbatim(state: State, style: string, lines: Line[], isIndented = false): void {
  const { context, metadata } = state;
  const isListing = style === "listing" || style === "source";
  const about = withMargin(state, style, aboutBlock(state, isListing ? "listing" : undefined));
  const passage = layOut(state, lines, isIndented);
  if (metadata) passage.lineComment = metadata.named.get("line-comment");
  const isSynopsis = style === "synopsis" || metadata?.roles.has("synopsis");
  const defaults = style === "verse" ? NORMAL : style === "synopsis" ? SYNOPSIS : VERBATIM;
  const text = parseInline(context, passage, stepsOf(state, metadata, defaults));

  if (isSynopsis) state.target.push({ kind: "synopsis", about, text });
  else if (style === "verse") state.target.push({ kind: "verse", about, text, credit: creditOf(state) });
  else if (isListing) state.target.push({ kind: "listing", about, text, language: languageOf(state) });
  else state.target.push({ kind: "literal", about, text });
}

/** a2x indents all these blocks in the body, and none in SYNOPSIS. */
function withMargin({ context, isInSynopsis }: State, style: string, about: About | undefined): About | undefined {
  if (!context.dialect || !context.attributes.has("doctype-manpage") || isInSynopsis === (style === "verse"))
    return about;
  return { ...about, roles: [...(about?.roles ?? []), isInSynopsis ? "flush" : "indented"] };
}

function languageOf({ context, metadata }: State): string | undefined {
  const stated = metadata?.named.get("language") ?? metadata?.positional[1];
  return stated || (metadata?.style === "source" ? context.attributes.get("source-language") : undefined);
}

/** Drops the blank lines at both ends, expands tabs and sets the indentation. */
function layOut({ context, metadata }: State, all: Line[], isIndented: boolean): Passage {
  const lines = withoutBlankEnds(all);
  // As in Asciidoctor, a tab counts as one character in the indentation that makes a paragraph literal.
  const typed = ({ text }: Line): string => (context.lineRules.indentsByTabStops ? expandTabs(text) : text);
  const text = isIndented ? reindent(lines.map(typed)).join("\n") : joinLines(lines).text;
  const stated =
    metadata?.named.get("indent") ??
    (metadata?.style === "source" ? context.attributes.get("source-indent") : undefined);
  if (!lines[0] || (stated === undefined && !text.includes("\t"))) return { text, lines };

  const tabSize = Number.parseInt(metadata?.named.get("tabsize") ?? context.attributes.get("tabsize") ?? "", 10);
  const stop = tabSize > 0 ? tabSize : TAB_STOP;
  const indent = Number.parseInt(stated ?? "", 10);
  context.spend("expansion", text.split("\t").length * stop + (indent >= 0 ? indent * lines.length : 0), lines[0]);
  const expanded = text.split("\n").map((each) => expandTabs(each, stop));
  return { text: (indent >= 0 ? reindent(expanded, indent) : expanded).join("\n"), lines };
}

export function withoutBlankEnds(lines: Line[]): Line[] {
  const hasText = ({ kind }: Line): boolean => kind !== "blank";
  return lines.slice(Math.max(0, lines.findIndex(hasText)), lines.findLastIndex(hasText) + 1);
}

/** A `++++` block is the author's own roff or HTML. */
export function addRaw(state: State, opener: Line, lines: Line[]): void {
  const { context, metadata } = state;
  const { text: source } = joinLines(lines);
  const blocks = context.dialect?.rawBlocks(source, opener);
  if (blocks) {
    addGroup(state, aboutBlock(state), blocks);
    return;
  }
  const { safe, output = "roff" } = context.options;
  if (safe) context.report.error("unsafe", `safe mode refuses raw ${output}; remove this block`, opener);
  const parts = stepsOf(state, metadata, []).includes("attributes") ? source.split(/(\\?\{[\w:-]+\})/) : [source];
  const text = parts.map((part, index) =>
    index % 2 === 0 ? run(part) : run(decodeReferences(context.attributes.expand(part, opener)), LITERAL),
  );
  state.target.push({ kind: "raw", about: aboutBlock(state), text });
}

export function addFormula(state: State, style: string, lines: Line[]): void {
  const stated = state.metadata?.positional[1] || state.context.attributes.get("stem") || "asciimath";
  const notation = style === "stem" ? stated : style;
  const text = [nodeOf({ kind: "formula", source: withoutDelimiters(joinLines(lines).text), notation })];
  state.target.push({ kind: "paragraph", about: aboutBlock(state), text });
}
