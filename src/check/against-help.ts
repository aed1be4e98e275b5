// Compares the options that a page defines with those that a program's help lists.
import type { Report } from "../diagnostics/report.js";
import { isOption } from "../import/help/entries.js";
import { outlineOf } from "../import/help/outline.js";
import type { Line } from "../read/lines.js";
import type { Inline } from "../tree/inline.js";
import { plainText } from "../tree/text.js";

const OPTION = /(?<=^|[\s,|/([{])(--?)(\[(?:no-?|no|-)\]-?)?([\w?#@][\w-]*(?:\.\w+)*)/g;

export function compareWithHelp(terms: Term[], title: Line, help: string[], report: Report): void {
  const parts = outlineOf(help);
  const listed = parts.flatMap((part) => (part.kind === "entry" && isOption(part.term) ? optionsIn(part.term) : []));
  const inUsage = parts.flatMap((part) => (part.kind === "usage" ? part.lines.flatMap(optionsIn) : []));
  const accepted = new Set([...listed, ...inUsage]);

  const defined = new Set<string>();
  let lastTerm = title;
  for (const { text, line } of terms) {
    const term = plainText(text).trim();
    for (const option of isOption(term) ? optionsIn(term) : []) {
      defined.add(option);
      lastTerm = line;
      // A term such as -1 is more often a value than an option.
      if (accepted.has(option) || /^-\d+$/.test(option)) continue;
      const place = { line, column: Math.max(0, line.text.indexOf(option)) + 1 };
      report.warn("unknown-option", `the page defines ${option}, but the program's help does not list it`, place);
    }
  }
  // A usage line may bundle options, as in -abc, so it counts only where nothing else lists them.
  for (const option of new Set(listed.length > 0 ? listed : inUsage)) {
    if (defined.has(option)) continue;
    report.warn("undocumented-option", `the program has ${option}, but the page does not define it`, lastTerm);
  }
}

/** `-o FILE, --[no-]opt[=ARG]` names -o, --opt and --no-opt. */
function optionsIn(term: string): string[] {
  const bare = term.replace(/<[^<>]*>/g, "ARG").replace(/=(?:\[[^[\]]*\]|\{[^{}]*\}|\([^()]*\))/g, "=ARG");
  return [...bare.matchAll(OPTION)].flatMap(([, dashes = "", negation, name = ""]) => {
    return negation ? [dashes + name, dashes + negation.replace(/[[\]]/g, "") + name] : [dashes + name];
  });
}

export interface Term {
  text: Inline;
  line: Line;
}
