/** `&copy;`, `&#169;` or `&#xA9;`. */
export const CHARACTER_REFERENCE: RegExp = /&(?:[a-zA-Z]{2,9}\d{0,2}|#\d{2,7}|#x[\da-fA-F]{2,6});/;
const EACH_REFERENCE = new RegExp(CHARACTER_REFERENCE, "g");

// Each row names consecutive code points from its first one on. A dash skips a code point.
const ROWS: [number, string][] = [
  [0x22, "quot num dollar percnt amp apos lpar rpar ast plus comma - period sol"],
  [0x3a, "colon semi lt equals gt quest commat"],
  [0x5b, "lsqb bsol rsqb Hat lowbar grave"],
  [0x7b, "lcub vert rcub"],
  [0x5b, "lbrack - rbrack - UnderBar"],
  [0x7b, "lbrace verbar rbrace"],
  [0x21, "excl"],
  [0x2010, "dash - - - - horbar"],
  [0xa0, "nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr"],
  [0xb0, "deg plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest"],
  [0xc0, "Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml"],
  [0xd0, "ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig"],
  [0xe0, "agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml"],
  [0xf0, "eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml"],
  [0x152, "OElig oelig"],
  [0x160, "Scaron scaron"],
  [0x178, "Yuml"],
  [0x192, "fnof"],
  [0x2c6, "circ"],
  [0x2dc, "tilde"],
  [0x391, "Alpha Beta Gamma Delta Epsilon Zeta Eta Theta Iota Kappa Lambda Mu Nu Xi Omicron Pi Rho"],
  [0x3a3, "Sigma Tau Upsilon Phi Chi Psi Omega"],
  [0x3b1, "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho"],
  [0x3c2, "sigmaf sigma tau upsilon phi chi psi omega"],
  [0x2002, "ensp emsp - - - - - thinsp - - zwnj zwj lrm rlm hyphen - - ndash mdash"],
  [0x2018, "lsquo rsquo sbquo - ldquo rdquo bdquo - dagger Dagger bull - - - hellip"],
  [0x2030, "permil - prime Prime - - - - - lsaquo rsaquo"],
  [0x20ac, "euro"],
  [0x2122, "trade"],
  [0x2190, "larr uarr rarr darr harr varr nwarr nearr searr swarr"],
  [0x21b5, "crarr"],
  [0x21d0, "lArr uArr rArr dArr hArr"],
  [0x2200, "forall - part exist - empty - nabla isin notin - - - - - prod - sum minus"],
  [0x221a, "radic - - prop infin - - - - - - - - and or cap cup int"],
  [0x2234, "there4 - - - - - - - sim"],
  [0x2245, "cong"],
  [0x2248, "asymp"],
  [0x2260, "ne equiv - - le ge"],
  [0x2282, "sub sup nsub - sube supe"],
  [0x2295, "oplus - otimes"],
  [0x22c5, "sdot"],
  [0x2308, "lceil rceil lfloor rfloor"],
  [0x25ca, "loz"],
  [0x2605, "starf star"],
  [0x2660, "spades - - clubs - hearts diams"],
  [0x2713, "check - - - cross"],
  [0x2713, "checkmark"],
  [0x27e8, "lang rang"],
];

let named: Map<string, number> | undefined;

/** The character, or undefined if the reference names none. */
export function characterOf(reference: string): string | undefined {
  const name = reference.slice(1, -1);
  const code = name.startsWith("#") ? Number(`0${name.slice(1)}`) : codeOf(name);
  if (!code || code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff)) return undefined;
  return String.fromCodePoint(code);
}

export function decodeReferences(text: string): string {
  if (!text.includes("&")) return text;
  return text.replace(EACH_REFERENCE, (reference) => characterOf(reference) ?? reference);
}

function codeOf(name: string): number | undefined {
  named ??= new Map(ROWS.flatMap(([first, names]) => names.split(" ").map((each, index) => [each, first + index])));
  return named.get(name);
}
