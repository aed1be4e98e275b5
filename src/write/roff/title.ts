// The line that gives a page its header and footer.
import type { Header } from "../../tree/blocks.js";
import { argument, escapeText } from "./escape.js";
import { widthOf } from "./width.js";

const TITLE_WIDTH = 78;
/** The formatters' own title for section 1, and about as long as the others. */
const DEFAULT_MANUAL = "General Commands Manual";

export function titleLines({ runningTitle, section, date, source: whole, manual }: Header): string[] {
  const name = runningTitle.toUpperCase();
  // The date stands in the middle of the footer. If the source would run under it, its name gives way first.
  const footerFor = (text: string): number => (date ? 2 * (widthOf(text) + 1) + widthOf(date) : 0);
  const repeatsName = whole.toUpperCase().startsWith(`${name} `);
  const source = repeatsName && footerFor(whole) > TITLE_WIDTH ? whole.slice(name.length + 1) : whole;
  // mandoc cannot read a date whose hyphens are escaped.
  const fields = [name, section, date, source, manual].map((field, index) =>
    index === 2 ? escapeText(field).replaceAll("\\-", "-") : escapeText(field),
  );
  const args = fields.map(argument);
  const lines: string[] = [];

  // groff 1.22 prints the name at both ends, over the manual's title if need be. So that title gives way first.
  const bothNames = 2 * (widthOf(`${name}(${section})`) + 1);
  const needed = bothNames + widthOf(manual || DEFAULT_MANUAL);
  if (needed > TITLE_WIDTH) args[4] = manual ? '"\\*[Ma\\n[Ma]]"' : "\\&";
  const least = Math.max(bothNames, footerFor(source));
  if (least > TITLE_WIDTH || (needed > TITLE_WIDTH && manual)) lines.push(...widenedTo(least));
  if (needed > TITLE_WIDTH && manual) lines.push(...shownFrom(needed, fields[4] ?? ""));

  // With no title for the manual, the formatter supplies that of the section.
  while (args.length > 3 && args.at(-1) === '""') args.pop();
  return [...lines, `.TH ${args.join(" ")}`];
}

// These two compute where a condition would be plainer, since po4a stops at `.if`.

/** The header's length is the one that man gave, or else the device's usual one, and at least `columns`. */
function widenedTo(columns: number): string[] {
  return [".nr LT +0", `.nr LT \\n[LT]=0*(${TITLE_WIDTH}n>?6.5i)+\\n[LT]>?${columns}n`];
}

/** The register Ma chooses between no text and the title. */
function shownFrom(columns: number, title: string): string[] {
  return [`.nr Ma \\n[LT]>=${columns}n`, ".ds Ma0 \\&", `.ds Ma1 \\&${title.replaceAll("\n", " ")}`];
}
