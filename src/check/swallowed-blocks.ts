// Blocks that the author typed, but that print as a part of the paragraph above them.
import type { Report } from "../diagnostics/report.js";
import type { Line } from "../parse/read/lines.js";

/** `|---|:--:|` under the head of a table. */
const MARKDOWN_RULE = /^(?=.*\|)(?=.*---)[ |:-]+$/;

export function checkParagraph(lines: Line[], next: Line | undefined, report: Report): void {
  for (const [index, line] of lines.entries()) {
    const above = lines[index - 1];
    if (!above || above.text.endsWith(" +")) continue;
    if (MARKDOWN_RULE.test(line.text) && above.text.includes("|")) {
      report.warn(
        "markdown",
        "a Markdown table prints as one paragraph; put the rows between two lines of |===",
        above,
      );
      return;
    }
    const block = isHeading(line, lines[index + 1] ?? next)
      ? "heading"
      : startsList(line, above, lines.slice(index + 1, index + 9)) && "list";
    if (!block) continue;
    report.warn(
      "missing-blank-line",
      `this ${block} prints as a part of the text above; put a blank line before it`,
      line,
    );
    return;
  }
}

function isHeading({ kind, text }: Line, below: Line | undefined): boolean {
  if (kind === "heading") return /^==+ [^\s=]/.test(text);
  // Four signs are more often the start of a block.
  const underline = below && /^([-=~^])\1{3,}$/.test(below.text) ? below.text : "";
  const title = underline.length > 4 ? /^[A-Z][\w ]*$/ : /^[A-Z]+$/;
  return underline.length === text.length && title.test(text);
}

/** A wrapped sentence may put a dash or a number first on a line, so those need a lead-in or a second item. */
function startsList({ kind, marker }: Line, above: Line, below: Line[]): boolean {
  if (!marker) return false;
  const hasSibling = below.some((line) => line.marker?.key === marker.key);
  if (marker.family === "term") return marker.key !== ";;" && (hasSibling || !marker.text || !/\s/.test(marker.label));
  if (kind !== "item" || marker.family === "callout") return false;
  const isFirst = marker.family === "bullet" || marker.label === marker.key;
  return isFirst && (hasSibling || above.text.endsWith(":") || (/^[*.]/.test(marker.key) && above.text.endsWith(".")));
}
