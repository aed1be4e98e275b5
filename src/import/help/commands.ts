import { type Entry, entriesIn, type Part, textOf } from "./parts.js";
import { firstSentence } from "./summary.js";

export interface Command {
  name: string;
  /** What the list says it does. */
  purpose: string | undefined;
}

export const COMMAND_NAME: RegExp = /^\w[\w.+-]*$/;

/** The terms under a heading or a lead-in that speaks of commands, or under argparse's `{a,b}`. `call` leads to them. */
export function commandsIn(parts: Part[], call: string[]): Command[] {
  const commands = new Map<string, string | undefined>();
  const add = ({ term, parts: [first] }: Entry): void => {
    const words = term.replace(/:$/, "").split(/[ ,|]/);
    const name = words.find((word, index) => word !== call[index]) ?? "";
    const purpose = first?.kind === "paragraph" ? firstSentence(first.lines[0]?.replace(/^# /, "") ?? "") : "";
    if (/^[a-z]/.test(name) && COMMAND_NAME.test(name)) commands.set(name, purpose || undefined);
  };
  let isListed = false;
  for (const part of parts) {
    if (part.kind !== "entry") {
      const text = textOf(part);
      if ("title" in part || text.endsWith(":")) isListed = /commands?\b/i.test(text);
    } else if (/^\{[\w,-]+\}/.test(part.term)) {
      const leadsOn = parts.some((each) => each.kind === "usage" && textOf(each).includes(`${part.term} ...`));
      if (isListed || leadsOn) for (const name of part.term.match(/[\w-]+/g) ?? []) commands.set(name, undefined);
      for (const entry of entriesIn(part.parts)) if (commands.has(entry.term.split(" ")[0] ?? "")) add(entry);
    } else if (isListed) {
      add(part);
    }
  }
  return Array.from(commands, ([name, purpose]) => ({ name, purpose }));
}
