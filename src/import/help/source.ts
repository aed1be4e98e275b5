// Writes the parts of a help text as AsciiDoc.
import { BREAK } from "../../tree/inline.js";
import { joinRuns, run } from "../../tree/text.js";
import { definition, heading, itemList, listing, termList } from "../asciidoc.js";
import { inlineSource } from "../escaping.js";
import { prose, syntax } from "./fonts.js";
import { type Entry, type Part, titleOf } from "./layout/parts.js";
import { BULLET } from "./layout/shapes.js";

/** What an 80-column terminal leaves for a listing that no list indents. */
const LISTING_WIDTH = 67;

/** A string among the parts is AsciiDoc already. */
export function blocksSource(parts: (Part | string)[], boldsReferences: boolean, depth = 0): string[] {
  const isEntry = (part: Part | string | undefined): part is Entry => typeof part === "object" && part.kind === "entry";
  return parts.flatMap((part, start) => {
    if (!isEntry(part)) return typeof part === "string" ? [part] : sourceOfPart(part, boldsReferences, depth);
    if (isEntry(parts[start - 1])) return [];
    let end = start;
    while (isEntry(parts[end])) end++;
    return [listSource(parts.slice(start, end) as Entry[], boldsReferences, depth)];
  });
}

/** With no text at all they are a plain list, since terms in a row would read as synonyms. */
function listSource(entries: Entry[], boldsReferences: boolean, depth: number): string {
  const bare = ({ term }: Entry): string[] => [inlineSource(syntax(term))];
  const defined = ({ term, parts }: Entry): string =>
    definition(syntax(term), blocksSource(parts, boldsReferences, depth + 1), depth);
  if (entries.every(({ parts }) => parts.length === 0)) return itemList("*", entries.map(bare), depth, "none");
  return termList(entries.map(defined), depth);
}

function sourceOfPart(part: Exclude<Part, Entry>, boldsReferences: boolean, depth: number): string[] {
  if ("title" in part) return [heading(2, titleOf(part))];
  if (part.kind === "listing") return [listing(fitted(part.lines, LISTING_WIDTH - 4 * depth))];
  const text = (lines: string[]): string => inlineSource(prose(lines, boldsReferences));
  if (part.kind === "usage") {
    if (part.forms.some(({ parts }) => parts.length > 0)) return [listSource(part.forms, boldsReferences, depth)];
    const forms = part.forms.map(({ term }) => syntax(term));
    return [`[.synopsis]\n${inlineSource(joinRuns(forms, [run("", BREAK), run("\n")]))}`];
  }

  const first = part.lines.findIndex((line) => BULLET.test(line));
  if (part.lines.filter((line) => BULLET.test(line)).length < 2) return [text(part.lines)];
  const items = part.lines.slice(first).join("\n").split(new RegExp(BULLET, "m")).slice(1);
  const contents = items.map((item) => [text(item.trim().split("\n"))]);
  const list = itemList("*", contents, depth);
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
  const piece = new RegExp(`.{0,${width - 5}}\\S(?= |$)| *\\S+`, "g");
  return lines.flatMap((wide) => {
    const line = wide.replace(/ /g, (space, column: number) => (isSpare(column) ? "" : space));
    if (line.length <= width) return [line];
    return (line.match(piece) ?? []).map((text, index) => (index === 0 ? text : `    ${text.trimStart()}`));
  });
}
