// Writes styled text as AsciiDoc that reads back the same, with as few escapes as will do.
import { Context } from "../inline/context.js";
import { parseInline } from "../inline/inline.js";
import { REFERENCE } from "../read/attributes.js";
import { kindOf } from "../read/kinds.js";
import { firstLineOf, passageOf } from "../read/lines.js";
import { BOLD, BREAK, CODE, type Inline, ITALIC, ROMAN, type Run } from "../tree/inline.js";
import { plainText, run } from "../tree/text.js";

interface Strategy {
  escape: (text: string) => string;
  /** Use `**` and `__` even where single marks look safe. */
  doubled: boolean;
}

const REPLACED = /\((?:C|R|TM)\)|(?<=\w)(?:--(?=\w)|'(?=[a-zA-Z]))|(?<!\S)--(?!\S)|`'|[-=]>|<[-=]|&#?\w{2,8};/g;
const MARKUP = /[*`#^~+\\]|(?<![a-zA-Z\d])_|_(?![a-zA-Z\d])|:[^\s:]*\[|\(\(|<<|\[\[|\$\$/;

const withBackslashes = (text: string): string => escapeReferences(text).replace(REPLACED, "\\$&");
const withPassthroughs = (text: string): string =>
  text.replace(/\S+/g, (word) => (MARKUP.test(word) ? passedThrough(word) : withBackslashes(word)));
const withCodes = (text: string): string => text.replace(/[!-/:-@[-`{-~]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** From the most readable to one that always works. */
const STRATEGIES: Strategy[] = [
  { escape: withBackslashes, doubled: false },
  { escape: withPassthroughs, doubled: false },
  { escape: withPassthroughs, doubled: true },
  { escape: withCodes, doubled: true },
];

/** No line of the result can be taken for anything but text. */
export function inlineSource(runs: Run[]): string {
  const wanted = signature(runs);
  let source = "";
  for (const strategy of STRATEGIES) {
    source = markUp(runs, strategy).split("\n").map(guardLine).join("\n");
    if (signature(parseInline(new Context({}), passageOf(source, firstLineOf("")))) === wanted) break;
  }
  return source;
}

/** For the title, NAME and attribute values, where only references are markup. */
export function fieldSource(text: string): string {
  const escaped = escapeReferences(
    text
      .replace(/\s+/g, " ")
      .trim()
      .replace(/&(?=#?\w+;)|\\/g, withCodes),
  );
  return escaped.replace(/^(?=pass:)|(?<= \+)$/g, "{empty}");
}

export function escapeReferences(text: string): string {
  return text.replace(REFERENCE, "\\$&");
}

export function guardLine(line: string): string {
  const text = line.replace(/(?:(?<!:):{2,}|(?<!;);{2,})(?=\s|$)/g, (signs) => [...signs].join("{empty}"));
  const looksLikeText =
    /^(?:[\w\u00c0-\uffff([{$&"\\]|[*<'-]{1,3}[\w[{<])/.test(text) && /[a-zA-Z\d\u00c0-\uffff]/.test(text);
  const isMarkup = kindOf(text) !== "text" || /^\\?\w+::|^[A-Z]+:\s/.test(text);
  return text === "" || (looksLikeText && !isMarkup) ? text : `{empty}${text}`;
}

function passedThrough(word: string): string {
  if (word.endsWith("\\")) return withCodes(word);
  return word.includes("+") ? `pass:c[${word.replaceAll("]", "\\]")}]` : `++${word}++`;
}

function markUp(runs: Run[], { escape: escapeText, doubled }: Strategy): string {
  const merged = mergeRuns(runs);
  let previous = "";
  const pieces = merged.map(({ text, style }, index) => {
    if (style & BREAK) return " +";
    const [, before = "", core = "", after = ""] = /^(\s*)(.*\S|)(\s*)$/s.exec(text) ?? [];
    const touchesWord =
      /[\w;:}<>&*\\]$/.test(previous.slice(-1) + before) || /^\w/.test(after + (merged[index + 1]?.text ?? ""));
    const marks = core && (style & BOLD ? "*" : "") + (style & ITALIC ? "_" : "");
    const open = doubled || touchesWord ? marks.replace(/./g, "$&$&") : marks;
    const body = before + open + escapeText(core) + [...open].reverse().join("") + after;
    // Brackets that touch a mark would be read as a role.
    previous = previous.endsWith("]") && /^[*_+]/.test(body) ? `{empty}${body}` : body;
    if (previous !== body && open.length === 1) previous = `{empty}${open}${body.trimEnd()}${open}${after}`;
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

/** What a reader sees. The font of a space makes no difference. */
function signature(nodes: Inline): string {
  const words = nodes.flatMap((node) => {
    const isBareLink = node.kind === "link" && node.label.length === 0;
    const text = node.kind === "text" || isBareLink ? plainText([node]) : `\0${node.kind}`;
    return text.split(/(\s+)/).map((part, index) => run(part, index % 2 ? ROMAN : node.style));
  });
  return JSON.stringify(mergeRuns(words));
}
