// Turns each passthrough into a mark, which no later step looks into.

import type { Place } from "../../diagnostics/report.js";
import { type Inline, MONOSPACE, PASSED } from "../../tree/inline.js";
import { styled } from "../../tree/text.js";
import type { Context, Pass } from "../contracts/context.js";
import { ifSet, inOrder } from "../contracts/passes.js";
import type { Draft } from "../draft/draft.js";
import type { Parts } from "../draft/formatted-values.js";
import { type Mark, symbol } from "../draft/marks.js";
import { CLOSING_BRACKET, finder, rewrite } from "../draft/search.js";
import type { Form, Span } from "../draft/span.js";
import { contentOf, macroPass, targetOf, WORD_TARGET } from "./macro-syntax.js";
import { forEachSpan } from "./spans.js";

/** A step that keeps the content from being markup for the backend, as in `pass:c[]`. */
export const ESCAPING_STEP: RegExp = /(?:^|,)(?:[cnv]|special\w+|normal|verbatim)\b/;
/** `<b>` or `</a>`, but not `<https://example.org>` or `<me@example.org>`. */
const TAG_START = /<\/?[a-zA-Z][\w-]*[\s/>]/;
/** `$x$`, `\[x\]` or `\(x\)`. Groups: the x of the first form, and that of the others. */
const DELIMITED_FORMULA = /^\$([^$]+)\$$|^\\[[($]((?:[^\\]|\\[^\])$])+)\\[\])$]$/;
/** Text in backticks after `[x-]`. The group holds it. */
const OLD_LITERAL = /(?<![\w\\])\[(?:[\w .-]{1,80} )?x-\]`([^`]+)`/g;

/** Converts the content of `pass:STEPS[]`. */
type Substitute = (context: Context, text: string, steps: string, place: Place) => Inline;

/** `++`, `$$`, `pass:[` or `pass:q,a[`. The group holds the steps. */
const OPENER = /\+\+\+?|\$\$|pass:([a-z][a-z,_-]{0,99})?\[/g;
/** `stem:[x]`, but not the end of `filesystem:[path]`. */
const FORMULA = /(?<![a-zA-Z])(?:stem|asciimath|latexmath):(?=(?:[a-z][a-z,_-]{0,99})?\[[^\]])/g;
const PLUS: Form = { open: "+", close: "+", fit: "constrained", notAfter: ";:", notBefore: "", notFirst: "" };
const BACKTICK: Form = { open: "`", close: "`", fit: "constrained", notAfter: "`", notBefore: "`", notFirst: "`" };

/** `++text++`, `$$text$$` and `pass:[text]`. */
export function unconstrainedPassthroughs(substitute: Substitute): Pass {
  return {
    triggers: ["++", "$$", "pass:"],
    apply: (draft, context) => setUnconstrainedAside(draft, context, substitute),
  };
}

function setUnconstrainedAside(draft: Draft, context: Context, substitute: Substitute): void {
  const { text } = draft;
  const compat = context.attributes.has("compat-mode");
  const bracket = finder(text, CLOSING_BRACKET);
  let done = 0;
  rewrite(draft, OPENER, ({ index: opener, 0: found, 1: steps }) => {
    const isMacro = found.endsWith("[");
    // A failed search for one of these delimiters happens once: it means that no other opener follows.
    const open = found === "+++" && !text.includes(found, opener + 3) ? "++" : found;
    const content = opener + open.length;
    const closer = isMacro ? bracket(content) : text.indexOf(open, content);
    if (closer < 0 || closer === Infinity) return undefined;
    const end = closer + (isMacro ? 1 : open.length);

    // There it is monospace, which may hold a passthrough.
    if (compat && open === "++") return content;
    if (text[opener - 1] === "\\") {
      draft.remove(opener - 1, 1);
    } else if (isMacro) {
      const body = text.slice(content, closer).replaceAll("\\]", "]");
      const nodes = steps && substitute(context, body, steps, draft.placeOf(opener));
      const isEscaped = ESCAPING_STEP.test(steps ?? "");
      draft.replace(
        opener,
        end,
        nodes ? { kind: "nodes", nodes: isEscaped ? nodes : passedOn(nodes, context) } : raw(body, context),
      );
    } else {
      const start = opener - (text[opener - 1] === "]" ? roleLength(text.slice(done, opener)) : 0);
      const form: Form = { open, close: open, fit: "anywhere", notAfter: "", notBefore: "", notFirst: "" };
      context.watcher?.span(draft, { form, start, opener, closer, end });
      draft.replace(
        start,
        end,
        open === "+++" ? raw(text.slice(content, closer), context) : symbol(text.slice(content, closer)),
      );
    }
    done = end;
    return end;
  });
}

function raw(text: string, context: Context): Mark {
  const nodes = context.dialect?.rawInline(text);
  return nodes ? { kind: "nodes", nodes } : { kind: "symbol", text, typed: text, isPassed: mayPass(text, context) };
}

/** Sets aside what lies between the first tag and the last one. The text round them stays open to later steps. */
export function withTagsPassed(part: string | Mark, context: Context): Parts {
  if (typeof part !== "string" || !part.includes("<")) return [part];
  const [start, end] = [part.search(TAG_START), part.lastIndexOf(">") + 1];
  if (start < 0 || end <= start) return [part];
  return [part.slice(0, start), raw(part.slice(start, end), context), part.slice(end)];
}

/** Marks the text that is markup for the backend. */
export function passedOn(nodes: Inline, context: Context): Inline {
  return nodes.map((node) =>
    node.kind === "text" && mayPass(node.text, context) ? { ...node, style: node.style | PASSED } : node,
  );
}

/** Without these signs it is text to every backend. */
function mayPass(text: string, { options }: Context): boolean {
  return !options.safe && /[<&]/.test(text);
}

/** A formula prints as its source. */
export function formulas(substitute: Substitute): Pass {
  return macroPass(FORMULA, WORD_TARGET, (draft, macro, context) => {
    const [source, steps] = [withoutDelimiters(contentOf(draft, macro)), targetOf(draft, macro)];
    const nodes = steps && substitute(context, source, steps, draft.placeOf(macro.start));
    draft.replace(macro.start, macro.end, nodes ? { kind: "nodes", nodes } : symbol(source));
  });
}

export function withoutDelimiters(formula: string): string {
  const [, dollars, brackets] = DELIMITED_FORMULA.exec(formula.length < 5000 ? formula : "") ?? [];
  return (dollars ?? brackets)?.trim() ?? formula;
}

function roleLength(before: string): number {
  const role = before.slice(Math.max(0, before.lastIndexOf("[")));
  return /^\[[^\]]+\]$/.test(role) && !before.endsWith(`\\${role}`) ? role.length : 0;
}

/** `+text+` or, in compat mode, text in backticks. */
export const CONSTRAINED_PASSTHROUGHS: Pass = ifSet(
  "compat-mode",
  { triggers: ["`"], apply: (draft, context) => forEachSpan(draft, context, BACKTICK, setSpanAside) },
  inOrder(
    { triggers: ["x-]`"], apply: setOldLiteralsAside },
    { triggers: ["+"], apply: (draft, context) => forEachSpan(draft, context, PLUS, setSpanAside) },
  ),
);

/** The role `x-` gives backticks their old meaning. */
function setOldLiteralsAside(draft: Draft): void {
  rewrite(draft, OLD_LITERAL, ({ index, 0: whole, 1: content = "" }) => {
    const end = index + whole.length;
    draft.replace(index, end, {
      kind: "nodes",
      nodes: styled(draft.plain(end - 1 - content.length, end - 1), MONOSPACE),
    });
    return end;
  });
}

function setSpanAside(draft: Draft, _: Context, { form, start, opener, closer, end }: Span): void {
  const text = draft.marks.length > 0 ? unmarked(draft, opener, closer) : draft.text.slice(opener + 1, closer);
  const isCode = form === BACKTICK || draft.text.startsWith("[x-]", start);
  draft.replace(start, end, isCode ? { kind: "nodes", nodes: styled(text, MONOSPACE) } : symbol(text));
}

function unmarked(draft: Draft, opener: number, closer: number): string {
  const typed = draft.passage.text.slice(draft.originOf(opener) + 1, draft.originOf(closer));
  // In `+bypass:[list]+` the author meant no macro.
  return /[a-z]pass:\[/.test(typed) ? typed : draft.plain(opener + 1, closer);
}
