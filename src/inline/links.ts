import { parseAttributeList } from "../read/attribute-list.js";
import type { Context } from "./context.js";
import { type Draft, elementMark } from "./draft.js";
import { STAND_IN } from "./edits.js";
import { putLabelled } from "./macro-syntax.js";
import type { Pass } from "./passes.js";
import { CLOSING_BRACKET, finder, rewrite } from "./search.js";

const HEAD = /link:|mailto:|(?:https?|file|ftp|irc):\/\//g;
const STOP = new RegExp(`[>${STAND_IN}]`, "g");

/** `\name@example.org`. */
const ESCAPED_MAIL_ADDRESS = /\\\w[\w.%+-]*@[a-z\d][\w.-]*\.[a-z]{2,5}\b/gi;

export const LINKS: Pass = { trigger: /\[|:\/\//, apply: applyLinks };
export const ESCAPED_MAIL_ADDRESSES: Pass = { trigger: /\\/, apply: unescapeMailAddresses };

function applyLinks(draft: Draft, context: Context): void {
  const { text } = draft;
  const findTargetEnd = finder(text, /[\s[\]]/g);
  const findStop = finder(text, STOP);
  const findClose = finder(text, CLOSING_BRACKET);
  rewrite(draft, HEAD, ({ index: start, 0: head }) => {
    const isUrl = head.endsWith("/");
    const escaped = text[start - 1] === "\\";
    if (isUrl && !mayPrecedeUrl(draft, start - (escaped ? 2 : 1))) return undefined;
    const rest = start + head.length;
    const open = findTargetEnd(rest);
    const close = text[open] === "[" && open > rest && text[rest] !== ":" ? findClose(open) : Infinity;
    if (close === Infinity && !isUrl) return undefined;

    const end = close === Infinity ? bareUrlEnd(draft, rest, Math.min(open, text.length), findStop) : close + 1;
    if (escaped) draft.remove(start - 1, 1);
    else if (close === Infinity)
      draft.replace(start, end, elementMark({ kind: "link", address: draft.plain(start, end), label: [] }));
    else writeLink(draft, context, head, start, open, close);
    return end;
  });
}

function mayPrecedeUrl(draft: Draft, at: number): boolean {
  return at < 0 || /[\s<>()[\];"'&]/.test(draft.text.charAt(at)) || draft.markAt(at)?.kind === "open";
}

/** An address ends at `>`, and at any mark but a symbol. */
function bareUrlEnd(draft: Draft, from: number, limit: number, findStop: (from: number) => number): number {
  let end = findStop(from);
  while (end < limit && draft.text[end] !== ">" && (draft.markAt(end)?.kind ?? "symbol") === "symbol") {
    end = findStop(end + 1);
  }
  end = Math.min(end, limit);
  while (end > from && ".,;:!?)".includes(draft.text.charAt(end - 1))) end--;
  return end;
}

function writeLink(draft: Draft, context: Context, head: string, start: number, open: number, close: number): void {
  const takesAttributes = !context.attributes.has("compat-mode");
  const content = draft.text.slice(open + 1, close);
  const [from, to] = takesAttributes ? labelRange(content, head === "mailto:") : [0, content.length];
  const query = head === "mailto:" ? mailQuery(draft.plain(open + 1 + to, close)) : "";
  const target = draft.plain(head.endsWith("/") ? start : start + head.length, open) + query;
  // A final caret only asks a browser for a new window.
  const [labelStart, labelEnd] = [open + 1 + from, open + 1 + to - (to > from && content[to - 1] === "^" ? 1 : 0)];
  const label = draft.plain(labelStart, labelEnd);
  const hasOwnText = label.trim() !== "" && label !== target;
  putLabelled(
    draft,
    { kind: "link", address: target, label: [] },
    [start, close + 1],
    [labelStart, hasOwnText ? labelEnd : labelStart],
  );
}

/** `rest` follows the text in `mailto:address[text,subject,body]`. */
function mailQuery(rest: string): string {
  const [, subject, body] = parseAttributeList(rest.replace(/^"/, "")).positional.map((part) =>
    part.replaceAll(" ", "%20"),
  );
  return (subject ? `?subject=${subject}` : "") + (subject && body ? `&body=${body}` : "");
}

/** Where the text is, in brackets that may also hold attributes or a mail's subject. */
export function labelRange(content: string, isMail = false): [number, number] {
  const rest = content.search(isMail ? /,/ : /(?:^|, ?)[\w-]+=/);
  if (rest < 0) return [0, content.length];
  const closingQuote = content.startsWith('"') ? content.indexOf('"', 1) : -1;
  return closingQuote > 0 ? [1, closingQuote] : [0, rest];
}

/** An address prints as it is, so only its escape needs attention. */
function unescapeMailAddresses(draft: Draft): void {
  rewrite(draft, ESCAPED_MAIL_ADDRESS, ({ index }) => {
    draft.remove(index, 1);
    return undefined;
  });
}
