// Writes the parts of a help text as AsciiDoc.
import { BREAK } from "../../tree/inline.js";
import { joinRuns, run } from "../../tree/text.js";
import { definition, heading, itemList, listing, termList } from "../asciidoc.js";
import { inlineSource } from "../escaping.js";
import { prose, syntax } from "./fonts.js";
import type { Entry, Part } from "./parts.js";
import { endsSentence } from "./shapes.js";

/** What an 80-column terminal leaves for a listing that no list indents. */
const LISTING_WIDTH = 67;

const BULLET = /^[-*] (?=\S)/;

export interface Style {
  boldsReferences: boolean;
}

/** A string among the parts is AsciiDoc already. */
export function blocksSource(parts: (Part | string)[], style: Style, depth = 0): string[] {
  const isBare = (part: Part | string | undefined): boolean =>
    typeof part === "object" && part.kind === "entry" && part.parts.length === 0;
  const isEntry = (part: Part | string | undefined): boolean => typeof part === "object" && part.kind === "entry";
  const blocks: string[] = [];
  for (let start = 0, end = 1; start < parts.length; start = end++) {
    const part = parts[start] as Part | string;
    if (typeof part === "string" || part.kind !== "entry") {
      blocks.push(...(typeof part === "string" ? [part] : sourceOfPart(part, style, depth)));
      continue;
    }
    while (isEntry(parts[end])) end++;
    const entries = parts.slice(start, end) as Entry[];
    const terms = entries.map(({ term }) => syntax(term));
    // With no text at all they are a plain list, since terms in a row would read as synonyms.
    if (entries.every(isBare))
      blocks.push(
        itemList(
          "*",
          terms.map((term) => [inlineSource(term)]),
          depth,
          "none",
        ),
      );
    else
      blocks.push(
        termList(
          entries.map((entry, index) =>
            definition(terms[index] ?? [], blocksSource(entry.parts, style, depth + 1), depth),
          ),
          depth,
        ),
      );
  }
  return blocks;
}

function sourceOfPart(part: Exclude<Part, Entry>, style: Style, depth: number): string[] {
  if ("title" in part) return [heading(2, part.title)];
  if (part.kind === "listing") return [listing(fitted(part.lines, LISTING_WIDTH - 4 * depth))];
  if (part.kind === "usage") return [inlineSource(joinRuns(part.lines.map(syntax), [run("", BREAK), run("\n")]))];

  // After a lead-in, or at the start, a dash is a bullet. Elsewhere it is punctuation that the wrapping put first.
  const first = part.lines.findIndex(
    (line, index) => BULLET.test(line) && (index === 0 || endsSentence(part.lines[index - 1] ?? "")),
  );
  const text = (lines: string[]): string => inlineSource(prose(lines, style.boldsReferences));
  if (first < 0 || (first === 0 && part.lines.filter((line) => BULLET.test(line)).length < 2))
    return [text(part.lines)];
  const items = part.lines.slice(first).join("\n").split(new RegExp(BULLET, "m")).slice(1);
  const list = itemList(
    "*",
    items.map((item) => [text(item.trim().split("\n"))]),
    depth,
  );
  return first > 0 ? [text(part.lines.slice(0, first)), list] : [list];
}

/** Takes the spare room out of the gaps that all lines share, and wraps what is still too wide. */
function fitted(lines: string[], width: number): string[] {
  const widest = lines.reduce((most, line) => Math.max(most, line.length), 0);
  if (widest <= width) return lines;
  const used = new Uint8Array(2 * width + 1);
  for (const line of lines)
    for (let column = 0; column < used.length; column++) if (line.charCodeAt(column) > 32) used[column] = 1;
  const isSpare = (column: number): boolean =>
    column < 2 * width && !used[column - 1] && !used[column] && !used[column + 1];
  const piece = new RegExp(` *\\S(?:.{0,${width - 10}}(?= |$)|\\S*)`, "g");
  return lines.flatMap((wide) => {
    const line = wide.includes("   ")
      ? wide.replace(/ /g, (space, column: number) => (isSpare(column) ? "" : space))
      : wide;
    if (line.length <= width) return [line];
    return (line.match(piece) ?? []).map((text, index) => (index === 0 ? text : `    ${text.trimStart()}`));
  });
}
