import { BOLD, type Inline, ITALIC, ROMAN } from "../tree.js";

// A placeholder; punctuation of the notation; or a word, which may hold single dots.
const TOKEN = /(<[^<>\n]+>)|([\s[\]|(){}]+|\.\.\.)|(?:[^\s[\]|(){}<.]|\.(?!\.\.)){1,500}|</g;

/** Makes commands and options bold and `<placeholders>` italic. Brackets and bars stay roman. */
export function formatSynopsis(text: string): Inline {
  return Array.from(text.matchAll(TOKEN), ([token, placeholder, notation]) => ({
    text: token,
    style: placeholder ? ITALIC : notation ? ROMAN : BOLD,
  }));
}
