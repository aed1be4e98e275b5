// Python's regular expressions, as JavaScript's.

import { LIMITS } from "../../diagnostics/limits.js";
import { quote, type Report, type SourceLine } from "../../diagnostics/report.js";
import { matchesIn } from "../draft/search.js";

/** `(?P<`, `(?P=name)`, a comment, a character class, an escape, or a character that AsciiDoc.py has encoded by then. */
const TOKEN = /\(\?P<|\(\?P=(\w+)\)|\(\?#[^)]*\)|\[\^?\]?(?:\\.|[^\]\\])*\]|\\.|&(?:lt|gt|amp);|\s/g;
const FLAGS = /\(\?([aiLmsux]+)\)/g;
const SPELLINGS: Record<string, string> = {
  "(?P<": "(?<",
  "\\A": "(?<![^])",
  "\\Z": "(?![^])",
  "&lt;": "<",
  "&gt;": ">",
  "&amp;": "&",
};

export function pythonPattern(pattern: string, report: Report, line: SourceLine): RegExp {
  if (pattern.length > LIMITS.pattern) report.refuse("limit", `a pattern may have ${LIMITS.pattern} characters`, line);
  const flags = Array.from(matchesIn(pattern, FLAGS), ([, letters]) => letters).join("");
  const source = pattern.replace(FLAGS, "").replace(TOKEN, (token, name: string | undefined) => {
    if (name) return `\\k<${name}>`;
    if (token.startsWith("(?#") || (flags.includes("x") && token.trim() === "")) return "";
    return SPELLINGS[token] ?? token.replace(/^(\[\^?)\]/, "$1\\]");
  });
  try {
    const compiled = new RegExp(source, `dg${[..."ims"].filter((flag) => flags.includes(flag)).join("")}`);
    // Some faults show only at the first use.
    compiled.test("");
    return compiled;
  } catch (error) {
    const reason = (error as Error).message.split(": ").at(-1)?.toLowerCase();
    return report.refuse("conf", `${quote(pattern)} is no regular expression that asciiman reads: ${reason}`, line);
  }
}

/** Stands for a part of a pattern that need not match as it is typed. */
const GAP = ".";
const ESCAPE_OR_CLASS = /\\(?:k<\w+>|[xuc]\w{1,4}|\d+|.)|\[(?:\\.|[^\]\\])*\]/gs;
/** Groups: its kind, its content, and a quantifier that lets it be absent. */
const INNERMOST_GROUP = /\((\?(?:<?[=!]|<\w+>|:))?([^()]*)\)([?*{]?)/;

/** Text that every match holds, or none if that is not plain to see. Looking for it is far quicker than a match. */
export function neededText({ source, ignoreCase }: RegExp): string {
  let rest = source.replace(ESCAPE_OR_CLASS, GAP);
  for (let before = ""; before !== rest; ) {
    before = rest;
    rest = rest.replace(INNERMOST_GROUP, (_, kind = "", content: string, optional: string) =>
      optional || /[=!]/.test(kind) || /^\?|\|/.test(content) ? GAP + optional : content || GAP,
    );
  }
  if (ignoreCase || rest.includes("|")) return "";
  const runs = rest.split(/.?(?:[?*]|\{[^}]*\}?)|[.+^$]/);
  return runs.reduce((longest, run) => (run.length > longest.length ? run : longest));
}
