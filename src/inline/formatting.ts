import { BOLD, ITALIC, MONOSPACE, ROMAN } from "../tree/inline.js";
import type { Context } from "./context.js";
import { type Draft, type Mark, symbol } from "./draft.js";
import { ifSet, inOrder, type Pass } from "./passes.js";
import { type Form, forEachSpan, type Span } from "./spans.js";

interface Format extends Form {
  opening: Mark;
  closing: Mark;
}

// Asciidoctor has encoded `<`, `>` and `&` by now, so they end in the `;` that blocks an opener.
const BLOCKERS = ";:}<>&";
const ORDINAL_ENDING = /^(?:st|nd|rd|th|e|er|re|[oa])$/;

function pair(open: string, close: string, fit: Form["fit"], opening: Mark, closing: Mark): Format {
  return { open, close, fit, notAfter: BLOCKERS, notBefore: "", notFirst: "", opening, closing };
}

function font(mark: string, fit: Form["fit"], style: number): Format {
  return pair(mark, mark, fit, { kind: "open", style }, { kind: "close", style });
}

function doubleQuotes(open: string, close: string): Format {
  return pair(open, close, "constrained", symbol("\u201c", '"'), symbol("\u201d", '"'));
}

function singleQuotes(open: string, close: string): Format {
  return pair(open, close, "constrained", symbol("\u2018", "'"), symbol("\u2019", "'"));
}

/** One pass for each format, in this order. Real pages depend on it. */
function family(trigger: string, ...formats: Format[]): Pass {
  const apply: Pass["apply"] = (draft, context) => {
    for (const format of formats) forEachSpan(draft, context, format, formatSpan);
  };
  return { triggers: [trigger], apply };
}

function fonts(sign: string, style: number): Pass {
  return family(sign, font(sign + sign, "anywhere", style), font(sign, "constrained", style));
}

const STARS = fonts("*", BOLD);
const BACKTICKS = family(
  "`",
  doubleQuotes('"`', '`"'),
  { ...singleQuotes("'`", "`'"), notAfter: `${BLOCKERS}\`` },
  font("``", "anywhere", MONOSPACE),
  { ...font("`", "constrained", MONOSPACE), notAfter: `${BLOCKERS}"'\``, notBefore: "\"'`" },
);
const OLD_QUOTES = family("'", doubleQuotes("``", "''"), font("'", "constrained", ITALIC), singleQuotes("`", "'"));
const REST = [
  fonts("_", ITALIC),
  fonts("#", ROMAN),
  family("^", font("^", "tight", ROMAN)),
  family("~", font("~", "tight", ROMAN)),
];

export const FORMATTING: Pass = ifSet(
  "compat-mode",
  inOrder(STARS, OLD_QUOTES, fonts("+", MONOSPACE), ...REST),
  inOrder(STARS, BACKTICKS, ...REST),
);

function formatSpan(draft: Draft, context: Context, { form: format, start, opener, closer, end }: Span<Format>): void {
  const id = start < opener && /#([\w:-]+)/.exec(draft.text.slice(start, opener))?.[1];
  if (id) context.catalog.addAnchor(id, undefined);
  const content = opener + format.open.length;
  const merges =
    format.fit === "tight" && wouldMerge(format, draft.text.charAt(start - 1), draft.text.slice(content, closer));
  draft.replace(start, content, merges ? symbol(format.open === "^" ? "^" : "_") : format.opening);
  draft.replace(closer, end, format.closing);
}

/** A terminal cannot raise or lower text, so 7^64^ keeps a sign lest it read as 764. 1^st^ and H~2~O need none. */
function wouldMerge({ open }: Format, before: string, content: string): boolean {
  if (open === "~") return /\d/.test(before) && /^\d+$/.test(content);
  if (/\d/.test(before)) return /^[-+(]?\w/.test(content) && !ORDINAL_ENDING.test(content);
  return /[\w)]/.test(before) && /^(?:[-+(]?\d|[a-zA-Z]$)/.test(content);
}
