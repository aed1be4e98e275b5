import { type Inline, LITERAL, ROMAN, type Run } from "./tree.js";

export function styled(text: string, style: number = ROMAN): Inline {
  return [runOf(text, style)];
}

// Apart from `styled`, since V8 copies a literal that holds another one in slow runtime code.
function runOf(text: string, style: number): Run {
  return { text, style };
}

/** Changes the runs in place, because a cross reference fills in its run later. */
export function addStyle(runs: Inline, style: number): Inline {
  for (const run of runs) run.style |= style;
  return runs;
}

export function joinRuns(parts: Inline[], separator: Inline): Inline {
  return parts.flatMap((part, index) => (index === 0 ? part : [...separator, ...part]));
}

export function plainText(runs: Inline): string {
  let text = "";
  for (const run of runs) text += run.text;
  return text;
}

export function upperCased(runs: Inline): Inline {
  return runs.map(({ text, style }) => ({ text: style & LITERAL ? text : text.toUpperCase(), style }));
}
