// The lines that stand before a block and print nothing by themselves.

import type { Inline } from "../../tree/inline.js";
import { parseSteps, type Steps } from "../contracts/steps.js";
import { parseInline } from "../inline/inline.js";
import { parseAttributeList } from "../read/attribute-list.js";
import { endsParagraph, type Line, passageOf } from "../read/lines.js";
import { readAttributeEntry } from "./attribute-entries.js";
import type { Metadata, State } from "./state.js";

export function emptyMetadata(line: Line): Metadata {
  const [style, title] = [undefined, undefined];
  return { line, style, title, positional: [], named: new Map(), roles: new Set(), options: new Set() };
}

/** Reads a comment, an attribute entry, a block title or a block attribute line. */
export function readMetadata(state: State, line: Line): boolean {
  const { kind } = line;
  if (kind === "entry") {
    readAttributeEntry(state, line);
  } else if (kind === "title") {
    state.metadata ??= emptyMetadata(line);
    state.context.watcher?.blockTitle(line, state.metadata.title?.lines[0], state.peek());
    state.metadata.title = passageOf(line.text.slice(1), line);
  } else if (kind === "attributes") {
    state.metadata ??= emptyMetadata(line);
    state.context.watcher?.attributeLine(line);
    addAttributes(state.metadata, state.context.attributes.expand(line.text.slice(1, -1), line));
  } else if (kind === "delimiter" && line.text.startsWith("/")) {
    skipComment(state, line);
  } else {
    return kind === "comment";
  }
  return true;
}

export function skipComment(state: State, opener: Line): void {
  for (
    let line = state.reader.nextVerbatim();
    !line || state.keyOf(line) !== state.keyOf(opener);
    line = state.reader.nextVerbatim()
  ) {
    if (!line || state.closes(line)) {
      if (line) state.reader.unread(line);
      state.warnUnclosed(opener);
      return;
    }
  }
}

/** The rest of a paragraph with the style `comment`, whose directives do not run. */
export function skipCommentParagraph({ reader }: State): void {
  let line = reader.nextVerbatim();
  while (line && !endsParagraph(line)) line = reader.nextVerbatim();
  if (line) reader.unread(line);
}

function addAttributes(metadata: Metadata, text: string): void {
  if (text.startsWith("[")) {
    const [id = "", ...label] = text.slice(1, -1).split(",");
    metadata.named.set("id", id);
    if (label.length > 0) metadata.named.set("reftext", label.join(",").trim());
    return;
  }
  const { positional, named } = parseAttributeList(text);
  if (positional.slice(1).some(Boolean)) metadata.positional = positional;
  for (const [name, value] of named) metadata.named.set(name, value);
  for (const role of named.get("role")?.split(" ") ?? []) metadata.roles.add(role);
  for (const option of (named.get("options") ?? named.get("opts"))?.split(",") ?? [])
    metadata.options.add(option.trim());

  // The first entry may be `style#id.role%option`.
  for (const part of positional[0]?.split(/(?=[#.%])/) ?? []) {
    if (part.startsWith("#")) metadata.named.set("id", part.slice(1));
    else if (part.startsWith(".")) metadata.roles.add(part.slice(1));
    else if (part.startsWith("%")) metadata.options.add(part.slice(1));
    else if (part) metadata.style = part;
  }
}

/** Converts text that stood in the metadata, such as an attribution. */
export function metadataText(
  state: State,
  metadata: Metadata | undefined,
  text: string | undefined,
): Inline | undefined {
  return metadata && text ? parseInline(state.context, passageOf(text, metadata.line)) : undefined;
}

export function stepsOf(state: State, metadata: Metadata | undefined, defaults: Steps): Steps {
  const list = metadata?.named.get("subs");
  return metadata && list !== undefined ? parseSteps(list, defaults, state.context.report, metadata.line) : defaults;
}
