// Text that prints as typed, although the author meant it as markup or as something else.

import type { Steps } from "../contracts/steps.js";
import { quote, type Report } from "../diagnostics/report.js";
import { Draft } from "../draft/draft.js";
import { STAND_IN } from "../draft/edits.js";
import type { Passage } from "../read/lines.js";

/** `linkgit:git-add[1]`. Groups: the name, a second colon, the target and the content. */
const MACRO = /(?<![\w\\:/.%-])([a-z][a-z\d]{1,19}):(:?)([\w./-]{0,200})\[([^[\]]*)\]/g;
const CONTROLS = ["kbd", "btn", "menu"];
/** `[text](` before a link, or before a path such as `guide.md)`. */
const MARKDOWN_LINK = new RegExp(
  String.raw`\[[^[\]]{1,200}\]\((?:(${STAND_IN})|(?:#[\w-]+|[\w./-]+\.(?:md|html))[#)])`,
  "g",
);
/** `–v` or `*—all*`: a dash where an option starts. Prose may put an em dash before a plain word. */
const TYPOGRAPHIC_DASH =
  /(?<=(?:^|[\s[(|])[*`'_+]{0,2})(?:-?[\u2010-\u2013\u2212]|(?<=[*`'_+])\u2014)[\u2010-\u2014-]?[a-zA-Z]/g;
/** `\--all`, `\-a` or `\*`. */
const ESCAPE_ATTEMPT = /(?<!\\)\\(?:(--?)(?=[a-zA-Z])|[*_`#+<>[\]{}|~^'@-])/g;
const ABOUT_BACKSLASHES = /escap|backslash|quot(?:e|ing)|regex|regular exp|pattern|shell/i;

export function checkLeftovers(draft: Draft, steps: Steps, report: Report): void {
  findTypographicDashes(draft.passage, report);
  if (!steps.includes("macros")) return;
  if (draft.text.includes("[")) findUnknownMacros(draft, report);
  if (draft.text.includes("](")) findMarkdownLinks(draft, report);
  if (draft.text.includes("\\")) findStrayBackslashes(draft, report);
}

function findUnknownMacros(draft: Draft, report: Report): void {
  for (const { index, 0: macro, 1: name = "", 2: block, 3: target, 4: content = "" } of draft.text.matchAll(MACRO)) {
    if (draft.isLiteralAt(index) || draft.passage.text[draft.originOf(index) - 1] === "\\") continue;
    const isControl = CONTROLS.includes(name);
    // An operand such as host:[path] or name:value[flags] has neither a section nor a text in its brackets.
    const isMacro =
      target && (block || name.startsWith("link") || /^(?:[1-9][a-z]*|[A-Z]?[a-z]+ .*|[A-Z][a-z]+|)$/s.test(content));
    if (!isControl && !isMacro) continue;
    const advice = isControl
      ? "set :experimental: to use it"
      : `if it refers to a manual page, set :man-macros: ${name}`;
    const message = `${quote(macro)} prints as typed, since there is no macro ${name}; ${advice}`;
    report.warn("unknown-macro", message, draft.placeOf(index));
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
    if (draft.passage.text.charAt(draft.originOf(index) - 1) === "\\") continue;
    const message = `the backslash in "${typed}" prints, since there is nothing to escape; remove it`;
    report.warn("stray-backslash", message, draft.placeOf(index));
  }
}

/** Between quotes, or in a font of its own, the sequence itself is the subject. */
function isAlone(text: string, at: number, length: number): boolean {
  const before = text.charAt(at - 1);
  return before !== "" && `"'${STAND_IN}`.includes(before) && text.charAt(at + length) === before;
}
