// Where AsciiDoc.py reads inline markup otherwise. Each pass prepares the text for a built-in one, or tidies after it.

import { SUPERSCRIPT } from "../../tree/inline.js";
import type { Pass } from "../contracts/context.js";
import { inOrder, rewriting } from "../contracts/passes.js";
import type { Stage } from "../contracts/steps.js";
import type { Draft } from "../draft/draft.js";
import { symbol } from "../draft/marks.js";
import { anchors } from "../inline/cross-references.js";
import { family, font } from "../inline/formatting.js";
import { CONSTRAINED_PASSTHROUGHS } from "../inline/passthroughs.js";
import type { Conf } from "./conf.js";
import { specialCharacters, withQuotes } from "./quotes.js";
import { CONDITIONAL_REFERENCES } from "./references.js";
import { withReplacements } from "./replacements.js";
import { inlineMacros } from "./templates.js";

/** `\*` or `\'` where it could open a span, or `\**` in a path. In `'\'` and `'C:\'` the backslash is text. */
const GUARDED_OPENER = /(?<=\/)\\\*\*|(?<![\w\\]|\w:)\\([*_'+#^~])(?<!\1\\\1)|(?<!\\)\\[*_+#](?=\w)/g;
/** `[text]` or `\[text]` before a quote mark. Groups: the backslash and the text. */
const BRACKETS_BEFORE_MARK = /(\\?)\[([^[\]]+)\](?=[*_'+`])/g;
/** `red`, `big underline`, `yellow-background` or `role="x"`. */
const ROLES =
  /^(?:role=.*|(?:(?:aqua|black|blue|fuchsia|gray|green|lime|maroon|navy|olive|purple|red|silver|teal|white|yellow)(?:-background)?|big|small|bold|underline|overline|line-through| )+)$/;
/** `<<"id","text">>`, where both pairs of quotes are optional. */
const QUOTED_REFERENCE = /<<(?:"[^"<>]+"|[^"<>,]+)(?:,\s*"[^"<>]*")?>>|<<"[^"<>]+"(?=,)/g;
/** `\--`, `\*` or the braces of `\{a|b\}`, wherever no step took the backslash. */
const GUARDED = /\\(?:--(?!-)|(?<!\\\\)(?:[*_'`+#^~}]|\{(?=\w[^\n}]{0,200}\})))/g;

/** a2x would drop `[-o]` from `[-o]'file'`. Here only a real role vanishes. */
const PLAIN_BRACKETS = rewriting("[", BRACKETS_BEFORE_MARK, (draft, { index, 1: escaped, 2: text = "" }, end) => {
  if (escaped) draft.remove(index, 1);
  if (escaped || !ROLES.test(text)) draft.replace(end, end, symbol(""));
});

function withoutQuotes(draft: Draft, { index, 0: text }: RegExpExecArray): void {
  for (const mark of text.matchAll(/"/g)) draft.remove(index + mark.index, 1);
}

const REFERENCE_QUOTES = rewriting("<<", QUOTED_REFERENCE, withoutQuotes);

/** `footnoteref:["id","text"]`. */
const NOTE_QUOTES = rewriting('footnoteref:["', /(?<=footnoteref:\[)"[\w-]+"(?:,\s*"[^"]*"(?=\]))?/g, withoutQuotes);

/** `link:#id[text]` leads to a place in the page. */
const LOCAL_LINKS = rewriting("link:#", /link:(?=#[\w-]+\[[^\]])/g, (draft, { index }, end) =>
  draft.replace(index, end, "xref:"),
);

/** `[[[1]]]`: here the id of a source may start with a digit. */
const NUMBERED_SOURCES = anchors(/(?<=^\[)\[\[(\d[\w.-]*)\]\](?=\])/g);

function unguard(draft: Draft, { index, 0: guarded }: RegExpExecArray, end: number): void {
  draft.replace(index, end, symbol(guarded.slice(1)));
}

// A guard protects only its own mark, so the marks after it may still pair up.
const OPENER_GUARDS = rewriting("\\", GUARDED_OPENER, unguard);
const BACKTICK_GUARDS = rewriting("\\", /(?<=^|[\s(])\\`/g, unguard);
const GUARDS = rewriting("\\", GUARDED, unguard);

/** `^in a kiln^`. a2x takes any two carets for that, and two tildes too, which eats those of `^C or ^D`. */
const SPACED_SUPERSCRIPTS = family("^", font("^", "constrained", SUPERSCRIPT));

export function adaptedPass(stage: Stage, builtIn: Pass, conf: Conf): Pass {
  switch (stage) {
    case "passthroughs":
      return inOrder(inlineMacros(conf, "passthrough"), BACKTICK_GUARDS, builtIn);
    case "quotes":
      // Backticks that touched another span, as in __name__`.conf`, get a second chance.
      return inOrder(
        specialCharacters(conf),
        PLAIN_BRACKETS,
        OPENER_GUARDS,
        withQuotes(conf, builtIn),
        SPACED_SUPERSCRIPTS,
        CONSTRAINED_PASSTHROUGHS,
      );
    case "attributes":
      // So do those in a value.
      return {
        triggers: ["{"],
        apply: inOrder(CONDITIONAL_REFERENCES, builtIn, specialCharacters(conf), CONSTRAINED_PASSTHROUGHS).apply,
      };
    case "callouts":
      return inOrder(builtIn, specialCharacters(conf));
    case "replacements":
      return withReplacements(conf, builtIn);
    case "macros":
      return inOrder(
        inlineMacros(conf, "inline"),
        REFERENCE_QUOTES,
        NOTE_QUOTES,
        LOCAL_LINKS,
        NUMBERED_SOURCES,
        builtIn,
        GUARDS,
      );
    default:
      return builtIn;
  }
}
