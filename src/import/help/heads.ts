// Tells the term of an entry from its text, by the columns that it shares with its neighbours.
import { indentOf } from "../../parse/read/lines.js";
import { type Cell, cellsOf, endsSentence, isOption, PROMPT, plainWordsOf } from "./shapes.js";

/** `-all`, unless it is the synonym in `-a, -all` or `-a or -all`. */
const SEPARATE_OPTION = /(?<!\S|[,|/] |or )-[a-zA-Z][\w-]+/g;

export interface Head {
  term: string;
  /** Where the text starts, if it does on this line. */
  column: number | undefined;
}

/** What the lines round a head show. */
export interface Surroundings {
  below: string;
  /** Where the text of the entry before it starts. */
  column: number | undefined;
  /** Under a heading such as "Commands:". */
  isCommandList: boolean;
}

const LONGEST_TERM = 48;
/** The ` - ` of `name - text`, and the ` = ` or ` : ` that some programs put there. */
const SEPARATOR = / [-=:] +(?=\S)/;

export function headOf(line: string, around: Surroundings): Head | undefined {
  const indent = indentOf(line);
  const cut = gapIn(line, around) ?? separatorIn(line, around) ?? singleSpaceIn(line, around);
  if (!cut && !standsAlone(line, around)) return undefined;
  const term = line
    .slice(indent, cut?.end)
    .trimEnd()
    .replace(/(?<![, ]) {2,}(?=-)/g, ", ")
    .replace(/ +/g, " ");
  const isTerm =
    isOption(term) || term.length <= LONGEST_TERM || plainWordsOf(term).length < 3 || cut?.column === around.column;
  return isTerm ? { term, column: cut?.column } : undefined;
}

interface Cut {
  end: number;
  column: number;
}

/** The gap at a shared column, or else the first before prose, as in `-a  --all  text` or `q  ZZ  Exit.` */
function gapIn(line: string, { column, below }: Surroundings): Cut | undefined {
  const cells = cellsOf(line).slice(1);
  const isMoreOptions = ({ text }: Cell): boolean =>
    isOption(line) && /^--?\w/.test(text) && plainWordsOf(text).length < 2;
  const candidates = cells.filter((cell) => !isMoreOptions(cell));
  const prose = candidates.findIndex(
    ({ text }) => plainWordsOf(text).length > 0 || (/^[A-Z][a-z]+$/.test(text) && isOption(line)),
  );
  const possible = prose < 0 ? candidates : candidates.slice(0, prose + 1);
  const cell =
    possible.find((each) => each.column === column || each.column === indentOf(below)) ??
    (prose < 0 ? possible[0] : possible.at(-1));
  if (!cell) return undefined;
  const end = line.slice(0, cell.column).trimEnd().length;
  // In `--color : when,  or  never`, the text starts before the gap.
  if (isOption(line) && / : /.test(line.slice(0, end + 1))) return undefined;
  return { end, column: cell.column + (/^[-=:] (?=\S)/.exec(cell.text)?.[0].length ?? 0) };
}

/** Prose has dashes too, so the term must be an option, or one word among its like. */
function separatorIn(line: string, { column, below, isCommandList }: Surroundings): Cut | undefined {
  const indent = indentOf(line);
  const match = SEPARATOR.exec(line.slice(indent, indent + 200));
  if (!match) return undefined;
  const term = line.slice(indent, indent + match.index);
  const isAmongLike =
    isCommandList || (indent > 0 && (column !== undefined || (indentOf(below) === indent && below.includes(match[0]))));
  const isTerm = isOption(term) ? plainWordsOf(term).length < 3 : isAmongLike && plainWordsOf(term).length === 0;
  return isTerm ? { end: indent + match.index, column: indent + match.index + match[0].length } : undefined;
}

/** A long term leaves room for one space only. */
function singleSpaceIn(line: string, around: Surroundings): Cut | undefined {
  const indent = indentOf(line);
  const [first] = cellsOf(around.below).slice(1);
  const shared = [around.column, indentOf(around.below) === indent ? first?.column : undefined];
  const words = plainWordsOf(line);
  const atShared = shared.find(
    (column) => column !== undefined && column > indent && /^ \S/.test(line.slice(column - 1, column + 1)),
  );
  const isAmongEntries = shared.some((column) => column !== undefined);
  const fits =
    atShared !== undefined && words.filter(({ column }) => column < atShared).length < (isOption(line) ? 2 : 1);
  if (fits && indent > 0 && words.some(({ column }) => column >= atShared)) return { end: atShared, column: atShared };

  // One plain word may be an argument, as in `--size int`.
  const isEntry = isOption(line)
    ? indent > 0
    : around.isCommandList && isAmongEntries && /^\s+[\w:.-]+ [A-Z][a-z]/.test(line);
  const start = isEntry && words.length > 1 ? words[0]?.column : undefined;
  return start === undefined ? undefined : { end: start, column: start };
}

/** A term with its text below, or with none. */
function standsAlone(line: string, { below, column, isCommandList }: Surroundings): boolean {
  const indent = indentOf(line);
  const hasTextBelow = indentOf(below) > indent;
  const plain = plainWordsOf(line).length;
  if (isOption(line)) return plain < 3 && (indent > 0 || hasTextBelow || isOption(below));
  if (isCommandList && indent > 0 && /^\s+[\w:.-]+$/.test(line)) return true;
  const isShared = column !== undefined && Math.abs(indentOf(below) - column) <= 2;
  const isSyntax = indent > 0 ? plain < 2 : plain === 0 && /^[^a-z]+$|^\S*[=<[]/.test(line);
  return hasTextBelow && !endsSentence(line) && !PROMPT.test(line) && (isSyntax || (isShared && indent > 0));
}

/** Several words or options side by side, none of which describes another. */
export function isWordRow(line: string): boolean {
  const cells = cellsOf(line);
  const options = line.match(SEPARATE_OPTION)?.length ?? 0;
  if (options > 2 && plainWordsOf(line).length < 2) return true;
  return (
    cells.length > 2 &&
    cells.every(({ text }) => plainWordsOf(text).length === 0) &&
    !(isOption(line) && !isOption(cells.at(-1)?.text ?? ""))
  );
}
