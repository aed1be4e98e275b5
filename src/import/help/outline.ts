// Finds the structure of a help text from what a reader uses: blank lines, shared columns, and
// whether the line above ended its sentence.
import { LIMITS } from "../../diagnostics/limits.js";
import { entryAt } from "./entries.js";
import { headingAt } from "./headings.js";
import { textAt } from "./paragraphs.js";
import type { Part } from "./parts.js";
import { tidied } from "./shapes.js";
import { type HelpText, lineAt, textFrom } from "./text.js";
import { usageAt } from "./usage.js";
import { widthUsedIn } from "./wrapping.js";

const LONGEST_LIST = 500;

export function outlineOf(lines: string[], program = ""): Part[] {
  let words = 0;
  const end = lines.findIndex((line, index) => {
    words += line.match(/\w+|\S/g)?.length ?? 0;
    return index === LIMITS.helpLines || words > LIMITS.helpWords;
  });
  const read = (end < 0 ? lines : lines.slice(0, end)).flatMap(tidied);
  const parts = partsOf(textFrom(read, { program, width: widthUsedIn(read) }, 0));
  return end < 0 ? parts : [...parts, { kind: "listing", lines: lines.slice(end) }];
}

export function partsOf(text: HelpText): Part[] {
  for (let at = 0; at < text.lines.length; ) {
    if (!lineAt(text, at)) {
      at++;
      continue;
    }
    const [parts, end] = usageAt(text, at) ?? headingAt(text, at) ?? entryAt(text, at) ?? textAt(text, at);
    const printed = text.lines.slice(at, end).join("\n");
    for (const part of parts) add(text, { ...part, printed });
    at = end;
  }
  return text.parts;
}

function add(text: HelpText, part: Part): void {
  if ("title" in part) text.title = part.title;
  if (part.kind !== "entry") text.column = undefined;
  const last = text.parts.at(-1);
  // A list of names may go on in the next line.
  const goesOn = last?.kind === "entry" && last.parts.length === 0 && last.term.length < LONGEST_LIST;
  if (goesOn && part.kind === "entry" && last.term.endsWith(",")) {
    Object.assign(last, { term: `${last.term} ${part.term}`, parts: part.parts });
  } else text.parts.push(part);
}
