import type { About, Block } from "../../tree/blocks.js";
import { NORMAL, type Steps } from "../contracts/steps.js";
import { parseInline } from "../inline/inline.js";
import { passedOn } from "../inline/passthroughs.js";
import { endsParagraph, isIndented, joinLines, type Line, type Passage, withText } from "../read/lines.js";
import { aboutBlock } from "./about.js";
import { parseNested } from "./body.js";
import { addCompound, isCompound } from "./compound.js";
import { emptyMetadata, stepsOf } from "./metadata.js";
import type { State } from "./state.js";
import { ADMONITIONS, VERBATIM_STYLES } from "./styles.js";
import { addVerbatim } from "./verbatim.js";

/** How an admonition or a quotation starts. */
const OPENING = /^(?:(NOTE|TIP|IMPORTANT|WARNING|CAUTION):[ \t\u00a0]+|> |")/;
const HARD_BREAKS: Steps = [...NORMAL.slice(0, -1), "hardbreaks"];

/** A paragraph with one of these styles is not literal, even if it is indented. */
const RUNNING_STYLES = ["normal", "comment", ...ADMONITIONS];

/** Whether the next line ends a paragraph, like a blank one. */
type Ending = (line: Line, state: State) => boolean;

export function keepsLines({ metadata }: State): boolean {
  return metadata?.style !== undefined && VERBATIM_STYLES.includes(metadata.style);
}

/** A paragraph whose style keeps its lines. Nothing in it is a list item or a delimiter. */
export function readStyledLines(state: State, first: Line): void {
  const lines = [first];
  for (let line = state.peek(); line && line.kind !== "blank" && line.kind !== "continuation"; line = state.peek()) {
    lines.push(line);
    state.reader.next();
  }
  addVerbatim(state, state.metadata?.style ?? "", lines);
}

export function readParagraph(state: State, first: Line): void {
  const style = state.metadata?.style ?? "";
  if (isIndented(first) && !RUNNING_STYLES.includes(style)) {
    const lines = readText(state, first, endsLiteral, true);
    if (state.innermostList && !state.metadata && !state.attaching) state.context.watcher?.literalInItem(lines);
    addVerbatim(state, "literal", lines, true);
    return;
  }
  const endsAtAnyItem = state.innermostList && ((state.gap === 0 && !state.attaching) || endsInList(state.target));
  const lines = readText(state, first, endsAtAnyItem ? isItem : isSibling);
  if (style === "comment") return;
  const opening = style ? null : OPENING.exec(first.text);
  const admonition = opening?.[1];
  if (opening && !admonition && addQuotation(state, first, lines)) return;

  state.context.watcher?.paragraph(lines, state.peek());
  const passage = joinLines(lines);
  if (admonition) passage.text = passage.text.slice(opening[0].length);
  if (admonition || (style && isCompound(style)))
    addCompound(state, admonition ?? style, first).push(paragraphOf(state, passage));
  else state.target.push(paragraphOf(state, passage, aboutBlock(state)));
}

function endsInList(blocks: Block[]): boolean {
  const last = blocks.at(-1);
  return last?.kind === "open" ? endsInList(last.blocks) : last?.kind === "list";
}

export function paragraphOf(state: State, passage: Passage, about?: About): Block {
  const { context, metadata } = state;
  const { attributes } = context;
  const breaks =
    metadata?.options.has("hardbreaks") || attributes.has("hardbreaks-option") || attributes.has("hardbreaks");
  if (!breaks) context.watcher?.filled(passage.lines);
  const defaults = metadata?.style === "pass" ? [] : breaks ? HARD_BREAKS : NORMAL;
  const text = parseInline(context, passage, stepsOf(state, metadata, defaults));
  return { kind: "paragraph", about, text: metadata?.style === "pass" ? passedOn(text, context) : text };
}

/** The lines of a paragraph. */
export function readText(state: State, first: Line, ends: Ending, keepsComments = false): Line[] {
  const { reader } = state;
  const lines = [first];
  for (let line = reader.peek(); line; line = reader.peek()) {
    if (endsParagraph(line) || ends(line, state)) break;
    if (line.kind !== "comment" || keepsComments) lines.push(line);
    reader.next();
  }
  return lines;
}

export function isItem({ marker }: Line): boolean {
  return marker !== undefined;
}

export function isAdmonition({ text }: Line): boolean {
  return OPENING.exec(text)?.[1] !== undefined;
}

export function isSibling({ marker }: Line, state: State): boolean {
  return marker !== undefined && state.levelOf(marker) >= 0;
}

/** Indented text may look like a bullet and stay literal, but a term always ends it. */
function endsLiteral(line: Line, state: State): boolean {
  return isSibling(line, state) && (!isIndented(line) || line.marker?.family === "term");
}

/** Markdown's `> text`, or a paragraph in double quotes. Either may end in `-- who, work`. */
function addQuotation(state: State, first: Line, lines: Line[]): boolean {
  const isMarkdown = first.text.startsWith(">");
  const body = isMarkdown ? lines.map((line) => withText(line, line.text.replace(/^>(?: |$)/, ""))) : [...lines];
  const credit = body.at(-1)?.text.startsWith("-- ") ? body.pop()?.text.slice(3) : undefined;
  if (!isMarkdown && !(credit && body.at(-1)?.text.endsWith('"'))) return false;

  const [who = "", ...work] = credit?.split(", ") ?? [];
  state.metadata = { ...(state.metadata ?? emptyMetadata(first)), positional: ["quote", who, work.join(", ")] };
  const content = addCompound(state, "quote", first);
  if (isMarkdown) for (const block of parseNested(state, first, body)) content.push(block);
  else content.push(paragraphOf(state, { text: joinLines(body).text.slice(1, -1), lines: body }));
  return true;
}
