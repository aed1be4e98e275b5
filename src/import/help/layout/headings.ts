import type { Heading } from "./parts.js";
import { isOption } from "./shapes.js";
import type { Place } from "./text.js";

/** These become sections of the page, and other headings subsections. */
const SECTIONS = /^(?:options|environment|files|examples?|description)$/i;
/** That of `Input options:` or `Modes: (for -m)`. */
export const COLON: RegExp = /\s?[:\uff1a](?=(?: +\(.*\))?$)/;
const LONGEST = 120;

/** The heading that a line would be. */
export function headingAt({ line, after }: Place): Heading | undefined {
  if (line.length > LONGEST) return undefined;
  const starred = /^\*(\w(?:[^*]*[^\s*])?)\*$/.exec(line)?.[1];
  const title = starred ?? line.replace(COLON, "").trim().replace(/ +/g, " ");
  // "Files:" above options is one more group of options.
  if (starred || (SECTIONS.test(title) && !(/^files/i.test(title) && isOption(after))))
    return { kind: "section", title: title.toUpperCase().replace(/^EXAMPLE$/, "EXAMPLES") };
  return /^[a-zA-Z\u00c0-\uffff]/.test(title) ? { kind: "subsection", title } : undefined;
}
