// What each kind of part must keep to. The readers only guess, and a line that no guess fits keeps its layout.
import { indentOf } from "../../../parse/read/lines.js";
import { type Head, peerOf } from "./entries.js";
import { COLON } from "./headings.js";
import type { Heading } from "./parts.js";
import { BULLET, endsSentence, hasOpenBracket, isOption, markOf, marksIn, plainWordsOf, proseIn } from "./shapes.js";
import { type HelpText, isInExamples, placeAt } from "./text.js";
import { NEEDS_MORE } from "./wrapping.js";

/** With one of these, as in "Each size may be:", a line is a sentence. */
const VERB =
  /\b(?:be|is|are|as|may|can|must|will|has|have|includes?|follow\w*|see|use|try)\b|[.,;] |^e\.g| (?:from|to|of|with|by)$/i;
/** What a help lists. */
const KIND = /\b(?:options|flags|switches|(?:sub)?commands|arguments|parameters)$/i;
/** Only words, of which the first is no small one. */
const TITLE = /^[A-Z\u00c0-\u00de\u0400-\u042f\u3041-\ud7a3][\w\u00c0-\u1fff\u3041-\ud7a3/ &-]+$/;
/** The clearer the end of a term is marked, the more words of prose it may have. */
const MOST_WORDS = { gap: 2, end: 1, sign: 0, space: 0 };
/** AsciiDoc has four markers for terms. */
const DEEPEST = 3;

/** A heading stands out and names what follows. It is no sentence nor the end of one, and no term. */
export function isSoundHeading({ kind, title }: Heading, text: HelpText, at: number): boolean {
  const { line, indent, above, below, after } = placeAt(text, at);
  const [words, hasColon] = [title.replace(/ \([^()]*\)/g, ""), COLON.test(line)];
  const isAboveList = isOption(after) || markOf(after)?.kind === "gap";
  // With no colon and before the first list, a title may be the program's purpose.
  const isTitle = KIND.test(words) || (TITLE.test(words) && (below !== "" || text.list !== undefined));
  const isApart = !above && (isAboveList || !below);
  const standsOut = kind === "section" || hasColon || /^[A-Z ]{4,}$/.test(words) || (isTitle && isApart);

  const mostWords = isOption(after) ? 10 : isAboveList || indentOf(after) > indent || !hasColon ? 6 : 3;
  const isSentence = VERB.test(words) || words.split(" ").length > mostWords;
  const goesOn = NEEDS_MORE.test(above.slice(-6)) || (proseIn(above) > 0 && /^\s*[a-z]/.test(line));
  const isSentenceEnd = goesOn && text.wrapped[at - 1] && indentOf(above) === indent;
  const isTerm = indent > 1 && indent <= 8 && ((above && indent === text.list?.indent) || indentOf(after) > indent + 4);
  const isRow = markOf(line)?.kind === "gap" ? !(hasColon && isOption(after)) : isTerm && !isOption(after);
  return after !== "" && standsOut && !isSentence && !isSentenceEnd && !isRow;
}

/** An entry has a term, stands in no table, and is more than an accident. */
export function isSoundEntry(head: Head, text: HelpText, at: number): boolean {
  const { line, above } = placeAt(text, at);
  const isInTable = !text.list && (isWordRow(line) || (isWordRow(above) && plainWordsOf(line).length < 2));
  if (text.depth >= DEEPEST || isInTable || hasSeveralOptions(line) || !isTerm(head, line)) return false;
  if (isInExamples(text)) return head.mark === "gap" && line[head.column ?? 0] !== "#";
  return standsInList(head, text, at);
}

