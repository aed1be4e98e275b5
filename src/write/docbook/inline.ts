// Text and its styles.
import {
  BOLD,
  BREAK,
  CODE,
  type Inline,
  type InlineNode,
  ITALIC,
  LITERAL,
  MARKED,
  MONOSPACE,
  PASSED,
  ROMAN,
  type Run,
  SUBSCRIPT,
  SUPERSCRIPT,
} from "../../tree/inline.js";
import type { Document } from "./document.js";
import { elementXml } from "./elements.js";
import { escapeText, isBalanced, passedThrough, reference, startTag } from "./escape.js";

type Tag = [start: string, end: string];

/** Outermost first, in the one order in which DocBook lets them all nest. */
const TAGS: [style: number, ...Tag][] = [
  [MARKED, '<emphasis role="marked">', "</emphasis>"],
  [BOLD, '<emphasis role="strong">', "</emphasis>"],
  [ITALIC, "<emphasis>", "</emphasis>"],
  [CODE, "<literal>", "</literal>"],
  [LITERAL, '<phrase remap="typed">', "</phrase>"],
  [SUPERSCRIPT, "<superscript>", "</superscript>"],
  [SUBSCRIPT, "<subscript>", "</subscript>"],
];

/** Only a listing may hold a callout mark. The text has the `outer` styles already. */
export function inlineXml(text: Inline, document: Document, isListing = false, outer: number = ROMAN): string {
  const [first] = text;
  if (text.length === 1 && first?.kind === "text" && first.style === ROMAN && !first.roles)
    return escapeText(first.text);
  const passes = text.some(isPassed) && isBalanced(text.map((node) => (isPassed(node) ? node.text : "")).join(""));
  const open: Tag[] = [];
  let xml = "";
  let startsWithText: boolean | undefined;
  let before: InlineNode | undefined;
  for (const node of joined(text, passes)) {
    const isMarkup = passes && isPassed(node);
    // No tag of ours may cross one of the author's.
    const isBare = isMarkup ? !isBalanced(node.text) : node.kind === "callout" || node.style & BREAK;
    const tags = isBare ? [] : tagsOf(node, node.style & ~outer);
    let kept = 0;
    while (kept < open.length && open[kept]?.[0] === tags[kept]?.[0]) kept++;
    // Two literals stay two, since each may end in a stop.
    if (kept > 0 && kept === open.length && kept === tags.length && before?.kind === "text") kept--;
    while (open.length > kept) xml += open.pop()?.[1];
    for (const tag of tags.slice(kept)) xml += open[open.push(tag) - 1]?.[0];

    startsWithText ??= open.length === 0 && node.kind === "text" && !isMarkup && node.text !== "";
    if (node.kind !== "text") xml += elementXml(node, document, isListing);
    else if (isMarkup) xml += passedThrough(node.text);
    else xml += runXml(node, startsWithText && open.length === 0);
    before = node;
  }
  while (open.length > 0) xml += open.pop()?.[1];
  return xml;
}

function isPassed(node: InlineNode): node is Run {
  return node.kind === "text" && (node.style & PASSED) !== 0;
}

/** Each stretch of one style as one run, so that a filter finds its words whole. */
function joined(text: Inline, passes: boolean): Inline {
  const nodes: Inline = [];
  const keptApart = BREAK | (passes ? PASSED : ROMAN);
  for (const node of text) {
    const last = nodes[nodes.length - 1];
    if (node.kind === "text" && node.text === "" && !(node.style & BREAK)) continue;
    if (node.kind === "text" && last?.kind === "text" && node.roles === last.roles) {
      const both = node.style | last.style;
      if (!((node.style ^ last.style) & ~PASSED) && !(both & keptApart) && (both & PASSED || !(both & LITERAL))) {
        nodes[nodes.length - 1] = { ...node, text: last.text + node.text };
        continue;
      }
    }
    nodes.push(node);
  }
  return nodes;
}

function tagsOf(node: InlineNode, style: number): Tag[] {
  const tags: Tag[] = [];
  if (node.kind === "text" && node.roles) tags.push([startTag("phrase", { role: node.roles }), "</phrase>"]);
  let rest = style & CODE ? style & ~LITERAL : style;
  if (node.kind !== "text") {
    // A literal or a superscript may hold few elements.
    if (rest & CODE) tags.push(['<phrase remap="literal">', "</phrase>"]);
    rest &= ~(MONOSPACE | SUPERSCRIPT | SUBSCRIPT);
  }
  if (rest !== ROMAN) for (const [flag, start, end] of TAGS) if (rest & flag) tags.push([start, end]);
  return tags;
}

/** A tool that indents XML drops a blank between two tags, unless their parent starts with text. */
function runXml({ text, style }: Run, keepsBlanks: boolean): string {
  if (style & BREAK) return "<?asciidoc-br?>";
  return keepsBlanks || !/^[ \t\n]+$/.test(text) ? escapeText(text) : reference(text.charAt(0)) + text.slice(1);
}
