// Reads back the little of roff that the tests need, with no formatter.
const GLYPHS = {
  aq: "'",
  cq: "'",
  oq: "'",
  lq: '"',
  rq: '"',
  dq: '"',
  ga: "`",
  ha: "^",
  ti: "~",
  bu: "•",
  em: "—",
  co: "©",
};
const TOKEN = /\\f(?:\((..)|(.))|\\\((..)|\\\[u(\w+)\]|\\(.)|(.)/gsu;

/** Each word of the page's body, as its text and the font of each character. List markers are left out. */
export function wordsOf(roff) {
  const words = [];
  let [font, previous] = ["R", "R"];
  // A link reads "text <address>", with what touches it.
  const linked = roff
    .replace(/^\.nh\n/gm, "")
    .replace(/(\\c\n)?^\.(?:UR|MT) (.*)\n([\s\S]*?)\n\.(?:UE|ME) ?"?(.*?)"?$/gm, "\\&$3 <$2>$4")
    .replaceAll("\\c\n", "");
  for (const line of linked.split("\n")) {
    const heading = /^\.S[HS] (.*)/.exec(line)?.[1].replace(/^"(.*)"$/, "$1");
    if (heading === undefined && /^[.']|^\\h/.test(line)) continue;
    let word;
    for (const [, long, short = long, glyph, code, escaped, plain] of (heading ?? line).matchAll(TOKEN)) {
      if (short) [font, previous] = [short === "P" ? previous : short, font];
      const special = code ? String.fromCodePoint(Number.parseInt(code, 16)) : (GLYPHS[glyph] ?? glyph);
      const text = plain ?? special ?? { e: "\\", "\\": "\\", "-": "-", "~": " ", " ": " " }[escaped] ?? "";
      if (/\s/.test(text)) word = undefined;
      else if (text) word = addTo(word, words, text, heading === undefined ? font : "B");
    }
  }
  return words;
}

function addTo(current, words, text, font) {
  const word = current ?? { text: "", fonts: "" };
  if (!current) words.push(word);
  word.text += text;
  word.fonts += font;
  return word;
}

export const textOf = (roff) =>
  wordsOf(roff)
    .map(({ text }) => text)
    .join(" ");
