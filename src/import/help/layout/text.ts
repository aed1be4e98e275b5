import { indentOf } from "../../../parse/read/lines.js";

/** Lines of help, and how far the reading has come. */
export interface HelpText {
  readonly lines: string[];
  /** For each line, whether the program wrapped it into the next. */
  readonly wrapped: boolean[];
  readonly program: string;
  /** Above 0, these lines are the text of an entry. */
  readonly depth: number;
  /** The latest heading. */
  title: string;
  /** Where the latest paragraph starts. */
  margin: number;
  /** Where the latest entry and its text start, until something else follows. */
  list?: { indent: number; column: number | undefined } | undefined;
}

/** A line with its neighbours. `before` and `after` may lie beyond a blank line. */
export type Place = Record<"line" | "above" | "below" | "before" | "after", string> & { indent: number };

export function placeAt({ lines }: HelpText, at: number): Place {
  const [line = "", above = "", below = ""] = [lines[at], lines[at - 1], lines[at + 1]];
  const [before, after] = [above || (lines[at - 2] ?? ""), below || (lines[at + 2] ?? "")];
  return { line, above, below, before, after, indent: indentOf(line) };
}

export function isInExamples(text: HelpText): boolean {
  return /\bexamples?\b/i.test(text.title);
}
