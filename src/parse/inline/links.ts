import type { Place } from "../../diagnostics/report.js";
import type { Link } from "../../tree/inline.js";
import { nodeOf, plainText, targetOf } from "../../tree/text.js";
import type { Context, Pass } from "../contracts/context.js";
import type { Draft } from "../draft/draft.js";
import { STAND_IN } from "../draft/edits.js";
import { elementMark } from "../draft/marks.js";
import { CLOSING_BRACKET, finder, rewrite } from "../draft/search.js";
import { parseAttributeList } from "../read/attribute-list.js";
import { putLabelled } from "./macro-syntax.js";

const HEAD = /link:|mailto:|(?:https?|file|ftp|irc):\/\//g;
const STOP = new RegExp(`[>${STAND_IN}]`, "g");

/** A space, a bracket, a quote, a dash, an arrow or East Asian text. */
const BEFORE_URL = /[\s<>()[\];"'&\u00a0-\u00bf\u2000-\uffff]/;
/** The attributes that a link or reference may have, as in `,window=_blank`. Any other `=` is text. */
const ATTRIBUTE = /(?:^|, *)(?:id|role|title|window|opts|options|rel|target|xrefstyle|subject|body) *=/;
/** `"a, b"` or `'a=b'`, before a comma or the end. */
const QUOTED = /^(?:"(?:[^"\\]|\\.)*"|'[^']*')(?= *(?:,|$))/s;

/** The `@example.org` of a mail address, and the name before it. */
const MAIL_HOST = /@(?<=\w[\w.%+-]{0,63}@)[a-z\d][\w.-]{0,200}\.[a-z]{2,5}\b/gi;
const MAIL_NAME = /\w[\w.%+-]*$/;
/** What follows the `<<` of `<<address,text>>`. */
const REST_OF_REFERENCE = /^[^\s,>]*,[^>]*>>/;

export const LINKS: Pass = { triggers: ["link:", "mailto:", "://"], apply: applyLinks };
export const MAIL_ADDRESSES: Pass = { triggers: ["@"], apply: applyMailAddresses };

function applyMailAddresses(draft: Draft, context: Context): void {
  const { text } = draft;
  let done = 0;
  rewrite(draft, MAIL_HOST, ({ index: at, 0: host }) => {
    const start = at - (MAIL_NAME.exec(text.slice(Math.max(done, at - 64), at))?.[0].length ?? 0);
    done = at + host.length;
    if (text[start - 1] === "\\") draft.remove(start - 1, 1);
    // As in ssh://me@example.org, it may be a part of something else.
    else if (start < at && !/[:/]/.test(text.charAt(start - 1)))
      draft.replace(start, done, elementMark(linkTo(`mailto:${text.slice(start, done)}`, context)));
    return done;
  });
}

function applyLinks(draft: Draft, context: Context): void {
  const { text } = draft;
  const findTargetEnd = finder(text, /[\s[\]]/g);
  const findStop = finder(text, STOP);
  const findClose = finder(text, CLOSING_BRACKET);
  rewrite(draft, HEAD, ({ index: start, 0: head }) => {
    const isUrl = head.endsWith("/");
    const escaped = text[start - 1] === "\\";
    if (isUrl && text.endsWith("<<", start) && REST_OF_REFERENCE.test(text.slice(start, start + 500))) return undefined;
    if (isUrl && text.endsWith("\\<", start)) draft.remove(start - 2, 1);
    if (isUrl && !mayPrecedeUrl(draft, start - (escaped ? 2 : 1))) return undefined;
    const rest = start + head.length;
    const open = findTargetEnd(rest);
    const close = text[open] === "[" && open > rest && text[rest] !== ":" ? findClose(open) : Infinity;
    if (close === Infinity && !isUrl) return undefined;

    const end = close === Infinity ? bareUrlEnd(draft, rest, Math.min(open, text.length), findStop) : close + 1;
    if (escaped) draft.remove(start - 1, 1);
    else if (close === Infinity) draft.replace(start, end, elementMark(linkTo(draft.plain(start, end), context)));
    else writeLink(draft, context, head, start, open, close);
    return end;
  });
}

function linkTo(address: string, { attributes, dialect }: Context): Link {
  const hidesAddress = dialect?.hidesAddress(address) === true;
  return { kind: "link", address, label: [], hidesScheme: attributes.has("hide-uri-scheme"), hidesAddress };
}

function mayPrecedeUrl(draft: Draft, at: number): boolean {
  const mark = draft.markAt(at);
  if (mark && mark.kind !== "symbol") return mark.kind === "open";
  return at < 0 || BEFORE_URL.test(mark ? mark.text.slice(-1) : draft.text.charAt(at));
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
  const link = linkTo(draft.plain(head === "link:" ? start + head.length : start, open) + query, context);
  // A final caret asks a browser for a new window.
  const hasCaret = to > from && content[to - 1] === "^";
  if (hasCaret) link.window = "_blank";
  if (to < content.length) addAttributes(draft, context, link, start, draft.plain(open + 1 + to, close));
  if (context.watcher && /^#./.test(link.address)) noteLocalLink(context, link.address.slice(1), draft.placeOf(start));
  const [labelStart, labelEnd] = [open + 1 + from, open + 1 + to - (hasCaret ? 1 : 0)];
  const label = draft.plain(labelStart, labelEnd);
  const hasOwnText = label.trim() !== "" && label !== plainText([nodeOf(link)]);
  putLabelled(draft, link, [start, close + 1], [labelStart, hasOwnText ? labelEnd : labelStart]);
}

/** It is checked like a reference with a text of its own. */
function noteLocalLink({ catalog, report }: Context, id: string, place: Place): void {
  const target = targetOf(id);
  const checked = !report.ignores("broken-reference");
  catalog.references.push({ target, place, titles: [], needsTitle: false, checked, mayBeFile: false });
}

function addAttributes(draft: Draft, { catalog }: Context, link: Link, start: number, list: string): void {
  const { named } = parseAttributeList(list.replace(/^["']/, ""));
  Object.assign(link, {
    roles: named.get("role"),
    title: named.get("title"),
    window: named.get("window") ?? link.window,
  });
  const id = named.get("id");
  if (!id) return;
  catalog.addAnchor(id, undefined);
  draft.replace(start, start, elementMark({ kind: "anchor", id }));
}

/** `rest` follows the text in `mailto:address[text,subject,body]`. */
function mailQuery(rest: string): string {
  const [, subject, body] = parseAttributeList(rest.replace(/^"/, "")).positional.map((part) =>
    part.replace(/[ &#?%+]/g, encodeURIComponent),
  );
  return (subject ? `?subject=${subject}` : "") + (subject && body ? `&body=${body}` : "");
}

/** Where the text is, in brackets that may also hold attributes or a mail's subject. */
export function labelRange(content: string, isMail = false): [number, number] {
  const quoted = (isMail ? /[,=]/ : /=/).test(content) && QUOTED.exec(content)?.[0];
  const after = quoted ? content.slice(quoted.length).trim() : "";
  if (quoted && (isMail || after === "" || after.search(ATTRIBUTE) === 0)) return [1, quoted.length - 1];
  const rest = isMail && content.includes(",") ? content.indexOf(",") : content.search(ATTRIBUTE);
  return [0, rest < 0 ? content.length : rest];
}
