import type { Context } from "../context.js";
import { BOLD, ITALIC, MONOSPACE, ROMAN } from "../tree.js";
import { type Draft, type Mark, symbol } from "./draft.js";
import { type Form, findSpans, type Span } from "./spans.js";

interface Format extends Form {
  opening: Mark;
  closing: Mark;
}

// Asciidoctor has encoded `<`, `>` and `&` by now, so they end in the `;` that blocks an opener.
const BLOCKERS = ";:}<>&";

function font(mark: string, fit: Form["fit"], style: number, refused = ""): Format {
  const [opening, closing]: [Mark, Mark] = [
    { kind: "open", style },
    { kind: "close", style },
  ];
  return { open: mark, close: mark, fit, notAfter: BLOCKERS + refused, notBefore: refused, opening, closing };
}

function quotes(open: string, close: string, [left = "", right = ""]: string, typed: string, refused = ""): Format {
  const [opening, closing] = [symbol(left, typed), symbol(right, typed)];
  return { open, close, fit: "constrained", notAfter: BLOCKERS + refused, notBefore: "", opening, closing };
}

const SUPERSCRIPT = font("^", "tight", ROMAN);
const STRONG = [font("**", "anywhere", BOLD), font("*", "constrained", BOLD)];
const REST = [
  font("__", "anywhere", ITALIC),
  font("_", "constrained", ITALIC),
  font("##", "anywhere", ROMAN),
  font("#", "constrained", ROMAN),
  SUPERSCRIPT,
  font("~", "tight", ROMAN),
];

// One pass for each format, in this order. Real pages depend on it.
const NORMAL = [
  ...STRONG,
  quotes('"`', '`"', "\u201c\u201d", '"'),
  quotes("'`", "`'", "\u2018\u2019", "'", "`"),
  font("``", "anywhere", MONOSPACE),
  font("`", "constrained", MONOSPACE, "\"'`"),
  ...REST,
];
const COMPAT = [
  ...STRONG,
  quotes("``", "''", "\u201c\u201d", '"'),
  font("'", "constrained", ITALIC),
  quotes("`", "'", "\u2018\u2019", "'"),
  font("++", "anywhere", MONOSPACE),
  font("+", "constrained", MONOSPACE),
  ...REST,
];

export function applyFormatting(draft: Draft, context: Context): void {
  for (const format of context.attributes.has("compat-mode") ? COMPAT : NORMAL) {
    if (!draft.text.includes(format.open)) continue;
    for (const span of findSpans(draft.text, format)) formatSpan(draft, context, format, span);
    draft.commit();
  }
}

function formatSpan(draft: Draft, context: Context, format: Format, span: Span): void {
  const { opener, closer, end, escaped } = span;
  if (escaped) draft.remove(span.start - 1, 1);
  // Before the role of a constrained span, a backslash protects only the brackets.
  if (escaped && (span.start === opener || format.fit !== "constrained")) return;
  const start = escaped ? opener : span.start;
  context.watcher?.span(draft, { ...span, start });

  const id = start < opener && /#([\w:-]+)/.exec(draft.text.slice(start, opener))?.[1];
  if (id) context.catalog.addAnchor(id, undefined);
  const content = opener + format.open.length;
  const isPower = format === SUPERSCRIPT && wouldMerge(draft.text, start, content);
  draft.replace(start, content, isPower ? symbol("^") : format.opening);
  draft.replace(closer, end, format.closing);
}

/** A terminal cannot raise text, so 7^64^ keeps one caret lest it read as 764. 1^st^ needs none. */
function wouldMerge(text: string, start: number, content: number): boolean {
  return /[\w)]/.test(text[start - 1] ?? "") && /^(?:[-+(]?\d|[a-zA-Z]\^)/.test(text.slice(content, content + 2));
}
