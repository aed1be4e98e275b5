import type { Part } from "./parts.js";
import type { Width } from "./wrapping.js";

/** Lines of help, and how far the reading has come. */
export interface HelpText {
  readonly lines: string[];
  readonly program: string;
  readonly width: Width;
  /** Above 0, these lines are the text of an entry. */
  readonly depth: number;
  readonly parts: Part[];
  /** The latest heading. */
  title: string;
  /** Where the text of the latest entry starts. */
  column: number | undefined;
}

export function textFrom(
  lines: string[],
  { program, width }: Pick<HelpText, "program" | "width">,
  depth: number,
): HelpText {
  return { lines, program, width, depth, parts: [], title: "", column: undefined };
}

export function lineAt({ lines }: HelpText, at: number): string {
  return lines[at] ?? "";
}

export function isInExamples(text: HelpText): boolean {
  return /^examples?$/i.test(text.title);
}
