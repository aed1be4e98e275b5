import { CODE, type Inline, ITALIC } from "../../tree/inline.js";
import { run } from "../../tree/text.js";

/** `<file>` or `<new-name>`, but not `a < b > c` or `<a@b.org>`. */
const PLACEHOLDER = /(<[\w\u00c0-\uffff][\w\u00c0-\uffff.-]*(?: [\w-]+){0,3}>)/;

/** With `:man-placeholders:`, a placeholder in monospace is something to replace, not to type. */
export function withPlaceholders(nodes: Inline): Inline {
  return nodes.flatMap((node): Inline => {
    if ("label" in node) return [{ ...node, label: withPlaceholders(node.label) }];
    if (node.kind !== "text" || !(node.style & CODE)) return [node];
    const italic = (node.style & ~CODE) | ITALIC;
    return node.text.split(PLACEHOLDER).map((text, index) => run(text, index % 2 ? italic : node.style));
  });
}
