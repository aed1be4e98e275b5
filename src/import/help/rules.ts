// What a reading must keep to. The readers only guess, and where no guess keeps the rules, the help keeps its lines.
import { indentOf } from "../../parse/read/lines.js";
import { type Head, markOf, peerOf } from "./heads.js";
import type { Heading } from "./parts.js";
import { BULLET, cellsOf, endsSentence, hasOpenBracket, isOption, plainWordsOf, proseIn } from "./shapes.js";
import { type HelpText, isInExamples, lineAt, neighbourOf } from "./text.js";

/** With one of these, as in "Each size may be:", a line is a sentence. */
const VERB =
  /\b(?:be|is|are|as|may|can|must|will|has|have|includes?|following|follows|see|use|try)\b|[.,;] |^e\.g| (?:from|to|of|with|by)$/i;
/** `-all`, unless it is the synonym in `-a, -all` or `-a or -all`. */
const SEPARATE_OPTION = /(?<!\S|[,|/] +|or )-[a-zA-Z][\w-]+/g;
/** AsciiDoc has four markers for terms. */
const DEEPEST = 3;

/** A heading names what follows it. It is no sentence nor the end of one, no term, and no caption of an example. */
export function isSoundHeading({ kind, title }: Heading, text: HelpText, at: number): boolean {
  const [above, line, next] = [lineAt(text, at - 1), lineAt(text, at), neighbourOf(text, at, 1)];
  const indent = indentOf(line);
  if (text.wrapped[at - 1] && indentOf(above) === indent && proseIn(above) > 2 && /^\s*[a-z]/.test(line)) return false;
  if (kind === "section") return true;

  const words = title.replace(/ \([^()]*\)| \/ .*/g, "");
  const isAboveList = isOption(next) || markOf(next)?.kind === "gap";
  const mostWords = isOption(next) ? 10 : isAboveList || indentOf(next) > indent || !line.endsWith(":") ? 6 : 3;
  const isSentence =
    VERB.test(words) || (/ the /.test(words) && !isOption(next)) || words.split(" ").length > mostWords;
  const isAmongTerms = text.list !== undefined && indent >= text.list.indent && (above !== "" || !isAboveList);
  const isTerm = indent > 1 && indent <= 8 && !isOption(next) && (isAmongTerms || indentOf(next) > indent + 4);
  const isCaption = isInExamples(text) && !isAboveList && words.split(" ").length > 3;
  return !isSentence && !isTerm && !isCaption;
}

export function isSoundHead(head: Head, text: HelpText, at: number): boolean {
  const [above, line] = [lineAt(text, at - 1), lineAt(text, at)];
  const isInTable = !text.list && (isWordRow(line) || (isWordRow(above) && plainWordsOf(line).length < 2));
  return (
    text.depth < DEEPEST && !isInTable && !hasSeveralOptions(line) && isTerm(head, line) && standsInList(head, text, at)
  );
}

/** A term is whole, and neither prose nor the sign of an item. The clearer its end is marked, the more words it may have. */
function isTerm({ term, mark, isLikeOthers }: Head, line: string): boolean {
  if (/^\s*[$#%>|] \S/.test(line) || (BULLET.test(line) && !(mark === "gap" && term.startsWith("* ")))) return false;
  if (mark === "end")
    return (
      proseIn(term) < (isLikeOthers ? 4 : isOption(term) ? 3 : 2) &&
      (isOption(term) || !/\w[.!?]$|,$|: |^\W+$/.test(term))
    );
  if (mark === "gap" && isLikeOthers) return proseIn(term) < 6;
  if (hasOpenBracket(term.slice(2))) return false;
  if (mark === "gap") return proseIn(term) < (isOption(term) ? 2 : 4);
  return (
    proseIn(term) < (isLikeOthers && mark === "sign" ? 2 : 1) && !/^[A-Z]+[a-z]+$|^(?:NOTE|WARNING)$|\w\.$/.test(term)
  );
}

/** One line may look like an entry by accident. The weaker its own signs, the more it needs others like it. */
function standsInList({ term, column, mark, isLikeOthers }: Head, text: HelpText, at: number): boolean {
  const [line, below, peer] = [lineAt(text, at), lineAt(text, at + 1), peerOf(text, at)];
  const indent = indentOf(line);
  const isSetIn = indent > 0 && text.depth === 0;
  const hasTextBelow = indentOf(below) > indent + 1;
  const isLed = neighbourOf(text, at, -1).endsWith(":");
  const follows = text.list?.indent === indent;
  const hasPeer = indentOf(peer) === indent && markOf(peer) !== undefined;

  if (isInExamples(text)) return mark === "gap" && line[column ?? 0] !== "#";
  // The text beside a term starts a list only if the next line has its columns.
  if (text.depth > 0 && at === 0) return mark !== "space" && markOf(below)?.column === (column ?? 0);
  if (mark === "gap") return isLikeOthers || isSetIn || follows || (text.depth === 0 ? isOption(term) : isLed);
  if (isOption(term)) {
    if (text.depth > 0) return follows || (isLed && (hasTextBelow || hasPeer));
    if (mark === "space")
      return follows || isLikeOthers || (isSetIn && (indentOf(below) !== indent || isOption(below)));
    return mark === "sign" || isSetIn || follows || hasTextBelow || isOption(below);
  }
  const isCommand = isSetIn && /commands?\b/i.test(text.title) && /^[a-z][\w:.-]*$/.test(term);
  if (mark === "sign")
    return (
      indent > 0 &&
      (follows ||
        (hasPeer && (isSetIn || !term.includes(" "))) ||
        isCommand ||
        (isLikeOthers && column !== indentOf(below)))
    );
  if (mark === "space") return indent > 0 && (follows || hasPeer) && (isLikeOthers || /^\s*[a-z]\S* [A-Z]/.test(line));
  // With a colon, or above other terms, it rather leads into what follows.
  const leadsIn = line.endsWith(":")
    ? indent === 0 || /^[A-Z]/.test(term)
    : indent === 0 && (isOption(below) || markOf(below));
  if (hasTextBelow) return isLikeOthers || (!leadsIn && (text.depth === 0 || at > 1) && !isCall(line, text));
  return isCommand || (isSetIn && proseIn(term) === 0 && (follows || hasPeer) && !/^[A-Z][a-z]/.test(term));
}

/** Prose has no columns, but for a remark such as `[default]` at the right, and is no drawing or row of options. */
export function isSoundProse(line: string): boolean {
  const hasColumns = /\S {3,}[^\s[(]/.test(line.replace(BULLET, "")) || /^\s*[|+\u2502].*[|+\u2502]$/.test(line);
  return !hasColumns && !isWordRow(line) && !hasSeveralOptions(line);
}

/** Several words or options side by side, none of which describes another. */
function isWordRow(line: string): boolean {
  const cells = cellsOf(line).map(({ text }) => text);
  if (isOption(line)) return (line.match(SEPARATE_OPTION)?.length ?? 0) > 2 && plainWordsOf(line).length < 2;
  return cells.length > 2 && cells.every((cell) => plainWordsOf(cell).length === 0);
}

/** `-a all files   -b big ones`. */
function hasSeveralOptions(line: string): boolean {
  const cells = cellsOf(line).map(({ text }) => text);
  const words = cells.findIndex((cell) => proseIn(cell) > 0);
  return isOption(line) && words >= 0 && cells.slice(words + 1).some((cell) => /^[-+][a-zA-Z](?: |$)/.test(cell));
}

export function isCall(line: string, { program }: HelpText): boolean {
  return line.trimStart().startsWith(`${program} `) && !endsSentence(line);
}
