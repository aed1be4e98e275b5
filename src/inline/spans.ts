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
  notFirst?: string;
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
  const spans: Span[] = [];
  // A closer is valid or not whatever its opener, so a failed search is never repeated.
  let noCloserFrom = Infinity;
  let done = 0;

  const tryOpener = (start: number, opener: number): Span | undefined => {
    const content = opener + form.open.length;
    if (content >= noCloserFrom || (form.fit !== "anywhere" && isSpace(text, content))) return undefined;
    if (form.notFirst && text[content] === form.notFirst) return undefined;
    if (form.fit === "constrained" && !mayOpen(text, start, done, form)) return undefined;
    const closer = findCloser(text, content + 1, form);
    if (closer < 0) noCloserFrom = content;
    if (closer < 0 || (form.fit === "tight" && /\s/.test(text.slice(content, closer)))) return undefined;
    return { form, start, opener, closer, end: closer + form.close.length, escaped: text[start - 1] === "\\" };
  };

  const roles = text.includes(`]${form.open}`) ? findRoles(text, form.open) : [];
  for (let opener = text.indexOf(form.open); opener >= 0; ) {
    let span: Span | undefined;
    for (let role = roles.at(-1); !span && role && role.start < opener; role = roles.at(-1)) {
      roles.pop();
      if (role.start >= done) span = tryOpener(role.start, role.end);
    }
    span ??= tryOpener(opener, opener);
    if (span) {
      spans.push(span);
      done = span.end;
    }
    opener = text.indexOf(form.open, span ? done : opener + 1);
  }
  return spans;
}

/** The brackets that touch an opener, last first. */
function findRoles(text: string, open: string): { start: number; end: number }[] {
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
    if (!isSpace(text, at - 1) && !isWordCharacter(text, after) && !notBefore.includes(text[after] ?? " ")) break;
  }
  return at;
}
