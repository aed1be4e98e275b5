import { BOLD, ITALIC, MARKED, MONOSPACE, SUBSCRIPT, SUPERSCRIPT } from "../../tree/inline.js";
import type { Context, Pass } from "../contracts/context.js";
import { ifSet, inOrder } from "../contracts/passes.js";
import type { Draft } from "../draft/draft.js";
import { type Mark, symbol } from "../draft/marks.js";
import type { Form, Span } from "../draft/span.js";
import { forEachSpan } from "./spans.js";

export interface Format extends Form {
  opening: Mark;
  closing: Mark;
}

// Asciidoctor has encoded `<`, `>` and `&` by now, so they end in the `;` that blocks an opener.
const BLOCKERS = ";:}<>&";

function pair(open: string, close: string, fit: Form["fit"], opening: Mark, closing: Mark): Format {
  return { open, close, fit, notAfter: BLOCKERS, notBefore: "", notFirst: "", opening, closing };
}

export function font(mark: string, fit: Form["fit"], style: number): Format {
  return pair(mark, mark, fit, { kind: "open", style }, { kind: "close", style });
}

function doubleQuotes(open: string, close: string): Format {
  return pair(open, close, "constrained", symbol("\u201c", '"'), symbol("\u201d", '"'));
}

function singleQuotes(open: string, close: string): Format {
  return pair(open, close, "constrained", symbol("\u2018", "'"), symbol("\u2019", "'"));
}

/** One pass for each format, in this order. Real pages depend on it. */
export function family(trigger: string, ...formats: Format[]): Pass {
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
  fonts("#", MARKED),
  family("^", font("^", "tight", SUPERSCRIPT)),
  family("~", font("~", "tight", SUBSCRIPT)),
];

export const FORMATTING: Pass = ifSet(
  "compat-mode",
  inOrder(STARS, OLD_QUOTES, fonts("+", MONOSPACE), ...REST),
  inOrder(STARS, BACKTICKS, ...REST),
);

function formatSpan(draft: Draft, context: Context, { form, start, opener, closer, end }: Span<Format>): void {
  const [opening, closing] = start < opener ? named(form, draft.text.slice(start + 1, opener - 1), context) : [];
  draft.replace(start, opener + form.open.length, opening ?? form.opening);
  draft.replace(closer, end, closing ?? form.closing);
}

/** The edges of a span after `[role]` or `[#id.role]`. */
function named({ opening, closing }: Format, brackets: string, { catalog }: Context): Mark[] {
  const id = /#([\w:-]+)/.exec(brackets)?.[1];
  if (id) catalog.addAnchor(id, undefined);
  if (opening.kind !== "open") return [opening, closing];
  const roles = brackets
    .replace(/#[\w:-]+|^role=/g, "")
    .match(/[\w-]+/g)
    ?.join(" ");
  // With a role, `#text#` is only a span.
  const style = roles || id ? opening.style & ~MARKED : opening.style;
  return [
    { kind: "open", style, id, roles },
    { kind: "close", style },
  ];
}
