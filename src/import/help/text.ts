import type { Part } from "./parts.js";

/** Lines of help, and how far the reading has come. */
export interface HelpText {
  readonly lines: string[];
  /** For each line, whether the program wrapped it into the next. */
  readonly wrapped: boolean[];
  readonly program: string;
  /** Above 0, these lines are the text of an entry. */
  readonly depth: number;
  readonly parts: Part[];
  /** The latest heading. */
  title: string;
  /** Where the latest entry and its text start, until something else follows. */
  list?: { indent: number; column: number | undefined; mark: string } | undefined;
}

export function lineAt({ lines }: HelpText, at: number): string {
  return lines[at] ?? "";
}

/** The line below or above, across one blank line. */
export function neighbourOf(text: HelpText, at: number, step: 1 | -1): string {
  return lineAt(text, at + step) || lineAt(text, at + 2 * step);
}

export function isInExamples(text: HelpText): boolean {
  return /\bexamples?\b/i.test(text.title);
}
