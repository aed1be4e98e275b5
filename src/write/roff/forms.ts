// A paragraph with the role `synopsis`: each of its lines is one way to call a program.

import { type Inline, ROMAN, type Run } from "../../tree/inline.js";
import { plainText, run, splitAtBreaks } from "../../tree/text.js";
import { fillLines } from "./fill.js";
import { runsOf } from "./looks.js";
import { INDENT, type Output } from "./output.js";

/** The space in `-o FILE` or `--level {a,b}`, but not in `-a | -b`. */
const BEFORE_VALUE = /(?<=(?<![\w-])--?\w[\w-]{0,60}) (?=[^\s|[(-])/g;

/** Each form wraps with a hanging indent, and never between an option and its value. */
export function writeForms(output: Output, text: Inline): void {
  const forms = splitAtBreaks(runsOf(text)).map((form) => fillLines(tied(form), output.widthLess(INDENT), ROMAN));
  const lines = forms.filter(Boolean).map((form) => `.ti -${INDENT}n\n${form}`);
  if (lines.length === 0) return;
  output.startBlock();
  output.indented(INDENT, () => output.lines.push(lines.join("\n")));
}

function tied(runs: Run[]): Run[] {
  const text = plainText(runs).replace(BEFORE_VALUE, "\u00a0");
  let end = 0;
  return runs.map(({ text: { length }, style }) => {
    end += length;
    return run(text.slice(end - length, end), style);
  });
}
