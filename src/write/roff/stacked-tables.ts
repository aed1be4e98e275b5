// For a table that tbl cannot nest or fit: each row's first cell, and the others indented under it.

import type { Slot } from "../../tree/blocks.js";
import type { Inline } from "../../tree/inline.js";
import { plainText, run, styled } from "../../tree/text.js";
import { writeParts } from "./blocks.js";
import { INDENT, type Output } from "./output.js";
import { type Part, partsOf } from "./parts.js";

export function writeStacked(output: Output, rows: Slot[][], hasHeader: boolean): void {
  const cells = rows.map((row) => row.map((slot) => (typeof slot === "string" ? [] : partsOf(slot.blocks))));
  const [head = [], ...body] = cells;
  const isLabelled = hasHeader && body.length > 0 && head.every(isOneParagraph);
  const labels = isLabelled ? headingsOf(rows[0] ?? [], head) : [];
  // A heading with no value below it would otherwise be lost.
  const isUnused = head.map((parts, column) => parts.length > 0 && body.every((row) => !row[column]?.length));

  for (const [index, row] of (isLabelled ? body : cells).entries()) {
    const slots = rows[isLabelled ? index + 1 : index] ?? [];
    const hasGap = row.some((parts, column) => parts.length === 0 && typeof slots[column] !== "string");
    const [first = [], ...others] = row.map((parts, column) => {
      const label = labels[column] ?? (hasGap && column > 0 ? styled(`(${column + 1})`) : undefined);
      const isShown = parts.length > 0 || (isLabelled && isUnused[column] && index === 0);
      return label && isShown ? labelled(parts, label) : parts;
    });
    writeParts(output, first);
    if (first.length > 0 && isOneParagraph(first) && output.after === "text") output.after = "title";
    output.indented(INDENT, () => writeValues(output, others, isLabelled));
    if (output.after === "heading" && first.length > 0) output.after = "text";
  }
}

function isOneParagraph(parts: Part[]): boolean {
  return parts.length < 2 && (parts[0]?.kind ?? "paragraph") === "paragraph";
}

/** A heading that spans several columns names each of them. */
function headingsOf(slots: Slot[], head: Part[][]): (Inline | undefined)[] {
  const labels: (Inline | undefined)[] = [];
  for (const [column, [part]] of head.entries()) {
    const own =
      part?.kind === "paragraph" ? [...part.text, run(plainText(part.text).endsWith(":") ? "" : ":")] : undefined;
    labels.push(slots[column] === "left" ? labels.at(-1) : own);
  }
  return labels;
}

function labelled(parts: Part[], label: Inline): Part[] {
  const [first, ...rest] = parts;
  if (first?.kind !== "paragraph") return [{ kind: "paragraph", text: label }, ...parts];
  return [{ kind: "paragraph", text: [...label, run(" "), ...first.text] }, ...rest];
}

/** Labels part short values well enough, so those need no blank line. */
function writeValues(output: Output, values: Part[][], isLabelled: boolean): void {
  const filled = values.filter((parts) => parts.length > 0);
  const isTight = isLabelled && filled.every(isOneParagraph);
  for (const [index, parts] of filled.entries()) {
    if (isTight && index > 0) output.after = "title";
    writeParts(output, parts);
  }
}
