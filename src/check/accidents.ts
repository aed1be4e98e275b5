// Tells markup that the author meant from markup that fired by accident and ate characters.
import type { Draft } from "../parse/draft/draft.js";
import { STAND_IN } from "../parse/draft/edits.js";
import type { Span } from "../parse/draft/span.js";

/** `2`, `th`, `-1`, `[1]` or `(n+1)`: what people raise or lower. */
const SCRIPT = /^[-+([]?[\w\u00aa-\uffff]+(?:[-+/.,]\w+)?[)\]]?$/;
/** The text between the signs of `` `C++` and `C++` ``. */
const LEAVES_BACKTICKS = /^[^`\s]*`[\s,.;)][^`]*`[^`]*$/;

interface Suspect {
  mark: string;
  /** The text between the delimiters, and a little on either side. */
  inside: string;
  before: string;
  after: string;
}

/** `[.path]` or `[underline]`: brackets that were meant as a role. */
const ROLE =
  /^\[(?:[.#][\w.#-]+|x-|(?:(?:big|small|underline|overline|line-through|nobreak|nowrap|red|green|blue|yellow)(?:-background)? ?)+)\]$/;

const ACCIDENTS: { marks: string[]; applies: (suspect: Suspect) => boolean; advice: string }[] = [
  { marks: ["++"], applies: areSuffixes, advice: "write {cpp} for C++, or {pp} for ++" },
  { marks: ["+", "++"], applies: areStrayPluses, advice: "write {plus} for each" },
  { marks: ["**"], applies: arePointers, advice: "write pass:[**] for each" },
  { marks: ["**"], applies: areBullets, advice: "put a blank line before the list" },
  { marks: ["__"], applies: arePrefixes, advice: "write pass:[__] for each" },
  { marks: ["__"], applies: areInName, advice: "put the name in ++...++" },
  { marks: ["*", "**"], applies: areWildcards, advice: "write {asterisk} for each star, or `+...+` for monospace" },
  { marks: ["^"], applies: isNoScript, advice: "write {caret} for each" },
  { marks: ["~"], applies: isNoScript, advice: "write {tilde} for each" },
  { marks: ["#", "##"], applies: isNoPhrase, advice: "write pass:[#] for each" },
];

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
  const accident = ACCIDENTS.find(({ marks, applies }) => marks.includes(suspect.mark) && applies(suspect));
  return accident?.advice;
}

/** As in `C++ and C++`. */
function areSuffixes({ inside, before }: Suspect): boolean {
  return /\w$/.test(before) && /\s/.test(inside) && /\w$/.test(inside);
}

/** As in `++n ... [0-9]+`, or two pluses that each have backticks of their own. */
function areStrayPluses({ inside, before, after }: Suspect): boolean {
  const isLopsided = inside.startsWith("+") !== inside.endsWith("+") && inside.split(" ").length > 3;
  return isLopsided || (before.endsWith("`") && after.startsWith("`") && /^`.*`$/s.test(inside));
}

/** As in `KILN__MAX__HEAT`: a word goes on at both sides, and no part of it is a placeholder in another case. */
function areInName({ inside, before, after }: Suspect): boolean {
  const name = before.slice(-1) + inside + after.charAt(0);
  return before !== "" && after !== "" && /^(?:[A-Z\d_]+|[a-z\d_]+)$/.test(name) && inside.length > 1;
}

/** As in `__a and __b`: the closer stands before a word, like the opener. */
function arePrefixes({ inside, before, after }: Suspect): boolean {
  return !/\w$/.test(before) && /^\w/.test(inside) && /\s$/.test(inside) && /^[a-zA-Z]/.test(after);
}

/** As in `char **a, char **b`. */
function arePointers(suspect: Suspect): boolean {
  const followsType = /\b(?:char|void|int|\w+_t) ?$/.test(suspect.inside.slice(-80));
  return followsType ? /[\s,;()]/.test(suspect.inside.trim()) : arePrefixes(suspect);
}

/** Two lines that start with `**` inside a paragraph. */
function areBullets({ inside }: Suspect): boolean {
  return inside.startsWith(" ") && inside.endsWith("\n");
}

/** As in `*.a,*.b` or `a/*:b/*`: both stars have a part of a path beside them. */
function areWildcards({ inside, before, after }: Suspect): boolean {
  const opensGlob = /^[./]/.test(inside) || /[/.]$/.test(before);
  const closesGlob = /^[./]\w/.test(after) && /[,;:|/ ]$/.test(inside);
  const endsGlob = /[/.]$/.test(before) ? /[/.]$/.test(inside) : /^\.\w+,? .*\w\.$/s.test(inside);
  return opensGlob && (closesGlob || endsGlob);
}

/** As in `HEAD^..HEAD^` or `~/a:~/b`, rather than a power, an index or an ordinal. */
function isNoScript({ inside }: Suspect): boolean {
  // A font or a character reference inside shows care, and so do plain words.
  const text = inside.replaceAll(STAND_IN, "").replace(/&#?\w+;/g, "x");
  return !SCRIPT.test(text) && !/^[a-z]+(?: [a-z]+){1,2}$/.test(text);
}

function isNoPhrase({ inside }: Suspect): boolean {
  return !/^[a-zA-Z][\w ]*$/.test(inside);
}

function crossesSpan(draft: Draft, { form, opener, closer }: Span): boolean {
  // Passthroughs pair up first, so for them the backticks round `C++` are still text.
  if (form.open[0] === "+" && LEAVES_BACKTICKS.test(draft.text.slice(opener, closer))) return true;
  const depths = new Map<number, number>();
  for (const { part: mark } of draft.marksIn(opener + 1, closer + 1)) {
    if (mark.kind !== "open" && mark.kind !== "close") continue;
    const depth = (depths.get(mark.style) ?? 0) + (mark.kind === "open" ? 1 : -1);
    if (depth < 0) return true;
    depths.set(mark.style, depth);
  }
  return [...depths.values()].some((depth) => depth > 0);
}

/** Whether `((term))` or `(((term)))` is code or arithmetic, rather than words for an index. */
export function isNoIndexTerm(draft: Draft, start: number, end: number): boolean {
  const [, hidden, term = ""] = /^\(\((\(?)(.*?)\)?\)\)$/s.exec(draft.plain(start, end)) ?? [];
  const touchesText = /[\w$]/.test(draft.text.charAt(start - 1)) || draft.markAt(start - 1)?.kind === "close";
  const readsAsWords = /[a-zA-Z]{2}|[\u00c0-\uffff]/.test(term) && !/[=*$<;]|^[^(]*\)/.test(term);
  const isSum = / [-+/] /.test(term) && !/[a-zA-Z]{3} [a-zA-Z]{3}/.test(term);
  return draft.isLiteralAt(start) || (touchesText && !hidden) || !readsAsWords || isSum;
}

export function hasLoneBacktick(text: string): boolean {
  return text.split("`").length % 2 === 0;
}
