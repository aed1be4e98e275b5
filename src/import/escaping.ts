// Writes styled text as AsciiDoc that reads back the same, with as few escapes as will do.
import { Context } from "../parse/contracts/context.js";
import { parseInline } from "../parse/inline/inline.js";
import { REFERENCE } from "../parse/read/attributes.js";
import { kindOf } from "../parse/read/kinds.js";
import { firstLineOf, passageOf } from "../parse/read/lines.js";
import { BOLD, BREAK, CODE, type Inline, ITALIC, PASSED, ROMAN, type Run } from "../tree/inline.js";
import { plainText, run } from "../tree/text.js";

/** What a replacement would change: `(C)`, `a--b`, `->` or `&amp;`. An apostrophe may curl. */
const REPLACED = /\((?:C|R|TM)\)|(?<=\w)--(?=\w)|(?<!\S)--(?!\S)|`'|[-=]>|<[-=]|&#?\w{2,8};/g;
/** A word that may be, or help to make, markup. */
const MARKUP = /[*`#^~+\\]|(?<![a-zA-Z\d])_|_(?![a-zA-Z\d])|:[^\s:]*\[|\(\(|<<|\[\[|\$\$/;
/** A word that would print right, but that `--check` takes for a mistake: `\*`, `name:x[1]` or `[a](b)`. */
const SUSPECT = /\\[^\w\\]|\w:\S{0,200}\[|\]\(/;
/** Without one of these, roman text reads back as it is. */
const NEEDS_TRIAL = /[^a-zA-Z\d ,.;\n-]|\.\.|--/;
/** Each word's trial reads the whole text, so one with more such words keeps the surest escapes. */
const MOST_TRIED_WORDS = 8;

const withBackslashes = (word: string): string => escapeReferences(word).replace(REPLACED, "\\$&");
const withCodes = (text: string): string => text.replace(/[!-/:-@[-`{-~]/g, (sign) => `&#${sign.charCodeAt(0)};`);
/** `::` or `;;` at the end of a word. */
const TERM_END = /(?:(?<!:):{2,}|(?<!;);{2,})(?=\s|$)/g;

type Spelling = (word: string) => string;

/** The ways to write a word that looks like markup. */
const AS_TYPED: Spelling = (word) => (SUSPECT.test(word) ? `+${word}+` : withBackslashes(word));
const LITERAL_SPAN: Spelling = (word) => `+${word}+`;
const PASSED_THROUGH: Spelling = (word) =>
  word.includes("+") || word.endsWith("\\") ? passMacro(word) : `++${word}++`;

/** No line of the result can be taken for anything but text. */
export function inlineSource(text: Run[]): string {
  return spelled(text).split("\n").map(guardLine).join("\n");
}

/** What is a marker by itself, such as `-`, is harmless before that of a term. */
export function termSource(text: Run[], marker: string): string {
  const label = withoutTermEnds(spelled(text.map((each) => run(each.text.replaceAll("\n", " "), each.style))));
  const line = `${label}${/^$|[:;]$/.test(label) ? "{empty}" : ""}${marker}`;
  return kindOf(line) === "text" && !/^\s|^\\?\w+::.*\[/.test(line) ? line : `{empty}${line}`;
}

function spelled(text: Run[]): string {
  const runs = mergeRuns(text);
  const [only] = runs;
  if (runs.length === 1 && only?.style === ROMAN && !NEEDS_TRIAL.test(only.text)) return only.text;
  const wanted = signature(runs);
  const context = new Context({});
  /** The source with these spellings for the words that look like markup, if it reads back right. */
  const tried = (spellings: Spelling[], doubled: boolean): string | undefined => {
    let index = 0;
    const spell: Spelling = (word) => ((looksLikeMarkup(word) && spellings[index++]) || withBackslashes)(word);
    const source = markUp(runs, spell, doubled);
    return signature(parseInline(context, passageOf(source, firstLineOf("")))) === wanted ? source : undefined;
  };

  const words = runs.flatMap((each) => each.text.match(/\S+/g) ?? []).filter(looksLikeMarkup);
  const asTyped = tried(Array(words.length).fill(AS_TYPED), false);
  if (asTyped !== undefined) return asTyped;
  const spellings = words.map(() => PASSED_THROUGH);
  const doubled = tried(spellings, false) === undefined;
  // Word by word, take the lightest spelling that still works.
  let source = tried(spellings, doubled);
  for (let index = 0; source !== undefined && words.length <= MOST_TRIED_WORDS && index < words.length; index++) {
    for (const spelling of [AS_TYPED, LITERAL_SPAN, PASSED_THROUGH]) {
      spellings[index] = spelling;
      const lighter = tried(spellings, doubled);
      source = lighter ?? source;
      if (lighter !== undefined) break;
    }
  }
  return source ?? markUp(runs, withCodes, true);
}

function looksLikeMarkup(word: string): boolean {
  return MARKUP.test(word) || SUSPECT.test(word);
}

/** For the title, NAME and attribute values, where only references are markup. */
export function fieldSource(text: string): string {
  const line = text.replace(/\s+/g, " ").trim();
  const escaped = escapeReferences(line.replace(/&(?=#?\w+;)|\\/g, withCodes));
  return escaped.replace(/^(?=pass:)|(?<= \+)$/g, "{empty}");
}

export function escapeReferences(text: string): string {
  return text.replace(REFERENCE, "\\$&");
}

/** `NOTE: `, `> `, `-- `, an indent, or a line of signs that could underline the one above. */
const BLOCK_START = /^(?:(?:NOTE|TIP|IMPORTANT|WARNING|CAUTION):\s|> |-- |\s|\\?\w+::.*\]$|[-=~^+|: ]+$)/;

export function guardLine(line: string): string {
  const text = withoutTermEnds(line);
  return text === "" || (kindOf(text) === "text" && !BLOCK_START.test(text)) ? text : `{empty}${text}`;
}

function withoutTermEnds(line: string): string {
  return line.replace(TERM_END, (signs) => [...signs].join("{empty}"));
}

function passMacro(word: string): string {
  return word.endsWith("\\") ? withCodes(word) : `pass:c[${word.replaceAll("]", "\\]")}]`;
}

function markUp(runs: Run[], spell: (word: string) => string, doubled: boolean): string {
  let previous = "";
  const pieces = runs.map(({ text, style }, index) => {
    if (style & BREAK) return " +";
    const core = text.trim();
    const before = text.slice(0, core ? text.indexOf(core) : undefined);
    const after = text.slice(before.length + core.length);
    const marks = core && (style & CODE ? "`" : "") + (style & BOLD ? "*" : "") + (style & ITALIC ? "_" : "");
    const [left, right] = [before || previous.slice(-1), (after || runs[index + 1]?.text || " ").charAt(0)];
    const touches = /[\w;:}<>&*\\\]]/.test(left) || /\w/.test(right) || (style & CODE && /["']/.test(left + right));
    const open = doubled || touches ? marks.replace(/./g, "$&$&") : marks;
    // Monospace keeps its dashes and arrows by itself.
    const words = core.replace(/\S+/g, (word) =>
      style & CODE && !/[{&]/.test(word) && !looksLikeMarkup(word) ? word : spell(word),
    );
    const body = before + open + words + [...open].reverse().join("") + after;
    // Brackets that touch a mark would be read as a role.
    previous = previous.endsWith("]") && /^[*_+`]/.test(body) ? `{empty}${body}` : body;
    return previous;
  });
  return pieces.join("");
}

function mergeRuns(runs: Run[]): Run[] {
  const merged: Run[] = [];
  for (const { text, style } of runs) {
    const last = merged.at(-1);
    const font = style & (BOLD | ITALIC | CODE | BREAK);
    if (last?.style === font) last.text += text;
    else if (text || font & BREAK) merged.push(run(text, font));
  }
  return merged;
}

/** What a reader sees. The font of a space and the shape of an apostrophe make no difference. */
function signature(nodes: Inline): string {
  let seen = "";
  let font = ROMAN;
  for (const node of nodes) {
    const isText = node.kind === "text" || (node.kind === "link" && node.label.length === 0);
    const text = node.style & BREAK ? "\0break" : isText ? plainText([node]) : `\0${node.kind}`;
    const next = node.style & (BOLD | ITALIC | CODE | PASSED);
    seen += text.replace(/\S/, (first) => {
      const change = next === font ? "" : `\0${next}`;
      font = next;
      return change + first;
    });
  }
  return seen.replaceAll("\u2019", "'");
}
