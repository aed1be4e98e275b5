// Tells markup that the author meant from markup that fired by accident and ate characters.
import { isWordCharacter } from "../characters.js";
import { countUpTo, type Draft } from "../inline/draft.js";
import type { Span } from "../inline/spans.js";

interface Suspect {
  mark: string;
  /** The text between the delimiters, and a little on either side. */
  inside: string;
  before: string;
  after: string;
}

const ROLE =
  /^\[(?:[.#][\w.#-]+|x-|(?:big|small|underline|overline|line-through|nobreak|nowrap|red|green|blue|yellow))\]$/;

/** What went wrong with a span, if anything. */
export function accidentOf(draft: Draft, span: Span): string | undefined {
  const { text } = draft;
  const { form, start, opener, closer, end } = span;
  const mark = form.open;
  if (start < opener && mark[0] !== "#" && !ROLE.test(text.slice(start, opener))) {
    return `the brackets before ${mark} are read as a role, and vanish; write {empty} after the closing bracket`;
  }
  const suspect = {
    mark,
    inside: text.slice(opener + mark.length, closer),
    before: text.slice(Math.max(0, opener - 2), opener),
    after: text.slice(end, end + 2),
  };
  if (crossesSpan(draft, span)) {
    return `this ${mark} span crosses another, so one of them is an accident; put literal text in pass:[...]`;
  }
  const advice = start === opener ? adviceFor(suspect) : undefined;
  return advice && `the two ${mark} here pair up as markup, and vanish; ${advice}`;
}

function adviceFor(suspect: Suspect): string | undefined {
  const { mark, inside, before } = suspect;
  if (mark === "++" && /\w$/.test(before) && /\s.*\w$/s.test(inside)) return "write {cpp} for C++, or {pp} for ++";
  if ((mark === "**" || mark === "__") && arePrefixes(suspect)) return `write pass:[${mark}] for each`;
  if (mark[0] === "*" && areWildcards(suspect))
    return "write {asterisk} for each star, or `+...+` for literal monospace";
  if ((mark === "^" || mark === "~") && !isScript(suspect))
    return `write ${mark === "^" ? "{caret}" : "{tilde}"} for each`;
  if (mark[0] === "#" && !/^[a-zA-Z][\w ]*$/.test(inside)) return `write pass:[${mark}] for each`;
  return undefined;
}

/** As in `char **a, char **b` or `__a and __b`: the closer stands before a word, like the opener. */
function arePrefixes({ mark, inside, before, after }: Suspect): boolean {
  if (
    mark === "**" &&
    /^\s.*\n$|\b(?:char|void|int|\w+_t) ?$/s.test(inside.length > 80 ? inside[0] + inside.slice(-80) : inside)
  ) {
    return /[\s,;()]/.test(inside.trim());
  }
  return !/\w$/.test(before) && /^\w/.test(inside) && /\s$/.test(inside) && /^[a-zA-Z]/.test(after);
}

/** As in `*.a,*.b` or `a/*:b/*`: both stars have a part of a path beside them. */
function areWildcards({ inside, before, after }: Suspect): boolean {
  const opensGlob = /^[./]/.test(inside) || /[/.]$/.test(before);
  const closesGlob = /^[./]\w/.test(after) && /[,;:|/ ]$/.test(inside);
  return opensGlob && (closesGlob || (/[/.]$/.test(before) && /[/.]$/.test(inside)) || /[,;|]$/.test(inside));
}

/** A power, an index or an ordinal, rather than `HEAD^..HEAD^` or `~/a:~/b`. */
function isScript({ inside }: Suspect): boolean {
  return /^[-+(]?[\w\u00aa-\uffff]+(?:[-+/.,]\w+)?\)?$/.test(inside);
}

function crossesSpan(draft: Draft, { form, opener, closer }: Span): boolean {
  // Passthroughs pair up first, so for them the backticks round `C++` are still text.
  if (form.open[0] === "+" && /^[^`\s]*`[\s,.;)][^`]*`[^`]*$/.test(draft.text.slice(opener, closer))) return true;
  const depths = new Map<number, number>();
  for (const mark of draft.marks.slice(countUpTo(draft.offsets, opener), countUpTo(draft.offsets, closer))) {
    if (mark.kind !== "open" && mark.kind !== "close") continue;
    const depth = (depths.get(mark.style) ?? 0) + (mark.kind === "open" ? 1 : -1);
    if (depth < 0) return true;
    depths.set(mark.style, depth);
  }
  return [...depths.values()].some((depth) => depth > 0);
}

/** Whether a spaced ` -- ` stands among options and operands, rather than in a sentence. */
export function isOptionTerminator(draft: Draft, at: number): boolean {
  const { text } = draft;
  if (isWordCharacter(text, at + 2)) return false;
  const before =
    draft
      .plain(Math.max(0, at - 80), at)
      .split("\n")
      .at(-1) ?? "";
  const [after = ""] = draft.plain(at + 2, Math.min(text.length, at + 80)).split("\n");
  const isStyled = draft.markAt(at + 3)?.kind === "open";
  const leadsToOperand = /^ (?:[[<*]|[A-Z]{3,}(?:\.\.\.|$| \[)|--?[a-zA-Z])/.test(after);
  if (/(?:^|[\s[])--?[a-zA-Z][\w=-]*(?: [<A-Z]\S*)? $|\](?:\.\.\.)? $/.test(before)) {
    return leadsToOperand || isStyled || /^(?: \S+){0,2}$/.test(after);
  }
  const startsLine = at < 40 && !/\S \S+ \S/.test(before);
  return (
    /^ [[<*]/.test(after) ||
    (startsLine && (isStyled || /^$|^ (?:-|\S+\.\.\.)/.test(after)) && !/(?: \S+){4}/.test(after))
  );
}
