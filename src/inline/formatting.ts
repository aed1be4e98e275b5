import type { Context } from "../context.js";
import { BOLD, ITALIC, MONOSPACE, ROMAN } from "../tree.js";
import { type Draft, type Mark, symbol } from "./draft.js";
import { type Form, forEachSpan, type Span } from "./spans.js";

interface Format extends Form {
  opening: Mark;
  closing: Mark;
}

/** Formats that cannot occur without one sign. */
interface Family {
  sign: string;
  formats: Format[];
}

// Asciidoctor has encoded `<`, `>` and `&` by now, so they end in the `;` that blocks an opener.
const BLOCKERS = ";:}<>&";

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

function fonts(sign: string, style: number): Family {
  return { sign, formats: [font(sign + sign, "anywhere", style), font(sign, "constrained", style)] };
}

const REST: Family[] = [
  fonts("_", ITALIC),
  fonts("#", ROMAN),
  { sign: "^", formats: [font("^", "tight", ROMAN)] },
  { sign: "~", formats: [font("~", "tight", ROMAN)] },
];

// One pass for each format, in this order. Real pages depend on it.
const NORMAL: Family[] = [
  fonts("*", BOLD),
  {
    sign: "`",
    formats: [
      doubleQuotes('"`', '`"'),
      { ...singleQuotes("'`", "`'"), notAfter: `${BLOCKERS}\`` },
      font("``", "anywhere", MONOSPACE),
      { ...font("`", "constrained", MONOSPACE), notAfter: `${BLOCKERS}"'\``, notBefore: "\"'`" },
    ],
  },
  ...REST,
];
const COMPAT: Family[] = [
  fonts("*", BOLD),
  { sign: "'", formats: [doubleQuotes("``", "''"), font("'", "constrained", ITALIC), singleQuotes("`", "'")] },
  fonts("+", MONOSPACE),
  ...REST,
];

export function applyFormatting(draft: Draft, context: Context): void {
  const families = context.attributes.has("compat-mode") ? COMPAT : NORMAL;
  for (let index = 0; index < families.length; index++) {
    const { sign, formats } = families[index] as Family;
    if (!draft.text.includes(sign)) continue;
    for (let each = 0; each < formats.length; each++) forEachSpan(draft, context, formats[each] as Format, formatSpan);
  }
}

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
  if (/\d/.test(before)) return /^[-+(]?\w/.test(content) && !/^(?:st|nd|rd|th|e|er|re|[oa])$/.test(content);
  return /[\w)]/.test(before) && /^(?:[-+(]?\d|[a-zA-Z]$)/.test(content);
}
