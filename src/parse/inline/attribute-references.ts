import { type Place, quote, type SourceLine } from "../../diagnostics/report.js";
import type { Context, Pass } from "../contracts/context.js";
import type { Draft } from "../draft/draft.js";
import { CHARACTER_REFERENCE, characterOf } from "../draft/entities.js";
import type { Parts } from "../draft/formatted-values.js";
import { type Mark, symbol } from "../draft/marks.js";
import { rewrite } from "../draft/search.js";
import { REFERENCE } from "../read/attributes.js";
import { UNPROVIDED } from "../read/ignored-attributes.js";
import { withTagsPassed } from "./passthroughs.js";

const AROUND_CHARACTER_REFERENCES = new RegExp(`(${CHARACTER_REFERENCE.source})`);

/** `{set:name!}`. */
const UNSETTING = /(?<!\\)\{set:[\w-]+!\}/;

export const ATTRIBUTE_REFERENCES: Pass = { triggers: ["{"], apply: applyAttributes };

function applyAttributes(draft: Draft, context: Context): void {
  const { attributes } = context;
  const mode = attributes.get("attribute-missing");
  if (mode === "drop-line" || draft.text.includes("!}")) {
    rewrite(draft, /.+\n?/g, ({ index, 0: line }) => {
      const unsets = attributes.get("attribute-undefined") !== "drop" && UNSETTING.test(line);
      // The dropped line still takes effect.
      if (unsets) attributes.expand(line, draft.firstLine);
      if (unsets || attributes.dropsLine(line)) draft.remove(index, line.length);
      return undefined;
    });
  }

  rewrite(draft, REFERENCE, ({ index: start, 0: reference, 1: before, 2: name = "", 3: after }) => {
    const end = start + reference.length;
    if (before || after) {
      draft.replace(start, end, `{${name}}`);
      return end;
    }
    const value = attributes.resolve(name, draft.firstLine);
    if (value === "") context.watcher?.emptyAttribute(name, draft.placeOf(start));
    if (value !== undefined) insert(draft, start, end, partsOf(name.toLowerCase(), value, context, draft.firstLine));
    else if (mode === "drop") draft.replace(start, end);
    else if (mode === "warn" || UNPROVIDED.test(name)) warnUndefined(context, name, draft.placeOf(start));
    else context.watcher?.missingAttribute(name, draft.placeOf(start), draft.isLiteralAt(start));
    return end;
  });
}

export function warnUndefined({ report }: Context, name: string, at: Place): void {
  const advice = `set it, or write \\{${name}} to print the braces`;
  report.warn("undefined-attribute", `the attribute ${quote(name)} is not set; ${advice}`, at);
}

/** A value with the markup that it was given. */
function partsOf(name: string, value: string, context: Context, line: SourceLine): Parts {
  const formatted = context.formattedValues.get(name);
  if (formatted?.plain !== value) return context.attributes.isRaw(name) ? withTagsPassed(value, context) : [value];
  context.spend("expansion", formatted.parts.length, line);
  return formatted.parts;
}

function insert(draft: Draft, start: number, end: number, parts: Parts): void {
  draft.replace(start, end);
  for (const part of parts.flatMap(withCharacters)) draft.replace(end, end, part);
}

function withCharacters(part: string | Mark): Parts {
  if (typeof part !== "string" || !part.includes("&")) return [part];
  return part.split(AROUND_CHARACTER_REFERENCES).map((piece, index) => {
    const character = index % 2 === 1 ? characterOf(piece) : undefined;
    return character ? symbol(character) : piece;
  });
}
