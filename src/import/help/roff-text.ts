// help2man's values are roff. These become plain text, for the places where raw roff cannot stand.

const GLYPHS = new Map(
  "aq' dq\" ga` aa´ ha^ ti~ rs\\ hy- mi- pl+ eq= em— en– lq“ rq” oq‘ cq’ Fo« Fc» bu• co© rg® tm™ de° mu× di÷ +-± ->→ <-← <=≤ >=≥ ssß aeæ AEÆ /oø /OØ sc§ at@ sh# ba| sl/ ul_"
    .split(" ")
    .map((entry) => [entry.slice(0, 2), entry.slice(2)]),
);
/** `\('e` is an e with the accent that `'` stands for. */
const ACCENTS = new Map(
  [..."'`^~:,ov"].map((sign, index) => [sign, "\u0301\u0300\u0302\u0303\u0308\u0327\u030a\u030c"[index]]),
);
/** A comment, a change of font or size, `\(em`, `\[u00E9]`, `\*(lq` or `\-`. Groups: the name in either form, or the one sign. */
const ESCAPE = /\\(?:".*|f(?:\(..|\[[^\]]*\]|.)|s[-+]?\d|\*?\((..)|\*?\[([^\]]*)\]|(.))/g;

export function isComment(line: string): boolean {
  return /^[.']?\s*\\"|^\.?$/.test(line);
}

export function plainRoff(roff: string): string {
  return roff.replace(ESCAPE, (whole, short?: string, long?: string, sign?: string) => {
    if (sign) return sign === "e" ? "\\" : sign === "~" ? "\u00a0" : "&|^%:/,c".includes(sign) ? "" : sign;
    const name = short ?? long;
    return name === undefined ? "" : (glyphNamed(name) ?? whole);
  });
}

/** Lines that may hold font macros, such as `.B name`. */
export function plainRoffLines(lines: string[]): string {
  const texts = lines
    .filter((line) => !isComment(line))
    .map((line) => (line.startsWith(".") ? line.replace(/^\.\S*\s*|"/g, "") : line));
  return plainRoff(texts.join("\n")).replace(/\s+/g, " ").trim();
}

function glyphNamed(name: string): string | undefined {
  if (/^u[\dA-F]{4,5}$/.test(name)) return String.fromCodePoint(Number.parseInt(name.slice(1), 16));
  const accent = /^.[a-zA-Z]$/.test(name) ? ACCENTS.get(name.charAt(0)) : undefined;
  return GLYPHS.get(name.toLowerCase() === "aq" ? "aq" : name) ?? (accent && (name.charAt(1) + accent).normalize());
}
