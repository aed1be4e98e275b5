// What a term is called: the spellings of an option, the name of a setting, or its first words.

import type { Inline } from "../../tree/inline.js";
import { plainText } from "../../tree/text.js";

export interface TermName {
  /** As a reader would look for it. */
  name: string;
  /** A setting is any single name, such as that of a variable or a command. */
  kind: "option" | "setting" | "phrase";
}

/** `-a`, `-?`, `--all` or `--[no-]all`, at the start or after a comma, a bar, a slash, "or" or "and". */
const OPTION =
  /(?<=^|[,|/] ?| or | and |^-\w{1,2} )--?(?:\[no-\])?(?:[a-zA-Z\d][\w-]*(?:\.[a-zA-Z][\w-]*)*|[?#@](?!\w))/g;
/**
 * `core.editor`, `$HOME` or `branch.<name>.remote`, or several with commas, bars, "or" or "and" between.
 * A value or operands may follow.
 */
const SETTINGS = /^(?:(?:^|, | ?\| ?| or | and )\$?[a-zA-Z_](?:[\w.+*/:-]|<[\w-]+>)*)+(?=$| ?[=([{]| [<"'\d-])/;
const LONGEST = 200;

/** The first is the one that the term's mark leads to. There is always one. */
export function namesOf(term: Inline): TermName[] {
  const text = plainText(term).slice(0, LONGEST).replace(/\s+/g, " ").trim();
  const options = text.startsWith("-") ? text.match(OPTION) : null;
  if (options) {
    const names = options.map((name) => name.replace("[no-]", "")).sort((a, b) => b.length - a.length);
    const opposites = options.filter((name) => name.includes("[no-]")).map((name) => name.replace("[no-]", "no-"));
    return [...new Set([...names, ...opposites])].map((name) => ({ name, kind: "option" }));
  }
  const settings = SETTINGS.exec(text)?.[0] ?? SETTINGS.exec(firstFontOf(term))?.[0];
  if (!settings) return [{ name: text, kind: "phrase" }];
  const names = settings
    .split(/, | ?\| ?| or | and /)
    .filter(Boolean)
    .map((name) => name.replace(/[.:]+$/, ""));
  return [...new Set(names)].map((name) => ({ name, kind: "setting" }));
}

/** The `server` of `*server* _hostname_`. */
function firstFontOf(term: Inline): string {
  const [first, next] = term.filter(({ kind }) => kind !== "anchor");
  const standsApart = first?.kind === "text" && first.style !== 0 && next?.kind === "text" && next.text.startsWith(" ");
  return standsApart ? first.text.slice(0, LONGEST) : "";
}

/** An option is its own id, as in `page.html#--all`, and no other id starts with a hyphen. */
export function idOf({ name, kind }: TermName): string {
  if (kind === "option") return name.replace("?", "question").replace("#", "hash").replace("@", "at");
  const words = name.replace(/[<>]/g, "").match(/[\w\u00c0-\u1fff\u3040-\ud7a3][\w.\u00c0-\u1fff\u3040-\ud7a3-]*/g);
  return (
    (words ?? [])
      .slice(0, 6)
      .join("-")
      .replace(/[.-]+$/, "") || "term"
  );
}
