// The section [replacements]: patterns whose matches become text or markup.

import { type Inline, PASSED } from "../../tree/inline.js";
import type { Pass } from "../contracts/context.js";
import { inOrder } from "../contracts/passes.js";
import type { Draft } from "../draft/draft.js";
import { CHARACTER_REFERENCE, decodeReferences } from "../draft/entities.js";
import { fold } from "../draft/fold.js";
import { type Mark, symbol } from "../draft/marks.js";
import { rewrite } from "../draft/search.js";
import type { Conf } from "./conf.js";
import type { Markup } from "./markup.js";

/** What a match becomes: text, a mark, or one of its groups in a style. */
type Piece = string | Mark | { group: string; style: number };

/** `\1`, `\g<name>` or `\\`. */
const ESCAPE = /\\(?:(\d\d?)|g<(\w+)>|\\)/g;
/** It stands on both sides of a group's name while the value is read. No text holds it. */
const EDGE = "\0";

/** As in AsciiDoc.py, the entries run after the built-in replacements, and each sees what the earlier ones left. */
export function withReplacements(conf: Conf, builtIn: Pass): Pass {
  const first = inOrder(builtIn);
  const apply: Pass["apply"] = (draft, context) => {
    const typed = draft.text;
    conf.idle.noteText(draft.passage.text);
    first.apply(draft, context);
    const replaced = draft.text;
    for (const { pattern, value, line } of conf.replacements.values()) {
      if (replaced !== typed && typed.search(pattern) >= 0 && replaced.search(pattern) < 0)
        context.report.warn("conf", "a built-in replacement comes first, so this entry has no effect", line);
      rewrite(draft, pattern, (match) => {
        context.spend("expansion", value.length, line);
        replace(draft, match, piecesOf(value, match, draft, conf.markup));
        return match.index + (match[0].length || 1);
      });
    }
  };
  return { triggers: [""], apply };
}

function rangeOf({ indices }: RegExpExecArray, group: string): [number, number] | undefined {
  return /^\d/.test(group) ? indices?.[Number(group)] : indices?.groups?.[group];
}

function piecesOf(value: string, match: RegExpExecArray, draft: Draft, markup: Markup): Piece[] {
  const filled = (textOf: (group: string) => string): string =>
    value.replace(ESCAPE, (_, number?: string, group = number) => (group === undefined ? "\\" : textOf(group)));
  const template = filled((group) => EDGE + group + EDGE);
  const split = (text: string, style: number, piecesIn: (part: string) => Piece[]): Piece[] =>
    text.split(EDGE).flatMap((part, index) => (index % 2 === 1 ? [{ group: part, style }] : piecesIn(part)));
  if (!value.includes("<")) return split(template, 0, withCharacters);

  const marked = (nodes: Inline): Piece[] => [{ kind: "nodes", nodes }];
  const pieces = markup.inline(template).flatMap((node) => {
    if (node.kind !== "text") return marked([node]);
    return split(node.text, node.style & ~PASSED, (text) => (text ? marked([{ ...node, text }]) : []));
  });
  const groups = pieces.filter((piece) => typeof piece === "object" && "group" in piece).length;
  if (groups * 2 === template.split(EDGE).length - 1 && !/<[^>]*\0/.test(template)) return pieces;
  // A group that goes into a link or a tag cannot stay where it is.
  const markupOf = (group: string): string => markup.of(fold(draft.slice(...(rangeOf(match, group) ?? [0, 0]))));
  return marked(markup.inline(filled(markupOf)));
}

function withCharacters(text: string): Piece[] {
  const parts = text.split(new RegExp(`(${CHARACTER_REFERENCE.source})`));
  return parts.map((part, index) => (index % 2 === 1 ? symbol(decodeReferences(part)) : part));
}

/** A group stays in the draft, where later passes can reach it. */
function replace(draft: Draft, match: RegExpExecArray, pieces: Piece[]): void {
  const end = match.index + match[0].length;
  let done = match.index;
  for (const piece of pieces) {
    if (typeof piece === "string" || !("group" in piece)) {
      draft.replace(done, done, piece);
      continue;
    }
    const [from, to] = rangeOf(match, piece.group) ?? [done, done];
    const { style } = piece;
    const stays = from >= done && to <= end;
    if (stays) {
      draft.replace(done, from);
      done = from;
    }
    if (style) draft.replace(done, done, { kind: "open", style });
    if (stays) done = to;
    else draft.replace(done, done, draft.plain(from, to));
    if (style) draft.replace(done, done, { kind: "close", style });
  }
  draft.replace(done, end);
}
