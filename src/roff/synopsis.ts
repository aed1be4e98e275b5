import { BOLD, ITALIC, ROMAN, type Run } from "../tree/inline.js";
import { plainText, run } from "../tree/text.js";

// A placeholder; punctuation of the notation; or a word, which may hold single dots.
const TOKEN = /(<[^<>\n]+>)|([\s[\]|(){}]+|\.\.\.)|(?:[^\s[\]|(){}<.]|\.(?!\.\.)){1,500}|</g;

/** Unless the author chose the fonts, commands and options are bold, `<placeholders>` italic, and brackets roman. */
export function formatSynopsis(runs: Run[]): Run[] {
  if (runs.some(({ style }) => style !== ROMAN)) return runs;
  return Array.from(plainText(runs).matchAll(TOKEN), ([token, placeholder, notation]) =>
    run(token, placeholder ? ITALIC : notation ? ROMAN : BOLD),
  );
}
