// The line that gives a page its header and footer.
import type { Header } from "../tree/blocks.js";
import { argument, escapeText } from "./escape.js";
import { widthOf } from "./width.js";

const TITLE_WIDTH = 78;
/** The formatters' own title for section 1, and about as long as the others. */
const DEFAULT_MANUAL = "General Commands Manual";

export function titleLines({ runningTitle, section, date, source, manual }: Header): string[] {
  const name = runningTitle.toUpperCase();
  // mandoc cannot read a date whose hyphens are escaped.
  const fields = [name, section, date, source, manual].map((field, index) =>
    index === 2 ? escapeText(field).replaceAll("\\-", "-") : escapeText(field),
  );
  const args = fields.map(argument);
  const lines: string[] = [];

  // groff 1.22 prints the name at both ends, over the manual's title if need be. So that title gives way first.
  const bothNames = 2 * (widthOf(`${name}(${section})`) + 1);
  const needed = bothNames + widthOf(manual || DEFAULT_MANUAL);
  if (needed > TITLE_WIDTH) {
    if (manual)
      lines.push(".ds Ma \\&", `.if r LT .if \\n[LT]>=${needed}n .ds Ma \\&${fields[4]?.replaceAll("\n", " ")}`);
    args[4] = manual ? '"\\*(Ma"' : "\\&";
  }
  if (bothNames > TITLE_WIDTH) lines.push(".if n .if !r LT .nr LT 0", `.if n .nr LT \\n[LT]>?${bothNames}n`);

  // With no title for the manual, the formatter supplies that of the section.
  while (args.length > 3 && args.at(-1) === '""') args.pop();
  return [...lines, `.TH ${args.join(" ")}`];
}
