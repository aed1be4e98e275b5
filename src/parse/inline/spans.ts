import type { Context } from "../contracts/context.js";
import { isSpace, isWordCharacter } from "../draft/characters.js";
import type { Draft } from "../draft/draft.js";
import { matchesIn } from "../draft/search.js";
import type { Form, Span } from "../draft/span.js";

interface Role {
  start: number;
  end: number;
}

/** Runs one step. The leftmost opener takes the nearest valid closer. An escaped span only loses its backslash. */
export function forEachSpan<F extends Form>(
  draft: Draft,
  context: Context,
  form: F,
  visit: (draft: Draft, context: Context, span: Span<F>) => void,
): void {
  const { text } = draft;
  const { open, fit } = form;
  let next = text.indexOf(open);
  if (next < 0) return;
  const roles = text.includes("]") && text.includes(`]${open}`) ? findRoles(text, open) : undefined;
  let done = 0;
  // A closer is valid or not whatever its opener, so a failed search is never repeated.
  let noCloserFrom = text.length;

  while (next >= 0) {
    const role = roles && (roles.at(-1)?.start ?? next) < next ? roles.pop() : undefined;
    const start = role ? role.start : next;
    const opener = role ? role.end : next;
    const content = opener + open.length;
    const isCandidate = start >= done && content < noCloserFrom && mayOpen(text, form, start, content, done);
    const closer = isCandidate ? findCloser(text, content + 1, form) : -1;
    if (isCandidate && closer < 0) noCloserFrom = content;
    if (closer < 0 || (fit === "tight" && /\s/.test(text.slice(content, closer)))) {
      if (!role) next = text.indexOf(open, next + 1);
      continue;
    }

    done = closer + form.close.length;
    next = text.indexOf(open, done);
    const escaped = start > 0 && text[start - 1] === "\\";
    if (escaped) draft.remove(start - 1, 1);
    // Before the role of a constrained span, a backslash protects only the brackets.
    if (escaped && !(role && fit === "constrained")) continue;
    const span = { form, start: escaped ? opener : start, opener, closer, end: done };
    context.watcher?.span(draft, span);
    visit(draft, context, span);
  }
  draft.commit();
}

/** The brackets that touch an opener, last first. */
function findRoles(text: string, open: string): Role[] {
  return Array.from(matchesIn(text, /\[[^[\]]+\]/g), ({ index, 0: role }) => ({
    start: index,
    end: index + role.length,
  }))
    .filter(({ end }) => text.startsWith(open, end))
    .reverse();
}

function mayOpen(text: string, form: Form, start: number, content: number, previousEnd: number): boolean {
  const { fit } = form;
  if (fit === "anywhere") return true;
  if (isSpace(text, content) || text[content] === form.notFirst) return false;
  return fit === "tight" || start === 0 || (start > previousEnd && isBoundary(text, start - 1, form.notAfter));
}

function findCloser(text: string, from: number, { close, fit, notBefore }: Form): number {
  let at = text.indexOf(close, from);
  if (fit !== "constrained") return at;
  while (at >= 0 && (isSpace(text, at - 1) || !isBoundary(text, at + close.length, notBefore))) {
    at = text.indexOf(close, at + 1);
  }
  return at;
}

function isBoundary(text: string, at: number, blockers: string): boolean {
  const character = at < text.length ? (text[at] as string) : " ";
  return character === " " || !(isWordCharacter(text, at) || blockers.includes(character));
}
