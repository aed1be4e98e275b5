// The commands of a program: those that its help lists, and their own helps on its page.
import { BOLD } from "../../tree/inline.js";
import { styled } from "../../tree/text.js";
import { heading } from "../asciidoc.js";
import { inlineSource } from "../escaping.js";
import { type Entry, entriesIn, type Part, textOf, titleOf } from "./layout/parts.js";
import { firstSentence } from "./summary.js";

export interface Command {
  name: string;
  /** What the list says it does. */
  purpose: string | undefined;
}

/** A command's help, for the page of its program. The name is the whole call, as in `tool shelf add`. */
export interface Chapter extends Command {
  parts: Part[];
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

/** A subsection for the command. What the program's own help, `known`, has said is not said again. */
export function chapterOf({ name, purpose, parts }: Chapter, known: Part[]): (Part | string)[] {
  const said = new Set(known.map(textOf));
  const groups: [title: string, parts: Part[]][] = [["", []]];
  for (const part of parts) {
    const isRepeated = part.kind === "paragraph" && said.has(textOf(part)) && !textOf(part).endsWith(":");
    if (!("title" in part) && !isRepeated) groups.at(-1)?.[1].push(part);
    else if ("title" in part && part.title !== "DESCRIPTION") groups.push([titleOf(part), []]);
  }
  const line = (text: string): Part => ({ kind: "paragraph", lines: [text] });
  return groups.flatMap(([title, group]): (Part | string)[] => {
    const lacksPurpose = purpose && !group.some(({ kind }) => kind === "paragraph");
    if (!title) return [heading(2, name), ...(lacksPurpose ? [line(purpose)] : []), ...group];
    const isKnown = group.length > 2 && group.every((part) => said.has(textOf(part)));
    // A page has no headings below its subsections.
    return [
      inlineSource(styled(`${title}:`, BOLD)),
      ...(isKnown ? [line(`As for ${name.split(" ")[0]} itself.`)] : group),
    ];
  });
}
