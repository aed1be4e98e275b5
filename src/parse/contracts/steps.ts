// Which substitutions apply to a passage, and in what order.
import { type Place, quote, type Report } from "../../diagnostics/report.js";
import type { Line } from "../read/lines.js";

export type Step = "quotes" | "attributes" | "replacements" | "macros" | "breaks" | "hardbreaks" | "callouts";
export type Steps = readonly Step[];

/** A step, or the setting aside of passthroughs that comes before all of them. */
export type Stage = Step | "passthroughs";

export const NORMAL: Steps = ["quotes", "attributes", "replacements", "macros", "breaks"];
export const VERBATIM: Steps = ["callouts"];

// Special characters need no step: the writer escapes all text.
const NAMED = new Map<string, Steps>(
  Object.entries({
    "normal n": NORMAL,
    "verbatim v": VERBATIM,
    "none specialchars specialcharacters c": [],
    "quotes q": ["quotes"],
    "attributes a": ["attributes"],
    "replacements r": ["replacements"],
    "macros m": ["macros"],
    "post_replacements p": ["breaks"],
    callouts: ["callouts"],
  } satisfies Record<string, Steps>).flatMap(([names, steps]) => names.split(" ").map((name) => [name, steps])),
);

/** Equal lists are one object, so that the passes for each are put together once. */
const lists = new Map<string, Steps>();

/** Reads a `subs` value. `x+` prepends to the defaults, `+x` appends and `-x` removes. */
export function parseSteps(list: string, defaults: Steps, report: Report, at: Line | Place): Steps {
  let steps: Steps | undefined;
  for (const entry of list.replaceAll(" ", "").split(",").filter(Boolean)) {
    const name = entry.replace(/^[+-]|\+$/g, "");
    const named = NAMED.get(name) ?? [];
    if (!NAMED.has(name)) report.warn("unknown-substitution", `there is no substitution ${quote(name)}`, at);
    steps ??= name === entry ? [] : defaults;
    if (entry.startsWith("-")) steps = steps.filter((step) => !named.includes(step));
    else steps = [...new Set(entry.endsWith("+") ? [...named, ...steps] : [...steps, ...named])];
  }
  const key = steps?.join() ?? "";
  if (!lists.has(key)) lists.set(key, steps ?? []);
  return lists.get(key) ?? [];
}
