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

const HYPHEN = 0x2d;
const SPECIAL = /[^\n -&(-,.-[\]_a-}]/g;

/** Line ends stay. The caller must `protect` each line that it starts. */
export function escapeText(text: string): string {
  let roff = "";
  let from = 0;
  while (SPECIAL.test(text)) {
    const at = SPECIAL.lastIndex - 1;
    const code = text.codePointAt(at) as number;
    if (at > from) roff += text.slice(from, at);
    roff += code === HYPHEN ? "\\-" : (NAMED[text.charAt(at)] ?? escapeCode(code));
    from = at + 1;
    if (code > 0xffff) SPECIAL.lastIndex = ++from;
  }
  return from === 0 ? text : roff + text.slice(from);
}

function escapeCode(code: number): string {
  // A control character prints in caret notation, so that it reaches neither roff nor the terminal.
  if (code < 0x80) {
    const letter = String.fromCharCode(code ^ 0x40);
    return `${NAMED["^"]}${NAMED[letter] ?? letter}`;
  }
  if (code >= 0xc0 && code <= 0xff) return `\\(${LATIN_1.substr((code - 0xc0) * 2, 2)}`;
  const isCharacter = code >= 0xa0 && (code < 0xd800 || code > 0xdfff);
  return `\\[u${(isCharacter ? code : 0xfffd).toString(16).toUpperCase().padStart(4, "0")}]`;
}

/** Keeps a line from being read as a request, or as the end of a table cell. */
export function protect(line: string): string {
  const first = line[0];
  return first === "." || (first === "T" && line[1] === "}") ? `\\&${line}` : line;
}

/** Makes one macro argument of escaped text. */
export function argument(roff: string): string {
  const text = roff.replaceAll('"', "\\(dq").replaceAll("\n", " ");
  return text === "" || text.includes(" ") ? `"${text}"` : text;
}
