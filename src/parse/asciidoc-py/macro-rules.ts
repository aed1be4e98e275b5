// The entries of [macros].

import { quote, type Report } from "../../diagnostics/report.js";
import type { Line } from "../read/lines.js";
import { neededText, pythonPattern } from "./patterns.js";
import { warnNotRun } from "./references.js";

export interface MacroRule {
  pattern: RegExp;
  /** Empty if the pattern's own group gives the name. */
  name: string;
  /** A text without this holds no match. */
  needs: string;
  kind: "block" | "passthrough" | "inline";
  /** What earlier calls became, where their text alone decided that. Most calls on a page are repeats. */
  expansions: Map<string, string>;
}

/** `pattern=name`, `pattern=#block` or `pattern=name[substitutions]`. */
const MACRO_ENTRY = /^(.+)=([+#]?)([\w-]*)(?:\[[^=]*\])?$/;

export function addMacro(macros: Map<string, MacroRule>, line: Line, report: Report): void {
  const [, typed, sign, name = ""] = MACRO_ENTRY.exec(line.text) ?? [];
  if (typed === undefined) {
    // A pattern alone removes its macro.
    pythonPattern(line.text, report, line);
    if (!macros.delete(line.text) && !line.text.includes("(?P<")) {
      report.error("conf", `${quote(line.text)} is no macro; write pattern=name`, line);
    }
  } else if (sign === "+") {
    warnNotRun(report, line.text, line);
  } else if (name || typed.includes("(?P<name>")) {
    const pattern = pythonPattern(typed, report, line);
    const kind = sign === "#" ? "block" : typed.includes("(?P<passtext>") ? "passthrough" : "inline";
    macros.set(typed, { pattern, name, needs: neededText(pattern), kind, expansions: new Map() });
  } else {
    report.error("conf", "this macro has no name; put one after the =, or a group (?P<name>...) in the pattern", line);
  }
}
