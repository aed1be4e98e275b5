// The one place where text becomes HTML.

/** Those with no value are left out. */
export type Attributes = Record<string, string | number | undefined>;

const NAMED: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
/** Those four, a control character, half of a surrogate pair, or a code that is no character. */
const SPECIAL = /[&<>"]|[^\t\n -~\u00a0-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
const MAY_BE_SPECIAL = /[^\n !#-%'-;=?-~]/;

export function escapeText(text: string): string {
  return MAY_BE_SPECIAL.test(text) ? text.replace(SPECIAL, escapeCharacter) : text;
}

function escapeCharacter(character: string): string {
  const code = character.charCodeAt(0);
  // As on a terminal, a control character prints in caret notation.
  return NAMED[character] ?? (code < 0x80 ? `^${String.fromCharCode(code ^ 0x40)}` : "\ufffd");
}

/** `content` is HTML already. */
export function element(name: string, attributes: Attributes, content: string): string {
  return `${startTag(name, attributes)}${content}</${name}>`;
}

export function startTag(name: string, attributes: Attributes, end = ">"): string {
  let tag = `<${name}`;
  for (const key in attributes) {
    const value = attributes[key];
    if (value !== undefined) tag += ` ${key}="${escapeText(String(value))}"`;
  }
  return tag + end;
}

/** Closed in the way that XHTML needs and HTML allows. */
export function emptyElement(name: string, attributes: Attributes = {}): string {
  return startTag(name, attributes, "/>");
}

const ELEMENTS =
  "a|abbr|audio|b|bdi|bdo|big|br|button|center|cite|code|dd|del|details|dfn|div|dl|dt|em|font|h[1-6]|hr|i|iframe|img|" +
  "input|ins|kbd|li|mark|math|ol|p|pre|q|rp|rt|ruby|s|samp|script|small|span|strike|strong|style|sub|summary|sup|svg|" +
  "table|tbody|td|th|thead|tr|tt|u|ul|var|video|wbr";
/** A tag of HTML, a comment or a character reference. */
let markup: RegExp | undefined;

/** Authors also pass `<file>` or `a && b` through, to keep it as typed. A browser would hide that, so it stays text. */
export function passedThrough(text: string): string {
  if (/<(?:svg|math|script|style)\b/i.test(text)) return text;
  markup ??= new RegExp(String.raw`(<\/?(?:${ELEMENTS})(?:\s[^<>]*)?\/?>|<!--[^<>]*-->|&#?\w+;)`, "i");
  return text
    .split(markup)
    .map((piece, index) => (index % 2 === 1 ? piece : escapeText(piece)))
    .join("");
}

/** The pages of a manual share their stylesheet. */
let lastSheet = { css: "", text: "" };

/** The same file may be read as HTML or as XML, and neither may find markup in it. */
export function styleElement(css: string, isXml: boolean | undefined): string {
  if (css !== lastSheet.css) lastSheet = { css, text: escapeCss(css) };
  const { text } = lastSheet;
  if (!isXml || !/[<&]|\]\]>/.test(text)) return `<style>\n${text}\n</style>`;
  return `<style>\n/*<![CDATA[*/\n${text.replaceAll("]]>", "]]\\>")}\n/*]]>*/\n</style>`;
}

function escapeCss(css: string): string {
  return css
    .trim()
    .replace(/\r\n?|\f/g, "\n")
    .replace(SPECIAL, (character) => (character in NAMED ? character : "\ufffd"))
    .replace(/<\/(?=style)/gi, "<\\/");
}
