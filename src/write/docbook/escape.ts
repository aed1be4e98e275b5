// The one place where text becomes XML.

export type Attributes = Record<string, string | number | false | undefined>;

const NAMED: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
/** Up to a sign of XML, a control character, a surrogate or a character that is none. */
const PLAIN = /[ -%'-;=?-\ud7ff\t\n\ue000-\ufffd]*/y;
const PLAIN_VALUE = /[ !#-%'-;=?-\ud7ff]*$/y;
/** `<a b="c">`, `</a>`, `<a/>`, `<?a?>`, `<!--a-->`, or else a `<` that starts none of these. Groups: `/`, the name, `/`. */
const TAG =
  /<(\/?)([a-zA-Z][\w:.-]*)(?:\s+[\w:.-]+\s*=\s*(?:"[^"<]*"|'[^'<]*'))*\s*(\/?)>|<\?[^<>]*\?>|<!--[^<>]*-->|</g;

export function escapeText(text: string): string {
  let xml = "";
  for (let done = 0; ; ) {
    PLAIN.lastIndex = done;
    PLAIN.test(text);
    const end = PLAIN.lastIndex;
    if (end === text.length) return done === 0 ? text : xml + text.slice(done);
    const character = String.fromCodePoint(text.codePointAt(end) as number);
    xml += text.slice(done, end) + escapeCharacter(character);
    done = end + character.length;
  }
}

function escapeCharacter(character: string): string {
  const code = character.charCodeAt(0);
  if (character === "\r") return reference(character);
  // XML can hold no other control character, so one stands in caret notation, as on a terminal.
  if (code < 0x20) return `^${String.fromCharCode(code + 0x40)}`;
  return NAMED[character] ?? (character.length > 1 ? character : "\ufffd");
}

export function reference(character: string): string {
  return NAMED[character] ?? `&#${character.charCodeAt(0)};`;
}

/** An attribute whose value is false or undefined is left out. */
export function startTag(name: string, attributes: Attributes, end = ">"): string {
  let tag = `<${name}`;
  for (const key in attributes) {
    const value = attributes[key];
    if (value === undefined || value === false) continue;
    PLAIN_VALUE.lastIndex = 0;
    const text = `${value}`;
    tag += ` ${key}="${PLAIN_VALUE.test(text) ? text : escapeText(text).replace(/["\t\n]/g, reference)}"`;
  }
  return tag + end;
}

export function element(name: string, attributes: Attributes, content = ""): string {
  return content ? `${startTag(name, attributes)}${content}</${name}>` : startTag(name, attributes, "/>");
}

/** An element of elements, on lines of its own. */
export function container(name: string, attributes: Attributes, content: string): string {
  return `${startTag(name, attributes)}\n${content}</${name}>\n`;
}

export function textElement(name: string, text: string): string {
  return `<${name}>${escapeText(text)}</${name}>`;
}

/** The author's own markup, in which only an ampersand that starts no reference is text. */
export function passedThrough(markup: string): string {
  return markup.replace(/&(?!#?\w[\w.-]*;)|[^\t\n -\ufffd]/g, escapeCharacter);
}

/** Whether each `<` starts a tag, and each element ends. */
export function isBalanced(markup: string): boolean {
  const open: string[] = [];
  TAG.lastIndex = 0;
  for (let match = TAG.exec(markup); match; match = TAG.exec(markup)) {
    const [tag, closes, name, isEmpty] = match;
    if (tag === "<" || (closes && open.pop() !== name)) return false;
    if (name && !closes && !isEmpty) open.push(name);
  }
  return open.length === 0;
}
