import type { List } from "../../tree/blocks.js";

const ROMAN_DIGITS: [number, string][] = [
  [1000, "m"],
  [900, "cm"],
  [500, "d"],
  [400, "cd"],
  [100, "c"],
  [90, "xc"],
  [50, "l"],
  [40, "xl"],
  [10, "x"],
  [9, "ix"],
  [5, "v"],
  [4, "iv"],
  [1, "i"],
];

/** The bullet or number of each item, as raw text. */
export function labelsOf({ style, start, reversed, items }: List): string[] {
  const first = start ?? (reversed ? items.length : 1);
  return items.map(({ checked }, index) => {
    const number = reversed ? first - index : first + index;
    if (checked !== undefined) return checked ? "[x]" : "[ ]";
    if (style === "bullet") return "\u2022";
    if (style === "unmarked") return "";
    if (style === "callout") return `(${number})`;
    return `${numeral(number, style)}.`;
  });
}

function numeral(number: number, style: List["style"]): string {
  if (number < 1 || number > 3999 || style === "arabic") return String(number);
  if (style === "decimal") return String(number).padStart(2, "0");
  if (style === "lowergreek") return letters(number, "αβγδεζηθικλμνξοπρστυφχψω");
  const lower = style.endsWith("roman") ? roman(number) : letters(number, "abcdefghijklmnopqrstuvwxyz");
  return style.startsWith("upper") ? lower.toUpperCase() : lower;
}

function letters(number: number, alphabet: string): string {
  if (number === 0) return "";
  return (
    letters(Math.floor((number - 1) / alphabet.length), alphabet) + alphabet.charAt((number - 1) % alphabet.length)
  );
}

function roman(number: number): string {
  const [value, digits] = ROMAN_DIGITS.find(([each]) => each <= number) ?? [];
  return value ? digits + roman(number - value) : "";
}
