import { BOLD, type InlineNode, ITALIC, ROMAN, type Run } from "./inline.js";
import { plainText, run } from "./text.js";

// A placeholder; punctuation of the notation; or a word, which may hold single dots.
const TOKEN = /(<[^<>\n]+>)|([\s[\]|(){}]+|\.\.\.)|(?:[^\s[\]|(){}<.]|\.(?!\.\.)){1,500}|</g;

/** Unless the author chose the fonts, commands and options are bold, `<placeholders>` italic, and brackets roman. */
export function formatSynopsis<Node extends InlineNode>(text: Node[]): (Node | Run)[] {
  if (text.some(({ kind, style }) => kind !== "text" || style !== ROMAN)) return text;
  return Array.from(plainText(text).matchAll(TOKEN), ([token, placeholder, notation]) =>
    run(token, placeholder ? ITALIC : notation ? ROMAN : BOLD),
  );
}
