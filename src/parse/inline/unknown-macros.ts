// Text that has the form of a macro, and prints as typed.
import { quote, type Report } from "../../diagnostics/report.js";
import type { Draft } from "../draft/draft.js";

/** `linkgit:git-add[1]`. Groups: the name, a second colon, the target and the content. */
const MACRO = /(?<![\w\\:/.%-])([a-z][a-z\d]{1,19}):(:?)([\w./-]{0,200})\[([^[\]]*)\]/g;
/** A section such as `3p`, words, or nothing. */
const MACRO_CONTENT = /^(?:[1-9][a-z]*|[A-Z]?[a-z]+ .*|[A-Z][a-z]+|)$/s;
/** `site:https://example.org[]`. The group holds the name. */
const ROUND_ADDRESS = /(?<![\w\\:/.%-])([a-z][a-z\d]{1,19}):https?:\/\/[^\s[\]]{1,500}\[[^[\]]*\]/g;
const CONTROLS = ["kbd", "btn", "menu"];

/** Where an extension is known to be missing, it `isSure` that a macro was meant. */
export function findUnknownMacros(draft: Draft, report: Report, isSure = false): void {
  for (const { index, 0: macro, 1: name } of draft.text.includes("://") ? draft.text.matchAll(ROUND_ADDRESS) : []) {
    if (draft.isLiteralAt(index) || draft.wasEscapedAt(index)) continue;
    const message = `${quote(macro)} prints as typed, since there is no macro ${name}; for a link, write the address alone`;
    report.warn("unknown-macro", message, draft.placeOf(index));
  }
  for (const { index, 0: macro, 1: name = "", 2: block, 3: target, 4: content = "" } of draft.text.matchAll(MACRO)) {
    if (draft.isLiteralAt(index) || draft.wasEscapedAt(index)) continue;
    const isControl = CONTROLS.includes(name);
    // An operand such as host:[path] or name:value[flags] has neither a section nor a text in its brackets.
    const isMacro =
      isSure ||
      (target &&
        ((block && !/\w/.test(draft.text.charAt(index + macro.length))) ||
          name.startsWith("link") ||
          MACRO_CONTENT.test(content)));
    if (!isControl && !isMacro) continue;
    const advice = isControl
      ? "set :experimental: to use it"
      : `if it refers to a manual page, set :man-macros: ${name}`;
    const message = `${quote(macro)} prints as typed, since there is no macro ${name}; ${advice}`;
    report.warn("unknown-macro", message, draft.placeOf(index));
  }
}
