// Text that prints as typed, although the author meant it as markup or as something else.

import { quote, type Report } from "../diagnostics/report.js";
import type { Steps } from "../parse/contracts/steps.js";
import { Draft } from "../parse/draft/draft.js";
import { STAND_IN } from "../parse/draft/edits.js";
import { findUnknownMacros } from "../parse/inline/unknown-macros.js";
import type { Passage } from "../parse/read/lines.js";

/** `[text](` before a link, or before a path such as `guide.md)`. */
const MARKDOWN_LINK = new RegExp(
  String.raw`\[[^[\]]{1,200}\]\((?:(${STAND_IN})|(?:#[\w-]+|[\w./-]+\.(?:md|html))[#)])`,
  "g",
);
/** `*--file=*` or `*name*`, which would be bold if nothing touched its end. */
const TOUCHING_BOLD = /(?<![^\s[(|])\*[\w-][\w=:.-]{0,60}\*/g;
/** `<<id>` or `<<id,text>`, but not the placeholders in `<<a> <b>`. */
const UNCLOSED_REFERENCE = /(?<!<)<<[a-zA-Z_][\w.-]{0,80}(?:,[^<>]{1,80})?>(?![>\w]| ?[<|])/g;
/** `–v` or `*—all*`: a dash where an option starts. Prose may put an em dash before a plain word. */
const TYPOGRAPHIC_DASH =
  /(?<=(?:^|[\s[(|])[*`'_+]{0,2})(?:-?[\u2010-\u2013\u2212]|(?<=[*`'_+])\u2014)[\u2010-\u2014-]?[a-zA-Z]/g;
/** `\--all`, `\-a` or `\*`. */
const ESCAPE_ATTEMPT = /(?<!\\)\\(?:(--?)(?=[a-zA-Z])|[*_`#+<>[\]{}|~^'@-])/g;
/** In a text with one of these words, a backslash is likely to be meant. */
const ABOUT_BACKSLASHES = /escap|backslash|quot(?:e|ing)|regex|regular exp|pattern|shell/i;

export function checkLeftovers(draft: Draft, steps: Steps, report: Report): void {
  findTypographicDashes(draft.passage, report);
  if (!steps.includes("macros")) return;
  if (draft.text.includes("[")) findUnknownMacros(draft, report);
  if (draft.text.includes("](")) findMarkdownLinks(draft, report);
  if (draft.text.includes("<<")) findUnclosedReferences(draft, report);
  if (draft.text.includes("*")) findUnclosedBold(draft, report);
  if (draft.text.includes("\\")) findStrayBackslashes(draft, report);
}

function findUnclosedBold(draft: Draft, report: Report): void {
  for (const { index, 0: typed } of draft.text.matchAll(TOUCHING_BOLD)) {
    const end = index + typed.length;
    const isFollowed = draft.markAt(end)?.kind === "open" || (typed[1] === "-" && /\w/.test(draft.text.charAt(end)));
    if (!isFollowed || draft.isLiteralAt(index) || draft.wasEscapedAt(index)) continue;
    report.warn(
      "near-miss",
      `these stars print, since a word touches the second; write *${typed}*`,
      draft.placeOf(index),
    );
  }
}

function findUnclosedReferences(draft: Draft, report: Report): void {
  for (const { index, 0: typed } of draft.text.matchAll(UNCLOSED_REFERENCE)) {
    if (draft.isLiteralAt(index) || draft.wasEscapedAt(index)) continue;
    report.warn("near-miss", `${quote(typed)} prints as typed; a reference ends with >>`, draft.placeOf(index));
  }
}

function findMarkdownLinks(draft: Draft, report: Report): void {
  for (const { index, 0: link, 1: mark } of draft.text.matchAll(MARKDOWN_LINK)) {
    if (draft.isLiteralAt(index)) continue;
    if (mark && !/^\w+:\/\//.test(draft.plain(index + link.length - 1, index + link.length))) continue;
    report.warn(
      "markdown",
      "a Markdown link prints with its brackets; write https://address[text]",
      draft.placeOf(index),
    );
  }
}

function findTypographicDashes(passage: Passage, report: Report): void {
  if (!/[\u2010-\u2212]/.test(passage.text)) return;
  const source = new Draft(passage);
  for (const { index } of passage.text.matchAll(TYPOGRAPHIC_DASH)) {
    const message = "this option starts with a typographic dash, which no program accepts; type hyphens";
    report.warn("typographic-dash", message, source.placeOf(index));
  }
}

function findStrayBackslashes(draft: Draft, report: Report): void {
  const mayBeMeant = ABOUT_BACKSLASHES.test(draft.text);
  for (const { index, 0: typed, 1: hyphens } of draft.text.matchAll(ESCAPE_ATTEMPT)) {
    const isOption = hyphens && !/\w/.test(draft.text.charAt(index - 1));
    if (!isOption && (mayBeMeant || draft.isLiteralAt(index) || isAlone(draft.text, index, typed.length))) continue;
    // Of two backslashes, a step may have taken one.
    if (draft.wasEscapedAt(index)) continue;
    const message = `the backslash in "${typed}" prints, since there is nothing to escape; remove it`;
    report.warn("stray-backslash", message, draft.placeOf(index));
  }
}

/** Between quotes, or in a font of its own, the sequence itself is the subject. */
function isAlone(text: string, at: number, length: number): boolean {
  const before = text.charAt(at - 1);
  return before !== "" && `"'${STAND_IN}`.includes(before) && text.charAt(at + length) === before;
}
