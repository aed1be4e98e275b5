// What a line looks like by itself. A no-break space after a marker counts as a space.

export type Kind =
  | "blank"
  | "text"
  | "continuation"
  | "comment"
  | "delimiter"
  | "attributes"
  | "entry"
  | "title"
  | "heading"
  | "break"
  | "item"
  | "macro"
  /** It starts a table in AsciiDoc.py's older syntax. */
  | "ruler"
  | "directive";

/** `----`, `|===` or a fence of three backticks. */
const DELIMITER = /(?:--|----+|\.\.\.\.+|====+|\*\*\*\*+|____+|\+\+\+\++|\/\/\/\/+|[|,:!]===+)$|```(?!`)/;
/** `[source,sh]` or `[[id,label]]`. */
const ATTRIBUTES = /\[(?:[\w.#%{,"'\u00c0-\uffff].*|\[(?:[a-zA-Z_:\u00c0-\uffff][\w:.\u00c0-\uffff-]*(?:,.+)?)?\])?\]$/;
/** `:name: value` or `:!name:`. */
const ENTRY = /:!?[\w\u00c0-\u1fff][^:]*:(?:[ \t\u00a0]|$)/;
/** `<<<`, `'''` or `* * *`. */
const BREAK_LINE = /(?:<<<+|'''+| {0,3}(?:---|\*\*\*|___|- +- +-|\* +\* +\*|_ +_ +_))$/;
/** `** `, `1. `, `iv) ` or `<1> `. */
const ITEM = /(?:[ \t]*(?:-|\*+|\u2022|\.+|\d+\.|[a-zA-Z]\.|[ivxIVX]+\))|<(?:\d+|\.)>)[ \t\u00a0]/;
/** `image::plan.png[The plan]`. */
const BLOCK_MACRO = /(?:image|video|audio|toc)::(?:[^\s[][^[]*)?\[.*\]$/;
/** `ifdef::name[]` or `include::part.adoc[]`. */
const DIRECTIVE = /\\?(?:(?:ifn?def|ifeval|endif)::[^\s[]*|include::[^\s[][^[]*)\[.*\]$/;

/** How a line of each kind starts. The first that fits wins, and none may have a group. */
const STARTS: [Kind, RegExp][] = [
  ["continuation", /\+$/],
  ["comment", /\/\/(?!\/)/],
  ["delimiter", DELIMITER],
  ["attributes", ATTRIBUTES],
  ["entry", ENTRY],
  ["title", /\.\.?[^ \t\u00a0.]/],
  ["heading", /(?:={1,6}|#{1,6})[ \t\u00a0]/],
  ["break", BREAK_LINE],
  ["item", ITEM],
  ["macro", BLOCK_MACRO],
  ["directive", DIRECTIVE],
];

// These two are sticky, as QuickJS would try a `^` at every character.
/** Most lines start with a word, and no other kind does. */
const PROSE = /[ \t]*[a-zA-Z]+[ ,]/y;
const START = new RegExp(STARTS.map(([, start]) => `(${start.source})`).join("|"), "y");
const TERM_END = /(?::{2,4}|;;)(?=[ \t\u00a0]|$)/;

export function kindOf(text: string): Kind {
  if (text === "") return "blank";
  PROSE.lastIndex = 0;
  if (PROSE.test(text)) return "text";
  START.lastIndex = 0;
  const match = START.exec(text);
  return (match && STARTS[match.indexOf(match[0], 1) - 1]?.[0]) ?? "text";
}

/** What makes a line an item of a list. */
export interface Marker {
  family: "bullet" | "number" | "callout" | "term";
  /** The same for all items of one list: `*`, `::` or, for any of `1.` to `99.`, `1.`. */
  key: string;
  /** The marker as typed, or the term. */
  label: string;
  text: string;
}

/** A heading or a title may hold `:: `. Where it cannot be one of those, it is a term. */
export function markerOf(text: string, kind: Kind): Marker | undefined {
  if (kind === "blank" || kind === "delimiter" || kind === "comment") return undefined;
  if (kind === "item") return itemMarker(text.trimStart());
  if (!text.includes("::") && !text.includes(";;")) return undefined;
  const end = TERM_END.exec(text);
  const label = end && text.slice(0, end.index).trim();
  if (!label) return undefined;
  return { family: "term", key: end[0], label, text: afterMarker(text, end.index + end[0].length) };
}

function itemMarker(line: string): Marker {
  const label = line.slice(0, line.search(/\s/));
  const text = afterMarker(line, label.length);
  const sign = label.charAt(0);
  if ("-*\u2022".includes(sign)) return { family: "bullet", key: label, label, text };
  if (sign === "<") return { family: "callout", key: "<1>", label, text };
  return { family: "number", key: numberKey(label), label, text };
}

/** No-break spaces after a plain one are the author's own indentation. */
function afterMarker(line: string, at: number): string {
  let start = at;
  while (line[start] === " " || line[start] === "\t") start++;
  return start > at ? line.slice(start) : line.slice(at).trimStart();
}

function numberKey(label: string): string {
  if (label.startsWith(".")) return label;
  if (/^\d/.test(label)) return "1.";
  const key = label.endsWith(")") ? "i)" : "a.";
  return label === label.toLowerCase() ? key : key.toUpperCase();
}
