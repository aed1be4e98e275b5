// The Texinfo-like inline markup of a .cli file.
import { quote, type Report } from "../../diagnostics/report.js";
import type { Line } from "../../parse/read/lines.js";
import { BOLD, ITALIC, ROMAN, type Run } from "../../tree/inline.js";
import { run, styled, withStyle } from "../../tree/text.js";

/** `@program`, `@var{`, a lone sign, or text. The group holds the tag. */
const TOKEN = /@program\b(?:\{\})?|@([a-z]+)\{|[@{}]|[^@{}]+/g;

export interface Scope {
  program: string;
  report: Report;
}

const TAGS = new Map<string, { style: number; quote: string }>([
  ...["strong", "command", "option"].map((name) => [name, { style: BOLD, quote: "" }] as const),
  ...["emph", "var", "env", "file"].map((name) => [name, { style: ITALIC, quote: "" }] as const),
  ["asis", { style: ROMAN, quote: "" }],
  ["code", { style: ROMAN, quote: "'" }],
  ["samp", { style: ROMAN, quote: '"' }],
]);

/** Wraps text as a tag does. An unknown tag gets a warning, and leaves its text as it is. */
export function tagged(name: string, text: Run[], line: Line, { report }: Scope): Run[] {
  const { style, quote: mark } = tagOf(name, line, 1, report);
  return withStyle([...styled(mark), ...text, ...styled(mark)], style);
}

function tagOf(name: string, line: Line, column: number, report: Report): { style: number; quote: string } {
  const tag = TAGS.get(name);
  if (!tag)
    report.warn("unknown-macro", `there is no tag ${quote(`@${name}`)}; its text prints plain`, { line, column });
  return tag ?? { style: ROMAN, quote: "" };
}

export function parseMarkup(lines: Line[], { program, report }: Scope): Run[] {
  const runs: Run[] = [];
  const open: { outerStyle: number; closer: string; line: Line; column: number }[] = [];
  let style = ROMAN;
  const add = (text: string, extra = ROMAN): number => runs.push(run(text, style | extra));

  for (const line of lines) {
    if (line !== lines[0]) add("\n");
    for (const { index, 0: token, 1: name } of line.text.matchAll(TOKEN)) {
      if (name || (token === "{" && open.length > 0)) {
        const tag = name ? tagOf(name, line, index + 1, report) : undefined;
        add(tag?.quote ?? "{");
        open.push({ outerStyle: style, closer: tag?.quote ?? "}", line, column: index + 1 });
        style |= tag?.style ?? ROMAN;
      } else if (token === "}" && open.length > 0) {
        const { outerStyle = ROMAN, closer = "" } = open.pop() ?? {};
        style = outerStyle;
        add(closer);
      } else if (token.startsWith("@program")) {
        add(program, BOLD);
      } else {
        add(token);
      }
    }
  }
  if (open[0]) report.error("cli-file", "this tag is never closed; add } before the paragraph ends", open[0]);
  return runs;
}