/** A term is whole, and neither prose, a word such as "Note" that opens it, nor the sign of an item or a prompt. */
function isTerm({ term, mark, isAligned }: Head, line: string): boolean {
  const isItem = /^\s*[$#%>|] \S/.test(line) || (BULLET.test(line) && !(mark === "gap" && term.startsWith("* ")));
  if (isItem || proseIn(term) > MOST_WORDS[mark] + (isAligned && mark !== "space" ? 3 : 0)) return false;
  if (mark === "end") return isOption(term) || !/\w[.!?]$|[,\\]$|: |^\W+$/.test(term);
  const opensProse = /^[A-Z]+[a-z]+(?: [a-z]|$)|^(?:NOTE|WARNING)$|\w\.$/.test(term);
  return (mark === "gap" && isAligned) || (!opensProse && !hasOpenBracket(term.replace(/^-./, "")));
}

/** One line may look like an entry by accident. The weaker its own mark, the more it needs others like it. */
function standsInList({ term, mark, column = 0, isAligned }: Head, text: HelpText, at: number): boolean {
  const { line, indent, above, before, below } = placeAt(text, at);
  const [peer, isNested, hasTextBelow] = [peerOf(text, at), text.depth > 0, indentOf(below) > indent + 1];
  const isLikePeer = isOption(term) ? isOption(peer) : markOf(peer) && (mark !== "gap" || markOf(peer)?.kind === mark);
  const hasCompany = text.list?.indent === indent || (indentOf(peer) === indent && !!isLikePeer);
  const isCommand = indent > 0 && /commands?\b/i.test(text.title) && /^[a-z][\w:.-]*$/.test(term);
  const isSetIn = indent > 0 && (!isNested || before !== above || !isSoundProse(line));

  // The text beside a term starts a list only if the next line has its columns.
  if (isNested && at === 0) return mark !== "space" && markOf(below)?.column === column;
  if (mark === "gap") return isAligned || isSetIn || hasCompany || (isOption(term) && !isNested);
  if (isOption(term)) {
    const startsSentence = mark === "space" && text.wrapped[at] && !isAligned && !hasTextBelow && !isOption(below);
    return isNested ? mark === "sign" && hasCompany : !startsSentence && (isSetIn || hasCompany || hasTextBelow);
  }
  if (mark !== "end") return indent > 0 && (hasCompany || isCommand || (isAligned && column !== indentOf(below)));
  if (!hasTextBelow) return isCommand || (!isNested && isSetIn && hasCompany && !/^[A-Z][a-z]| [a-z]/.test(term));
  // With a colon, or above other terms, a line rather leads into what follows.
  const leadsIn = indent === 0 ? line.endsWith(":") || isOption(below) || markOf(below) : /^ +[A-Z].*:$/.test(line);
  return isAligned || (!leadsIn && (!isNested || before !== ""));
}

/** A form of the usage is no sentence. The program's name and brackets vouch for some words. */
export function isSoundForm(call: string, isNamed: boolean): boolean {
  const hasBrackets = /[[<]/.test(call);
  const isSentence = (!isNamed && /^\(?[A-Z][a-z]+ /.test(call)) || (!hasBrackets && endsSentence(call));
  return call !== "" && !isSentence && proseIn(call) < (isNamed ? 5 : 2) + (hasBrackets ? 2 : 0);
}

/** Prose has no columns, but for a remark such as `[default]` at the right, and is no drawing or row of options. */
export function isSoundProse(line: string): boolean {
  const hasColumns = /\S {3,}[^\s[(]/.test(line.replace(BULLET, "")) || /^\s*[|+\u2502].*[|+\u2502]$/.test(line);
  return !hasColumns && !isWordRow(line) && !hasSeveralOptions(line);
}

/** Several words or options side by side, none of which describes another. `-a, -all` and `-a or -all` are one. */
function isWordRow(line: string): boolean {
  const marks = marksIn(line);
  if (!isOption(line)) return marks.length > 1 && marks.every((mark) => mark.kind === "gap" && !mark.leadsToWords);
  return (line.match(/(?<!\S|[,|/] {1,9}|or )-[a-zA-Z][\w-]+/g)?.length ?? 0) > 2 && plainWordsOf(line).length < 2;
}

/** `-a all files   -b big ones`. */
function hasSeveralOptions(line: string): boolean {
  const second = /^(.{0,200}\S) {2,}[-+][a-zA-Z] /.exec(line);
  return isOption(line) && proseIn(second?.[1] ?? "") > 0;
}
