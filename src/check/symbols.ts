// Tells a dash, an arrow or a sign that the author meant from characters that only look like one.

import type { Report } from "../diagnostics/report.js";
import type { Draft } from "../parse/draft/draft.js";
import { isInAddress } from "../parse/inline/macro-syntax.js";

/** ` [path]`, ` FILE...` or ` -x`. */
const OPERAND_FOLLOWS = /^ (?:[[<*]|[A-Z]{3,}(?:\.\.\.|$| \[)|--?[a-zA-Z])/;
/** `--all `, `-o FILE ` or `[options] `. */
const OPTION_PRECEDES = /(?:^|[\s[])--?[a-zA-Z][\w=-]*(?: [<A-Z]\S*)? $|\](?:\.\.\.)? $/;

const PRINTS: Record<string, string> = { "(C)": "a copyright sign", "(R)": "a trademark sign", "--": "a dash" };
/** Nothing, ` -x` or ` file...`. */
const BARE_OPERAND_FOLLOWS = /^$|^ (?:-|\S+\.\.\.)/;

export function checkSymbol(draft: Draft, at: number, typed: string, report: Report): void {
  if (typed === "`'") checkPossessive(draft, at, report);
  if (typed.endsWith("'") || draft.isLiteralAt(at) || isInAddress(draft.text, at) || !isAccident(draft, at, typed))
    return;
  const message = `this "${typed}" prints as ${PRINTS[typed] ?? "an arrow"}; write \\${typed} to keep it`;
  report.warn(typed === "--" ? "accidental-dash" : "accidental-symbol", message, draft.placeOf(at));
}

/** In `` `heat`'s `` the second backtick belongs to the apostrophe. */
function checkPossessive(draft: Draft, at: number, report: Report): void {
  const origin = draft.originOf(at);
  if (!/(?:^|[\s(*_])`[^`\s][^`]*$/.test(draft.passage.text.slice(Math.max(0, origin - 80), origin))) return;
  const message = "before an apostrophe this backtick does not end the monospace; write two backticks on each side";
  report.warn("near-miss", message, draft.placeOf(at));
}

function isAccident(draft: Draft, at: number, typed: string): boolean {
  const end = at + typed.length;
  const before = draft.plain(Math.max(0, at - 60), at);
  const after = draft.plain(end, Math.min(draft.text.length, end + 60));
  switch (typed) {
    // `git-web--browse`, or the end of the options.
    case "--":
      return /^\w/.test(after)
        ? /\w[-_]\w+$/.test(before) && /^[a-z][\w-]*\(\d/.test(after)
        : isOptionTerminator(draft, at);
    // Nobody means that arrow, except as one half of `<=>` or `<==`.
    case "<=":
      return !/^[=>]/.test(after);
    // `item->next` and `<a->`, but not `File->Open` or `1->2`.
    case "->":
      return (
        (/(?<![\w-])[a-z_]\w*$/.test(before) && /^[a-z]+_\w|^[a-z_]+[(;]/.test(after)) || /<\w[\w-]*$/.test(before)
      );
    // `<-1`, or a placeholder such as `<-x>`.
    case "<-":
      return /^(?:\d|[\w-]+>)/.test(after);
    // `(R)ead`, or the third of `(A)`, `(B)`, `(C)`.
    case "(C)":
    case "(R)":
      return /^[a-z]{2}/.test(after) || /\([AB]\)/.test(before);
    default:
      return false;
  }
}

/** Whether a spaced ` -- ` stands among options and operands, rather than in a sentence. */
function isOptionTerminator(draft: Draft, at: number): boolean {
  const { text } = draft;
  const before =
    draft
      .plain(Math.max(0, at - 80), at)
      .split("\n")
      .at(-1) ?? "";
  const [after = ""] = draft.plain(at + 2, Math.min(text.length, at + 80)).split("\n");
  const isStyled = draft.markAt(at + 3)?.kind === "open";
  const leadsToOperand = OPERAND_FOLLOWS.test(after);
  if (OPTION_PRECEDES.test(before)) {
    return leadsToOperand || isStyled || /^(?: \S+){0,2}$/.test(after);
  }
  const startsLine = at < 40 && !/\S \S+ \S/.test(before);
  return (
    /^ [[<*]/.test(after) ||
    (startsLine && (isStyled || BARE_OPERAND_FOLLOWS.test(after)) && !/(?: \S+){4}/.test(after))
  );
}
