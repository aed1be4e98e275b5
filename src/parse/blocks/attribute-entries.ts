import { parseSteps } from "../contracts/steps.js";
import { formattedValueOf } from "../draft/formatted-values.js";
import { matchesIn } from "../draft/search.js";
import { applySteps } from "../inline/inline.js";
import { ESCAPING_STEP, withTagsPassed } from "../inline/passthroughs.js";
import { normalName, REFERENCE } from "../read/attributes.js";
import { warnIfIgnored } from "../read/ignored-attributes.js";
import { type Line, passageOf } from "../read/lines.js";
import type { State } from "./state.js";

/** `:name: value`, `:name!:` or `:!name:`. */
export function readAttributeEntry(state: State, line: Line): void {
  const colon = line.text.indexOf(":", 1);
  const key = line.text.slice(1, colon);
  const { context } = state;
  const { attributes } = context;
  const name = normalName(key);
  const value = readContinuedValue(state, line.text.slice(colon + 1).trimStart());
  const [, list, passed] = (value.startsWith("pass:") && /^pass:([a-z,_]*)\[(.*)\]$/s.exec(value)) || [];

  if (context.dialect?.readEntry(key, value, line) || attributes.isLocked(name)) return;
  const usesFormatted = namesIn(value).some(
    (used) => context.formattedValues.has(used) || (attributes.isRaw(used) && attributes.get(used)?.includes("<")),
  );
  if (key.startsWith("!") || key.endsWith("!")) {
    attributes.set(name, undefined);
  } else if (passed !== undefined || usesFormatted) {
    const steps = parseSteps(passed === undefined ? "attributes" : (list ?? ""), [], context.report, line);
    const formatted = formattedValueOf(applySteps(context, passageOf(passed ?? value, line), steps));
    if (passed !== undefined && !ESCAPING_STEP.test(list ?? ""))
      formatted.parts = formatted.parts.flatMap((part) => withTagsPassed(part, context));
    attributes.set(name, formatted.plain);
    context.formattedValues.set(name, formatted);
    return;
  } else if (name === "leveloffset" && /^[+-]\d+$/.test(value)) {
    attributes.set(name, String(attributes.integer(name) + Number(value)));
  } else {
    attributes.set(name, expandNoting(state, value, line));
    warnIfIgnored(context, line, name);
  }
  context.formattedValues.delete(name);
}

export function namesIn(text: string): string[] {
  return text.includes("{") ? Array.from(matchesIn(text, REFERENCE), ([, , name = ""]) => name) : [];
}

/** Expands the references in a value or a header line, and notes those that are undefined. */
export function expandNoting({ context, undefinedAt }: State, text: string, line: Line): string {
  const start = Math.max(0, line.text.length - text.length);
  return context.attributes.expand(text, line, (name, at) => {
    const place = { line, column: start + at + 1 };
    undefinedAt.set(name, place);
    if (!context.attributes.dropsMissing()) context.watcher?.missingAttribute(name, place);
    return undefined;
  });
}

/** A value goes on after ` \`, or after the older ` +`. Ending in ` + \` keeps the line break. */
function readContinuedValue(state: State, first: string): string {
  const sign = first.slice(-2);
  if (sign !== " \\" && sign !== " +") return first;
  const parts = [first];
  while (parts.at(-1)?.endsWith(sign) && state.peek()?.text) parts.push(state.reader.next()?.text.trimStart() ?? "");
  return parts
    .map((part) => (part.endsWith(sign) ? part.slice(0, -2).trimEnd() : part))
    .map((part) => part + (part.endsWith(" +") ? "\n" : " "))
    .join("")
    .trimEnd();
}
