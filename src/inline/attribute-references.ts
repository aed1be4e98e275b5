import { type Place, quote } from "../diagnostics/report.js";
import { REFERENCE } from "../read/attributes.js";
import type { Context } from "./context.js";
import { type Draft, symbol } from "./draft.js";
import { CHARACTER_REFERENCE, characterOf } from "./entities.js";
import type { Pass } from "./passes.js";
import { rewrite } from "./search.js";

const AROUND_CHARACTER_REFERENCES = new RegExp(`(${CHARACTER_REFERENCE.source})`);

export const ATTRIBUTE_REFERENCES: Pass = { trigger: /\{/, apply: applyAttributes };

function applyAttributes(draft: Draft, context: Context): void {
  const { attributes } = context;
  const mode = attributes.get("attribute-missing");
  if (mode === "drop-line") dropIncompleteLines(draft, context);

  rewrite(draft, REFERENCE, ({ index: start, 0: reference, 1: before, 2: name = "", 3: after }) => {
    const end = start + reference.length;
    if (before || after) {
      draft.replace(start, end, `{${name}}`);
      return end;
    }
    const value = attributes.resolve(name, draft.firstLine);
    const formatted = attributes.formattedValue(name.toLowerCase());
    if (formatted) draft.replace(start, end, { kind: "nodes", nodes: formatted });
    else if (value !== undefined) insertValue(draft, start, end, value);
    else if (mode === "drop") draft.replace(start, end);
    else if (mode === "warn") warnUndefined(context, name, draft.placeOf(start));
    else context.watcher?.missingAttribute(name, draft.placeOf(start));
    return end;
  });
}

export function warnUndefined({ report }: Context, name: string, at: Place): void {
  const advice = `set it, or write \\{${name}} to print the braces`;
  report.warn("undefined-attribute", `the attribute ${quote(name)} is not set; ${advice}`, at);
}

function insertValue(draft: Draft, start: number, end: number, value: string): void {
  draft.replace(start, end);
  for (const [index, part] of value.split(AROUND_CHARACTER_REFERENCES).entries()) {
    const character = index % 2 === 1 ? characterOf(part) : undefined;
    draft.replace(end, end, character ? symbol(character) : part);
  }
}

function dropIncompleteLines(draft: Draft, { attributes }: Context): void {
  const isMissing = ([, before, name = "", after]: string[]): boolean =>
    !before && !after && !name.includes(":") && attributes.lookUp(name.toLowerCase()) === undefined;
  rewrite(draft, /.+\n?/g, ({ index, 0: line }) => {
    REFERENCE.lastIndex = 0;
    if ([...line.matchAll(REFERENCE)].some(isMissing)) draft.remove(index, line.length);
    return undefined;
  });
}
