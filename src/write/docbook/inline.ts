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
  PASSED,
  ROMAN,
  type Run,
  SUBSCRIPT,
  SUPERSCRIPT,
} from "../../tree/inline.js";
import type { Document } from "./document.js";
import { elementXml } from "./elements.js";
import { element, escapeText, isBalanced, passedThrough, reference } from "./escape.js";

/** Monospace round an element. A literal may hold few of those. */
const ROUND_CODE = PASSED * 2;

/** Outermost first, in the one order in which DocBook lets them all nest. */
const TAGS: [style: number, name: string, attributes: string][] = [
  [MARKED, "emphasis", ' role="marked"'],
  [BOLD, "emphasis", ' role="strong"'],
  [ITALIC, "emphasis", ""],
  [ROUND_CODE, "phrase", ' remap="literal"'],
  [CODE, "literal", ""],
  [LITERAL, "phrase", ' remap="typed"'],
  [SUPERSCRIPT, "superscript", ""],
  [SUBSCRIPT, "subscript", ""],
];

/** Only a listing may hold a callout mark. The text has the `outer` styles already. */
export function inlineXml(text: Inline, document: Document, isListing = false, outer: number = ROMAN): string {
  let xml = "";
  let open = ROMAN;
  let passes: boolean | undefined;
  for (let index = 0; index < text.length; index++) {
    const node = text[index] as InlineNode;
    let style = node.style & ~(outer | PASSED);
    let content: string;
    if (node.kind !== "text") {
      const fonts = (style & (MARKED | BOLD | ITALIC)) | (style & CODE ? ROUND_CODE : ROMAN);
      style = node.kind === "callout" ? ROMAN : fonts;
      content = elementXml(node, document, isListing);
    } else if (style & BREAK) {
      style = ROMAN;
      content = "<?asciidoc-br?>";
    } else if (node.text === "") {
      continue;
    } else {
      if (node.style & PASSED) passes ??= isBalanced(text.map((each) => (isPassed(each) ? each.text : "")).join(""));
      const isMarkup = passes && node.style & PASSED;
      if (style & CODE) style &= ~LITERAL;
      // No tag of ours may cross one of the author's.
      if (isMarkup && !isBalanced(node.text)) style = ROMAN;
      content = isMarkup ? passedThrough(node.text) : escapeText(node.text);
      if (content[0] !== undefined && content[0] <= " " && losesBlank(text, index))
        content = reference(content[0]) + content.slice(1);
      if (node.roles) {
        content = element("phrase", { role: node.roles }, change(ROMAN, style) + content + change(style, ROMAN));
        style = ROMAN;
      }
    }
    // Two literals stay two, since each may end in a stop.
    const before = style === open && style & (CODE | LITERAL) ? text[index - 1] : undefined;
    if (before && !((before.style | node.style) & PASSED)) xml += change(open, ROMAN) + change(ROMAN, style);
    else if (style !== open) xml += change(open, style);
    xml += content;
    open = style;
  }
  return open === ROMAN ? xml : xml + change(open, ROMAN);
}

function isPassed(node: InlineNode): node is Run {
  return node.kind === "text" && (node.style & PASSED) !== 0;
}

/** A tool that indents XML drops a blank between two tags, unless their parent starts with text. */
function losesBlank(text: Inline, index: number): boolean {
  const first = text[0] as InlineNode;
  const node = text[index] as Run;
  const followsText = first.kind === "text" && first.style === ROMAN && !first.roles && first.text > " ";
  return !(followsText && node.style === ROMAN) && node.text.trim() === "";
}

/** A page makes the same few changes again and again. */
const changes: Record<number, string> = {};

/** The tags between two styles. Those that both start with stay open. */
function change(from: number, to: number): string {
  const key = from * ROUND_CODE * 2 + to;
  if (changes[key] === undefined) {
    const first = TAGS.findIndex(([style]) => (from ^ to) & style);
    const inner = first < 0 ? [] : TAGS.slice(first);
    const ends = inner.map(([style, name]) => (from & style ? `</${name}>` : "")).reverse();
    const starts = inner.map(([style, name, attributes]) => (to & style ? `<${name}${attributes}>` : ""));
    changes[key] = [...ends, ...starts].join("");
  }
  return changes[key];
}
