// The encodings of the WHATWG's standard, which are those that Node reads.

/** Each by its name in iconv, with a pattern for its labels. A label may mean more than it says: Latin-1 is CP1252. */
const LABELS: Record<string, string> = {
  "UTF-8": "utf-?8|unicode-1-1-utf-8|unicode(11|20)utf8|x-unicode20utf8",
  "UTF-16LE": "utf-16(le)?|ucs-2|(cs)?unicode|unicodefeff|iso-10646-ucs-2",
  "UTF-16BE": "utf-16be|unicodefffe",
  CP866: "(cp|ibm|csibm)?866",
  "ISO-8859-2": `${iso(2, 1987)}|${latin(2)}|iso-ir-101`,
  "ISO-8859-3": `${iso(3, 1988)}|${latin(3)}|iso-ir-109`,
  "ISO-8859-4": `${iso(4, 1988)}|${latin(4)}|iso-ir-110`,
  "ISO-8859-5": `${iso(5, 1988)}|(csisolatin)?cyrillic|iso-ir-144`,
  "ISO-8859-6": `${iso(6, 1987)}|(csisolatin)?arabic|iso-ir-127|asmo-708|ecma-114|iso-8859-6-[ei]|csiso88596[ei]`,
  "ISO-8859-7": `${iso(7, 1987)}|(csisolatin)?greek|iso-ir-126|greek8|ecma-118|elot_928|sun_eu_greek`,
  "ISO-8859-8": `${iso(8, 1988)}|(csisolatin)?hebrew|iso-ir-138|visual|logical|iso-8859-8-[ei]|csiso88598[ei]`,
  "ISO-8859-10": `${iso(10)}|${latin(6)}|iso-ir-157`,
  "ISO-8859-13": iso(13),
  "ISO-8859-14": iso(14),
  "ISO-8859-15": `${iso(15)}|iso_8859-15|l9|csisolatin9`,
  "KOI8-R": "koi8?|koi8[-_]r|cskoi8r",
  "KOI8-U": "koi8-r?u",
  MACINTOSH: "mac|(cs)?macintosh|x-mac-roman",
  "MAC-CYRILLIC": "x-mac-(cyrillic|ukrainian)",
  CP874: `(windows|dos)-874|${iso(11)}|tis-620`,
  CP1250: windows(1250),
  CP1251: windows(1251),
  CP1252: `${windows(1252)}|${iso(1, 1987)}|${latin(1)}|iso-ir-100|(us-)?ascii|ansi_x3\\.4-1968|(cp|ibm)819`,
  CP1253: windows(1253),
  CP1254: `${windows(1254)}|${iso(9, 1989)}|${latin(5)}|iso-ir-148`,
  CP1255: windows(1255),
  CP1256: windows(1256),
  CP1257: windows(1257),
  CP1258: windows(1258),
  GBK: "(x-)?gbk|chinese|(cs)?gb2312|gb_2312(-80)?|iso-ir-58|csiso58gb231280",
  GB18030: "gb18030",
  CP950: "(cs|cn-|x-x-)?big5|big5-hkscs",
  "EUC-JP-MS": "(x-)?euc-jp|cseucpkdfmtjapanese",
  "ISO-2022-JP": "iso-2022-jp|csiso2022jp",
  CP932: "shift[-_]jis|(x-)?sjis|csshiftjis|ms932|ms_kanji|windows-31j",
  CP949: "euc-kr|cseuckr|korean|windows-949|ks_c_5601-198[79]|ksc_?5601|csksc56011987|iso-ir-149",
};

function iso(part: number, year?: number): string {
  return `iso-?8859-${part}|iso8859${part}${year ? `|iso_8859-${part}(:${year})?` : ""}`;
}

function latin(number: number): string {
  return `(l|latin|csisolatin)${number}`;
}

function windows(number: number): string {
  return `(windows-|cp|x-cp)${number}`;
}

export function encodingLabelled(label: string): string | undefined {
  const plain = label.trim().toLowerCase();
  return Object.keys(LABELS).find((name) => new RegExp(`^(?:${LABELS[name]})$`).test(plain));
}
