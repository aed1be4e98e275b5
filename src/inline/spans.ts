import { isSpace, isWordCharacter } from "../characters.js";

/** A pair of delimiters, and where they count. */
export interface Form {
  open: string;
  close: string;
  /** A "constrained" span touches no word outside and no space inside; a "tight" one holds no space. */
  fit: "anywhere" | "constrained" | "tight";
  /** Besides word characters, what a constrained opener may not follow. */
  notAfter: string;
  /** Besides word characters, what a constrained closer may not precede. */
  notBefore: string;
  /** Besides white space, what the content may not start with. */
  notFirst: string;
}

export interface Span {
  form: Form;
  /** Before the opener there may be a `[role]`, which then starts the span. */
  start: number;
  opener: number;
  closer: number;
  end: number;
  escaped: boolean;
}

/** The leftmost opener takes the nearest valid closer. */
export function findSpans(text: string, form: Form): Span[] {
  const search: Search = { text, form, done: 0, noCloserFrom: text.length };
  const spans: Span[] = [];
  const roles = text.includes("]") ? findRoles(text, form.open) : [];
  for (let opener = text.indexOf(form.open); opener >= 0; ) {
    let span: Span | undefined;
    while (!span && roles.length > 0 && (roles.at(-1) as Role).start < opener) {
      const role = roles.pop() as Role;
      if (role.start >= search.done) span = tryOpener(search, role.start, role.end);
    }
    span ??= tryOpener(search, opener, opener);
    if (span) {
      spans.push(span);
      search.done = span.end;
    }
    opener = text.indexOf(form.open, span ? span.end : opener + 1);
  }
  return spans;
}

interface Search {
  text: string;
  form: Form;
  /** The end of the last span. */
  done: number;
  /** A closer is valid or not whatever its opener, so a failed search is never repeated. */
  noCloserFrom: number;
}

interface Role {
  start: number;
  end: number;
}

function tryOpener(search: Search, start: number, opener: number): Span | undefined {
  const { text, form } = search;
  const content = opener + form.open.length;
  if (content >= search.noCloserFrom || text[content] === form.notFirst) return undefined;
  if (form.fit !== "anywhere" && isSpace(text, content)) return undefined;
  if (form.fit === "constrained" && !mayOpen(text, start, search.done, form)) return undefined;
  const closer = findCloser(text, content + 1, form);
  if (closer < 0) search.noCloserFrom = content;
  if (closer < 0 || (form.fit === "tight" && /\s/.test(text.slice(content, closer)))) return undefined;
  return {
    form,
    start,
    opener,
    closer,
    end: closer + form.close.length,
    escaped: start > 0 && text[start - 1] === "\\",
  };
}

/** The brackets that touch an opener, last first. */
function findRoles(text: string, open: string): Role[] {
  if (!text.includes(`]${open}`)) return [];
  return Array.from(text.matchAll(/\[[^[\]]+\]/g), ({ index, 0: role }) => ({ start: index, end: index + role.length }))
    .filter(({ end }) => text.startsWith(open, end))
    .reverse();
}

function mayOpen(text: string, start: number, previousEnd: number, form: Form): boolean {
  if (start === 0) return true;
  return start > previousEnd && !isWordCharacter(text, start - 1) && !form.notAfter.includes(text.charAt(start - 1));
}

function findCloser(text: string, from: number, { close, fit, notBefore }: Form): number {
  let at = text.indexOf(close, from);
  for (; at >= 0 && fit === "constrained"; at = text.indexOf(close, at + 1)) {
    const after = at + close.length;
    if (isSpace(text, at - 1)) continue;
    if (after === text.length || !(isWordCharacter(text, after) || notBefore.includes(text.charAt(after)))) break;
  }
  return at;
}
