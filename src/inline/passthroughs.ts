// Turns each passthrough into a mark, which no later step looks into.
import type { Place } from "../diagnostics/report.js";
import { type Inline, MONOSPACE } from "../tree/inline.js";
import { styled } from "../tree/text.js";
import type { Context } from "./context.js";
import { type Draft, symbol } from "./draft.js";
import { ifSet, type Pass } from "./passes.js";
import { CLOSING_BRACKET, finder, rewrite } from "./search.js";
import { type Form, forEachSpan, type Span } from "./spans.js";

/** Converts the content of `pass:STEPS[]`. */
type Substitute = (context: Context, text: string, steps: string, place: Place) => Inline;

/** `++`, `$$`, `pass:[` or `pass:q,a[`. The group holds the steps. */
const OPENER = /\+\+\+?|\$\$|(?:pass|stem|asciimath|latexmath):([a-z][a-z,_-]{0,99})?\[/g;
const PLUS: Form = { open: "+", close: "+", fit: "constrained", notAfter: ";:<>&", notBefore: "", notFirst: "" };
const BACKTICK: Form = { open: "`", close: "`", fit: "constrained", notAfter: "`", notBefore: "`", notFirst: "`" };

/** `++text++`, `$$text$$` and `pass:[text]`. */
export function unconstrainedPassthroughs(substitute: Substitute): Pass {
  return { trigger: /\+\+|\$\$|\[/, apply: (draft, context) => setUnconstrainedAside(draft, context, substitute) };
}

function setUnconstrainedAside(draft: Draft, context: Context, substitute: Substitute): void {
  const { text } = draft;
  if (text.search(OPENER) < 0) return;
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

    if (compat && open === "++") {
      // Monospace, which the formatting step reads.
    } else if (text[opener - 1] === "\\") {
      draft.remove(opener - 1, 1);
    } else if (isMacro) {
      const body = text.slice(content, closer).replaceAll("\\]", "]");
      const nodes = steps && substitute(context, body, steps, draft.placeOf(opener));
      draft.replace(opener, end, nodes ? { kind: "nodes", nodes } : symbol(body));
    } else {
      const start = opener - (text[opener - 1] === "]" ? roleLength(text.slice(done, opener)) : 0);
      const form: Form = { open, close: open, fit: "anywhere", notAfter: "", notBefore: "", notFirst: "" };
      context.watcher?.span(draft, { form, start, opener, closer, end });
      draft.replace(start, end, symbol(text.slice(content, closer)));
    }
    done = end;
    return end;
  });
}

function roleLength(before: string): number {
  const role = before.slice(Math.max(0, before.lastIndexOf("[")));
  return /^\[[^\]]+\]$/.test(role) && !before.endsWith(`\\${role}`) ? role.length : 0;
}

/** `+text+` or, in compat mode, text in backticks. */
export const CONSTRAINED_PASSTHROUGHS: Pass = ifSet(
  "compat-mode",
  { trigger: /`/, apply: (draft, context) => forEachSpan(draft, context, BACKTICK, setSpanAside) },
  { trigger: /\+/, apply: (draft, context) => forEachSpan(draft, context, PLUS, setSpanAside) },
);

function setSpanAside(draft: Draft, _: Context, { form, start, opener, closer, end }: Span): void {
  const text = draft.plain(opener + 1, closer);
  const isCode = form === BACKTICK || draft.text.startsWith("[x-]", start);
  draft.replace(start, end, isCode ? { kind: "nodes", nodes: styled(text, MONOSPACE) } : symbol(text));
}
