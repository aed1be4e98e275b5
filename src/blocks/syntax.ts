// What a line looks like by itself. A no-break space after a marker counts as a space.

export type Delimiter = "open" | "listing" | "literal" | "example" | "sidebar" | "quote" | "pass" | "comment" | "table";

const DELIMITERS: Record<string, Delimiter> = {
  "-": "listing",
  ".": "literal",
  "=": "example",
  "*": "sidebar",
  _: "quote",
  "+": "pass",
  "/": "comment",
};

export function delimiterOf(text: string): Delimiter | undefined {
  if (!/^(?:--$|-{4,}$|\.{4,}$|={4,}$|\*{4,}$|_{4,}$|\+{4,}$|\/{4,}$|[|,:!]={3,}$|```(?!`))/.test(text))
    return undefined;
  if (text === "--") return "open";
  return text.startsWith("`") ? "listing" : (DELIMITERS[text.charAt(0)] ?? "table");
}

export function isComment(text: string): boolean {
  return text[0] === "/" && text[1] === "/" && text[2] !== "/";
}

/** `[style,name=value]` or `[[id,label]]`. */
export function isAttributeLine(text: string): boolean {
  if (text[0] !== "[" || !text.endsWith("]")) return false;
  return /^\[(?:[\w.#%{,"'\u00c0-\uffff]|\]$|\[(?:[a-zA-Z_:\u00c0-\uffff][\w:.\u00c0-\uffff-]*(?:,.+)?)?\]\]$)/.test(
    text,
  );
}

export function isIndented(text: string): boolean {
  return text[0] === " " || text[0] === "\t";
}

export interface Marker {
  family: "bullet" | "number" | "callout" | "term";
  /** The same for all items of one list: `*`, `::` or, for any of `1.` to `99.`, `1.`. */
  key: string;
  /** The marker as typed, or the term. */
  label: string;
  text: string;
}

const ITEM = /^(?:[ \t]*(?:(-|\*+|\u2022)|(\.+|\d+\.|[a-zA-Z]\.|[ivxIVX]+\)))|(<(?:\d+|\.)>))[ \t\u00a0]+/;
const TERM_END = /(?::{2,4}|;;)(?=[ \t\u00a0]|$)/;

// Several rules ask about the same line in turn.
let asked = "";
let answer: Marker | undefined;

export function markerOf(text: string): Marker | undefined {
  if (text !== asked) answer = readMarker(text);
  asked = text;
  return answer;
}

function readMarker(text: string): Marker | undefined {
  const item = ITEM.exec(text);
  if (item) {
    const [head, bullet, number, callout = ""] = item;
    const rest = text.slice(head.length);
    if (bullet) return { family: "bullet", key: bullet, label: bullet, text: rest };
    if (number) return { family: "number", key: numberKey(number), label: number, text: rest };
    return { family: "callout", key: "<1>", label: callout, text: rest };
  }
  const end = TERM_END.exec(text);
  const label = end && text.slice(0, end.index).trim();
  if (!label || isComment(text)) return undefined;
  return { family: "term", key: end[0], label, text: text.slice(end.index + end[0].length).trimStart() };
}

function numberKey(label: string): string {
  if (label.startsWith(".")) return label;
  if (/^\d/.test(label)) return "1.";
  const key = label.endsWith(")") ? "i)" : "a.";
  return label === label.toLowerCase() ? key : key.toUpperCase();
}

export interface Heading {
  level: number;
  title: string;
  underlined: boolean;
}

const UNDERLINES = "=-~^+";

/** `== Title`, with or without closing signs. */
export function prefixedHeading(text: string): Heading | undefined {
  const match = /^(={1,6}|#{1,6})[ \t\u00a0]+/.exec(text);
  if (!match) return undefined;
  const [head, signs = ""] = match;
  const title = text.slice(head.length);
  const bare = title.endsWith(` ${signs}`) ? title.slice(0, -signs.length).trimEnd() : title;
  return { level: signs.length - 1, title: bare, underlined: false };
}

/** The level that a line would give as an underline, or -1. */
export function underlineLevel(text: string): number {
  const level = text.length > 1 ? UNDERLINES.indexOf(text.charAt(0)) : -1;
  return level >= 0 && text === text.charAt(0).repeat(text.length) ? level : -1;
}

export function underlinedHeading(title: string, underline: string): Heading | undefined {
  const level = underlineLevel(underline);
  if (level < 0 || title.startsWith(".") || !/[a-zA-Z\d\u00c0-\uffff]/.test(title)) return undefined;
  const fits = Math.abs([...title].length - underline.length) <= 1;
  return fits ? { level, title: title.trim(), underlined: true } : undefined;
}

export function underlineAdvice(title: string, underline: string): string {
  return `the underline has ${underline.length} characters, and its title ${[...title].length}; make them equal`;
}
