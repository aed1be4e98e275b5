import { parseInline } from "../inline/inline.js";
import { NORMAL, type Steps } from "../inline/steps.js";
import { joinLines, type Line, type Passage } from "../read/lines.js";
import type { Block } from "../tree.js";
import { parseNested } from "./body.js";
import { ADMONITIONS, addCompound } from "./compound.js";
import { emptyMetadata, stepsOf } from "./metadata.js";
import type { State } from "./state.js";
import { delimiterOf, isAttributeLine, isComment, isIndented, markerOf } from "./syntax.js";
import { addVerbatim, VERBATIM_STYLES } from "./verbatim.js";

const ADMONITION = /^(NOTE|TIP|IMPORTANT|WARNING|CAUTION):[ \t\u00a0]+/;
const HARD_BREAKS: Steps = [...NORMAL.slice(0, -1), "hardbreaks"];

/** A paragraph whose style keeps its lines. Nothing in it is a list item or a delimiter. */
export function readStyledLines(state: State, first: Line): boolean {
  const style = state.metadata?.style ?? "";
  if (!VERBATIM_STYLES.includes(style)) return false;
  const lines = readWhile(state, first, () => true);
  addVerbatim(state, style, lines);
  return true;
}

export function readParagraph(state: State, first: Line): boolean {
  const style = state.metadata?.style ?? "";
  const inList = state.container.lists.length > 0;
  if (isIndented(first.text) && !["normal", "comment", ...ADMONITIONS].includes(style)) {
    const lines = readWhile(state, first, (text) => !interrupts(text) && !(inList && endsLiteral(state, text)));
    addVerbatim(state, "literal", lines, true);
    return true;
  }
  const isAdjacent = state.gap === 0 && !state.attaching;
  const lines = readText(state, first, (text) => inList && (isAdjacent ? !!markerOf(text) : isSibling(state, text)));
  if (style === "comment" || (!style && addQuotation(state, lines))) return true;

  const label = style ? null : ADMONITION.exec(first.text);
  const content = label || state.metadata ? addCompound(state, label?.[1] ?? style) : state.target;
  const { text } = joinLines(lines);
  content.push(paragraphOf(state, { text: label ? text.slice(label[0].length) : text, lines }));
  return true;
}

export function paragraphOf(state: State, passage: Passage): Block {
  const { context, metadata } = state;
  const { attributes } = context;
  const breaks =
    metadata?.options.has("hardbreaks") || attributes.has("hardbreaks-option") || attributes.has("hardbreaks");
  const defaults = metadata?.style === "pass" ? [] : breaks ? HARD_BREAKS : NORMAL;
  return { kind: "paragraph", text: parseInline(context, passage, stepsOf(state, metadata, defaults)) };
}

/** The lines of running text, without its comments. */
export function readText(state: State, first: Line, endsAt: (text: string) => boolean): Line[] {
  const lines = readWhile(state, first, (text) => !interrupts(text) && !endsAt(text));
  return lines.filter((line) => line === first || !isComment(line.text));
}

function readWhile(state: State, first: Line, goesOn: (text: string) => boolean): Line[] {
  const lines = [first];
  for (let line = state.peek(); line?.text && line.text !== "+" && goesOn(line.text); line = state.peek()) {
    lines.push(line);
    state.reader.next();
  }
  return lines;
}

function interrupts(text: string): boolean {
  return isAttributeLine(text) || delimiterOf(text) !== undefined;
}

function isSibling({ container }: State, text: string): boolean {
  const key = markerOf(text)?.key;
  return key !== undefined && container.lists.some(({ marker }) => marker.key === key);
}

/** Indented text may look like a bullet and stay literal, but a term always ends it. */
function endsLiteral(state: State, text: string): boolean {
  return isSibling(state, text) && (!isIndented(text) || markerOf(text)?.family === "term");
}

/** Markdown's `> text`, or a paragraph in double quotes. Either may end in `-- who, work`. */
function addQuotation(state: State, lines: Line[]): boolean {
  const first = lines[0];
  const isMarkdown = first?.text.startsWith("> ");
  if (!first || !(isMarkdown || first.text.startsWith('"'))) return false;
  const body = isMarkdown ? lines.map((line) => ({ ...line, text: line.text.replace(/^>(?: |$)/, "") })) : [...lines];
  const credit = body.at(-1)?.text.startsWith("-- ") ? body.pop()?.text.slice(3) : undefined;
  if (!isMarkdown && !(credit && body.at(-1)?.text.endsWith('"'))) return false;

  const [who = "", ...work] = credit?.split(", ") ?? [];
  state.metadata = { ...(state.metadata ?? emptyMetadata(first)), positional: ["quote", who, work.join(", ")] };
  const content = addCompound(state, "quote");
  if (isMarkdown) for (const block of parseNested(state, first, body)) content.push(block);
  else content.push(paragraphOf(state, { text: joinLines(body).text.slice(1, -1), lines: body }));
  return true;
}
