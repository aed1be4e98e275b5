// The one place where text becomes roff.

// groff 1.23 gives the plain forms of - ' ` ^ ~ typographic glyphs, which cannot be searched or pasted.
const NAMED: Record<string, string> = {
  "\\": "\\e",
  "-": "\\-",
  "'": "\\(aq",
  "`": "\\(ga",
  "^": "\\(ha",
  "~": "\\(ti",
  "\t": " ",
  "\u00a0": "\\~",
  "\u00ad": "\\%",
  "\u2009": " ",
  "\u200b": "\\:",
  "\u2060": "\\&",
  "\ufeff": "\\&",
  "\u2013": "\\(en",
  "\u2014": "\\(em",
  "\u2018": "\\(oq",
  "\u2019": "\\(cq",
  "\u201c": "\\(lq",
  "\u201d": "\\(rq",
  "\u2022": "\\(bu",
  "\u2122": "\\(tm",
  "\u2190": "\\(<-",
  "\u2192": "\\(->",
  "\u21d0": "\\(lA",
  "\u21d2": "\\(rA",
  "«": "\\(Fo",
  "»": "\\(Fc",
  "©": "\\(co",
  "®": "\\(rg",
};

// The glyph names of U+00C0 to U+00FF. whatis reads these, but garbles \[u00E9].
const LATIN_1 =
  "`A'A^A~A:AoAAE,C`E'E^E:E`I'I^I:I-D~N`O'O^O~O:Omu/O`U'U^U:U'YTPss" +
  "`a'a^a~a:aoaae,c`e'e^e:e`i'i^i:iSd~n`o'o^o~o:odi/o`u'u^u:u'yTp:y";

const SPECIAL = /[\ud800-\udbff][\udc00-\udfff]|[^\n -&(-,.-[\]_a-}]/g;
const ANY_SPECIAL = /[^\n -&(-,.-[\]_a-}]/;
const SPECIAL_BUT_HYPHEN = /[^\n -&(-[\]_a-}]/;

/** Line ends stay. The caller must `protect` each line that it starts. */
export function escapeText(text: string): string {
  if (!ANY_SPECIAL.test(text)) return text;
  // Hyphens are the usual case, and a replacement with no callback is much the faster.
  return SPECIAL_BUT_HYPHEN.test(text) ? text.replace(SPECIAL, escapeCharacter) : text.replace(/-/g, "\\-");
}

function escapeCharacter(character: string): string {
  const named = NAMED[character];
  if (named) return named;
  const code = character.codePointAt(0) ?? 0;
  // A control character prints in caret notation, so that it reaches neither roff nor the terminal.
  if (code < 0x80) return escapeText(`^${String.fromCharCode(code ^ 0x40)}`);
  if (code >= 0xc0 && code <= 0xff) return `\\(${LATIN_1.substr((code - 0xc0) * 2, 2)}`;
  const isCharacter = code >= 0xa0 && (code < 0xd800 || code > 0xdfff);
  return `\\[u${(isCharacter ? code : 0xfffd).toString(16).toUpperCase().padStart(4, "0")}]`;
}

/** Keeps each line from being read as a request, or as the end of a table cell. */
export function protect(lines: string): string {
  const isAtRisk = lines[0] === "." || lines.includes("\n.") || lines.includes("T}");
  return isAtRisk ? lines.replace(/^(?=\.|T\})/gm, "\\&") : lines;
}

/** Makes one macro argument of escaped text. */
export function argument(roff: string): string {
  const text = roff.replaceAll('"', "\\(dq").replaceAll("\n", " ");
  return text === "" || text.includes(" ") ? `"${text}"` : text;
}
