// The paragraphs, examples and lists of a prose section.
import { quote } from "../../diagnostics/report.js";
import { type Line, withText } from "../../parse/read/lines.js";
import type { Run } from "../../tree/inline.js";
import { definition, itemList, listing, styledListing, termList } from "../asciidoc.js";
import { inlineSource } from "../escaping.js";
import { parseMarkup, type Scope, tagged } from "./markup.js";

/** `@table @var` or `@end table`. Groups: the command and its value. */
const COMMAND = /^@(example|verbatim|table|itemize|enumerate|item|end)(?:\s+(.*))?$/;
/** AsciiDoc has four markers for terms. */
const DEEPEST_LIST = 4;

export function proseSource(lines: Line[], scope: Scope): string[] {
  const rest = lines.toReversed();
  const blocks = readBlocks(rest, scope, 0);
  const stray = rest.at(-1);
  if (stray)
    scope.report.error(
      "cli-file",
      `${quote(stray.text)} has no opening @table, @itemize, @enumerate, @example or @verbatim`,
      stray,
    );
  return blocks;
}

export function paragraphSource(lines: Line[], scope: Scope): string {
  return inlineSource(paragraphText(lines, scope));
}

function paragraphText(lines: Line[], scope: Scope): Run[] {
  return parseMarkup(lines, scope).map((run, index, runs) => {
    const startsLine = index === 0 || runs[index - 1]?.text === "\n";
    return startsLine ? { ...run, text: run.text.replace(/^[ \t]+/, "") } : run;
  });
}

/** Reads up to an `@item` or an `@end`. `rest` holds the unread lines, last first. */
function readBlocks(rest: Line[], scope: Scope, depth: number): string[] {
  const blocks: string[] = [];
  for (let line = rest.at(-1); line; line = rest.at(-1)) {
    const [, command] = COMMAND.exec(line.text) ?? [];
    if (command === "item" || command === "end") break;
    if (command || !line.text) rest.pop();

    if (command === "table" || command === "itemize" || command === "enumerate")
      blocks.push(readList(rest, line, scope, depth));
    else if (command === "example")
      blocks.push(styledListing(parseMarkup(readUpToEnd(rest, line, command, scope), scope)));
    else if (command) blocks.push(listing(readUpToEnd(rest, line, command, scope).map(({ text }) => text)));
    else if (line.text) blocks.push(paragraphSource(readParagraph(rest), scope));
  }
  return blocks.filter(Boolean);
}

function readParagraph(rest: Line[]): Line[] {
  const end = rest.findLastIndex(({ text }) => !text || COMMAND.test(text));
  return rest.splice(end + 1).reverse();
}

function readUpToEnd(rest: Line[], opener: Line, name: string, { report }: Scope): Line[] {
  const end = rest.findLastIndex(({ text }) => text.replace(/\s+/, " ") === `@end ${name}`);
  if (end < 0) report.refuse("cli-file", `this @${name} is never closed; add "@end ${name}"`, opener);
  return rest.splice(end).slice(1).reverse();
}

function readList(rest: Line[], opener: Line, scope: Scope, depth: number): string {
  const [, name = "", format = ""] = COMMAND.exec(opener.text) ?? [];
  if (depth === DEEPEST_LIST) scope.report.refuse("limit", `lists nest more than ${DEEPEST_LIST} deep`, opener);
  const before = readBlocks(rest, scope, depth);
  const items: { text: Run[]; blocks: string[] }[] = [];
  for (let line = rest.pop(); line; line = rest.pop()) {
    const [, command, value = ""] = COMMAND.exec(line.text) ?? [];
    if (command === "end" && value !== name)
      scope.report.refuse("cli-file", `expected "@end ${name}", not ${quote(line.text)}`, line);
    if (command === "end") {
      const tag = format.replace(/^@/, "") || "asis";
      const list =
        name === "table"
          ? termList(
              items.map(({ text, blocks }) => definition(tagged(tag, text, opener, scope), blocks, depth)),
              depth,
            )
          : itemList(
              name === "itemize" ? "*" : ".",
              items.map(({ text, blocks }) => [inlineSource(text).replace(/^\n/, ""), ...blocks].filter(Boolean)),
              depth,
            );
      return [...before, list].filter(Boolean).join(depth > 0 ? "\n+\n" : "\n\n");
    }
    // The item is its whole paragraph. Spaces stand in for the command, so that columns stay right.
    const text = paragraphText([withText(line, value.padStart(line.text.length)), ...readParagraph(rest)], scope);
    items.push({ text, blocks: readBlocks(rest, scope, depth + 1) });
  }
  return scope.report.refuse("cli-file", `this @${name} is never closed; add "@end ${name}"`, opener);
}
