// References that choose their text, such as {name=default} and {name?text}.

import { type Place, quote, type Report, type SourceLine } from "../../diagnostics/report.js";
import type { Pass } from "../contracts/context.js";
import { matchesIn } from "../draft/search.js";
import { areSet } from "../read/attributes.js";
import type { ReadContext } from "../read/context.js";
import { pythonPattern } from "./patterns.js";

export interface Scope {
  context: ReadContext;
  lookUp(name: string): string | undefined;
  line: SourceLine;
}

/** `{a,b?`, `{a+b#` or `{sys:`. Groups: the names and the operator, or else the command. */
const OPENER = /\{(?<!\\\{)(?:(\w[\w,+-]*)([=?!#%@$])|(sys[23]?|eval3?|include):)/g;

/** Text that takes the place of a range. */
interface Change {
  start: number;
  end: number;
  text: string;
}

export const CONDITIONAL_REFERENCES: Pass = {
  triggers: ["{"],
  apply(draft, context) {
    const scope = { context, lookUp: (name: string) => context.attributes.lookUp(name), line: draft.firstLine };
    for (const { start, end, text } of changesIn(draft.text, scope, (at) => draft.placeOf(at)))
      draft.replace(start, end, text);
    draft.commit();
  },
};

export function withConditionals(text: string, scope: Scope): string {
  if (!text.includes("{")) return text;
  let result = "";
  let done = 0;
  const placeOf = (at: number): Place => ({
    line: scope.line,
    column: Math.max(0, scope.line.text.indexOf(text.slice(at, at + 9))) + 1,
  });
  for (const change of changesIn(text, scope, placeOf)) {
    result += text.slice(done, change.start) + change.text;
    done = change.end;
  }
  return result + text.slice(done);
}

export function warnNotRun(report: Report, what: string, at: SourceLine | Place): void {
  report.warn("not-run", `${quote(what)} is not run, as asciiman runs nothing; the text prints as it is`, at);
}

/** From left to right. A chosen text stays where it is, so that its markup and its own references still work. */
function changesIn(text: string, scope: Scope, placeOf: (at: number) => Place): Change[] {
  const openers = matchesIn(text, OPENER);
  if (openers.length === 0) return [];
  const closers = closingBraces(text);
  const changes: Change[] = [];
  let skipped = 0;
  for (const { index: start, 0: head, 1: names = "", 2: operator = "", 3: command } of openers) {
    const close = closers.get(start);
    if (close === undefined || start < skipped) continue;
    if (command) {
      warnNotRun(scope.context.report, text.slice(start, close + 1), placeOf(start));
      skipped = close;
      continue;
    }
    const from = start + head.length;
    const choice = choose(names, operator, text.slice(from, close), scope);
    if (choice === "drop line") {
      const lineStart = text.lastIndexOf("\n", start) + 1;
      skipped = text.indexOf("\n", close) + 1 || text.length;
      changes.push({ start: lineStart, end: skipped, text: "" });
    } else if ("value" in choice) {
      scope.context.spend("expansion", choice.value.length, scope.line);
      changes.push({ start, end: close + 1, text: choice.value });
      skipped = close;
    } else {
      changes.push({ start, end: from, text: "" }, { start: close, end: close + 1, text: "" });
    }
  }
  // A dropped line takes the other changes in it along.
  let done = 0;
  return changes
    .sort((a, b) => a.start - b.start || b.end - a.end)
    .filter(({ start, end }) => {
      if (start < done) return false;
      done = end;
      return true;
    });
}

function closingBraces(text: string): Map<number, number> {
  const closers = new Map<number, number>();
  const open: number[] = [];
  for (const { index, 0: sign } of matchesIn(text, /[{}\n]/g)) {
    if (sign === "\n") open.length = 0;
    else if (text[index - 1] === "\\") continue;
    else if (sign === "{") open.push(index);
    else closers.set(open.pop() ?? -1, index);
  }
  return closers;
}

type Choice = "drop line" | { value: string } | { keepsText: true };

function choose(names: string, operator: string, text: string, scope: Scope): Choice {
  const isSet = (name: string): boolean => scope.lookUp(name.toLowerCase()) !== undefined;
  const isDefined = areSet(names, isSet);
  const value = scope.lookUp(names.toLowerCase()) ?? "";
  if (operator === "@" || operator === "$")
    return isDefined ? chooseByPattern(value, operator, text, scope) : "drop line";
  if (isDefined === (operator === "?" || operator === "#")) return { keepsText: true };
  if (operator === "#" || operator === "%") return "drop line";
  return { value: operator === "=" ? value : "" };
}

/** `{name@pattern:if it matches:if not}`. With `$`, a missing text drops the line. */
function chooseByPattern(value: string, operator: string, text: string, { context, line }: Scope): Choice {
  const [pattern = "", matching = "", other] = text.split(/(?<!\\):/).map((part) => part.replaceAll("\\:", ":"));
  // A document must not choose how long a match takes.
  if (context.options.safe) context.report.refuse("unsafe", "safe mode matches no pattern of a reference", line);
  const matches = pythonPattern(`^(?:${pattern})$`, context.report, line).test(value);
  if (operator === "$" && (matches ? matching === "" && other !== undefined : other === undefined)) return "drop line";
  return { value: matches ? matching : (other ?? "") };
}
