// Lines are joined only where the program wrapped them. Any other line break is meant.
import { cellsOf } from "./shapes.js";

/** People wrap by eye, so the width of a help lies between two bounds. */
export type Width = [least: number, most: number];

const NARROWEST = 56;
/** `- `, `2. ` or `b) `. */
const ITEM = /^\s*(?:[-*\u2022]|\d{1,2}[.)]|[a-z]\)) /;
/** A comma, or a word that ends no sentence. */
export const NEEDS_MORE: RegExp = /(?:,| (?:an?|the|of|to|in|is|and|or|for|from|with|by|on|as|that))$/;
/** A small word, but not the `a` of `a - text`. */
const GOES_ON = /^\s*\(?[a-z]+[,.;)]*(?: +[^-=: ]|$)/;

/** It shows in the lines that stop in the middle of a sentence. */
export function widthUsedIn(lines: string[]): Width {
  const pairs = lines.map((line, index): [string, string] => [line, lines[index + 1] ?? ""]);
  const wrapped = pairs.filter(([line, next]) => line.length > 44 && isMidSentence(line, next) && !isRow(next));
  const rank = (values: number[], share: number): number =>
    values.sort((a, b) => a - b)[Math.floor(share * values.length)] ?? 80;
  const lengths = wrapped.map(([line]) => line.length);
  const reaches = wrapped.map(([line, next]) => reach(line, next) - 1);
  const most = Math.max(NARROWEST, rank(lengths, 0.9));
  return [Math.max(NARROWEST, Math.min(most, rank(reaches, 0.02))), most];
}

/** Whether the first word of `next` would not have fitted on `line`. One far beyond the width was never wrapped. */
export function wraps(line: string, next: string, [least, most]: Width): boolean {
  if (isRow(next)) return false;
  if (isMidSentence(line, next)) return reach(line, next) > least || /\w-$/.test(line.slice(-2));
  return reach(line, next) > most && line.length <= most + 4;
}

/** The lines that were meant, with no indent. */
export function unwrapped(lines: string[], width: Width): string[] {
  const pieces = lines.map((line, index) => {
    const next = lines[index + 1];
    return line.trim() + (next === undefined ? "" : wraps(line, next, width) ? joint(line, next) : "\n");
  });
  return pieces.join("").split("\n");
}

/** A word may be wrapped at a hyphen, but `pre-` before `and post-` is whole. */
export function joint(line: string, next: string): string {
  return /\w-$/.test(line.slice(-2)) && /^\s*(?!(?:and|or|nor|to)\b)\w/.test(next) ? "" : " ";
}

function reach(line: string, next: string): number {
  return line.length + 1 + (/\S+/.exec(next)?.[0].length ?? 0);
}

function isMidSentence(line: string, next: string): boolean {
  const end = line.slice(-6);
  return next !== "" && (NEEDS_MORE.test(end) || /\w-$/.test(end) || (GOES_ON.test(next) && !/[.:]$/.test(end)));
}

function isRow(line: string): boolean {
  return ITEM.test(line) || cellsOf(line).length > 1;
}
