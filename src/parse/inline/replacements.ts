import type { Context, Pass } from "../contracts/context.js";
import { isAlphanumeric, isSpace, isWordCharacter } from "../draft/characters.js";
import type { Draft } from "../draft/draft.js";
import { CHARACTER_REFERENCE, characterOf } from "../draft/entities.js";
import { symbol } from "../draft/marks.js";
import { rewrite } from "../draft/search.js";

const SYMBOLS: Record<string, string> = {
  "(C)": "©",
  "(R)": "®",
  "(TM)": "\u2122",
  "--": "\u2014",
  "`'": "\u2019",
  "'": "\u2019",
  "->": "\u2192",
  "=>": "\u21d2",
  "<-": "\u2190",
  "<=": "\u21d0",
};

// The hyphens that start an option are common and never a dash, so the pattern passes them by.
const HYPHENS = String.raw`--(?:(?!\w)|(?<=[\w\\\xaa-\uffff]--))`;
// Three dots only lose their escape: people search for them, and terminals show them better than an ellipsis.
/** `(C)`, `--`, `\...`, `'`, `->`, `<=` or `&copy;`. */
const CANDIDATE = new RegExp(
  String.raw`\((?:C|R|TM)\)|${HYPHENS}|\.\.\.(?<=\\...)|\`?'|[-=]>|<[-=](?!>)|${CHARACTER_REFERENCE.source}`,
  "g",
);

export const REPLACEMENTS: Pass = {
  triggers: ["(C", "(R", "(T", "--", "'", "\\.", "->", "=>", "<-", "<=", "&"],
  apply: applyReplacements,
};

function applyReplacements(draft: Draft, context: Context): void {
  const { text } = draft;
  rewrite(draft, CANDIDATE, ({ index: at, 0: typed }) => {
    const end = at + typed.length;
    const start = text[at - 1] === "\\" ? at - 1 : at;
    if ((typed === "--" && !isDash(text, start, end)) || (typed === "'" && !isApostrophe(text, start, end))) {
      return at + 1;
    }
    if (start < at) {
      draft.remove(start, 1);
    } else if (typed.startsWith("&")) {
      const character = characterOf(typed);
      if (character) draft.replace(at, end, symbol(character));
    } else {
      context.watcher?.symbol(draft, at, typed);
      draft.replace(at, end, symbol(SYMBOLS[typed] ?? typed, typed));
    }
    return end;
  });
}

function isDash(text: string, start: number, end: number): boolean {
  if (isWordCharacter(text, end)) return isWordCharacter(text, start - 1);
  const spaceBefore = start === 0 || text[start] === "\\" || isSpace(text, start - 1);
  return spaceBefore && (end === text.length || isSpace(text, end));
}

function isApostrophe(text: string, start: number, end: number): boolean {
  return isAlphanumeric(text, start - 1) && isAlphanumeric(text, end) && !/\d/.test(text.charAt(end));
}
