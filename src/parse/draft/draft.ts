import type { Place, SourceLine } from "../../diagnostics/report.js";
import { LITERAL } from "../../tree/inline.js";
import { plainText } from "../../tree/text.js";
import { firstLineOf, type Passage } from "../read/lines.js";
import { applyEdits, type Edit, type Move, type Placed } from "./edits.js";
import type { Mark } from "./marks.js";
import { signsIn } from "./signs.js";

/** The moves of the latest step that made any. */
interface History {
  moves: Move[];
  before: History | undefined;
}

/**
 * A passage while the inline steps rewrite it. A step calls `replace` from left to right,
 * reading the unchanged `text` all the while, and then `commit`.
 */
export class Draft {
  text: string;
  marks: Placed[] = [];

  private edits: Edit[] = [];
  private history: History | undefined;
  private lineStarts: { at: number }[] | undefined;
  private literalSpans: { marks: Placed[]; depths: number[] } | undefined;

  constructor(
    readonly passage: Passage,
    /** Those that the text holds, or once held. */
    public signs: number = signsIn(passage.text),
  ) {
    this.text = passage.text;
  }

  get firstLine(): SourceLine {
    return this.passage.lines[0] ?? firstLineOf("");
  }

  replace(at: number, end: number, part: string | Mark = ""): void {
    if (part && typeof part === "string") this.signs |= signsIn(part);
    this.edits.push({ at, end, part });
  }

  remove(start: number, length: number): void {
    this.replace(start, start + length);
  }

  commit(): void {
    if (this.edits.length === 0) return;
    const { text, marks, moves } = applyEdits(this.text, this.marks, this.edits);
    this.text = text;
    this.marks = marks;
    this.edits = [];
    if (moves.length > 0) this.history = { moves, before: this.history };
  }

  /** The marks from `start` up to `end`. */
  marksIn(start: number, end: number): Placed[] {
    return this.marks.slice(countUpTo(this.marks, start - 1), countUpTo(this.marks, end - 1));
  }

  /** A range, with its marks. */
  slice(start: number, end: number): Pick<Draft, "text" | "marks"> {
    return {
      text: this.text.slice(start, end),
      marks: this.marksIn(start, end).map(({ at, part }) => ({ at: at - start, part })),
    };
  }

  markAt(offset: number): Mark | undefined {
    return this.marksIn(offset, offset + 1)[0]?.part;
  }

  /** Whether a literal span, such as monospace, is open at an offset. */
  isLiteralAt(offset: number): boolean {
    if (this.literalSpans?.marks !== this.marks) {
      let depth = 0;
      const depths = this.marks.map(({ part }) => {
        if ("style" in part && part.style & LITERAL) depth += part.kind === "open" ? 1 : -1;
        return depth;
      });
      this.literalSpans = { marks: this.marks, depths };
    }
    return (this.literalSpans.depths[countUpTo(this.marks, offset) - 1] ?? 0) > 0;
  }

  /** A range without its formatting: as it was typed, or with its symbols as they print. */
  plain(start: number, end: number, form: "typed" | "text" = "typed"): string {
    if (this.marks.length === 0) return this.text.slice(start, end);
    let text = "";
    let from = start;
    for (const { at, part } of this.marksIn(start, end)) {
      text += this.text.slice(from, at);
      if (part.kind === "symbol") text += part[form];
      else if (part.kind === "nodes") text += plainText(part.nodes);
      from = at + 1;
    }
    return text + this.text.slice(from, end);
  }

  /** Where an offset in the current text was in the passage. */
  originOf(offset: number): number {
    let at = offset;
    for (let step = this.history; step; step = step.before) at -= step.moves[countUpTo(step.moves, at) - 1]?.shift ?? 0;
    return at;
  }

  /** Whether the author typed a backslash before it, which a step may have taken. */
  wasEscapedAt(offset: number): boolean {
    return this.passage.text[this.originOf(offset) - 1] === "\\";
  }

  placeOf(offset: number): Place {
    const { text, lines } = this.passage;
    this.lineStarts ??= [{ at: 0 }, ...Array.from(text.matchAll(/\n/g), ({ index }) => ({ at: index + 1 }))];
    const origin = this.originOf(offset);
    const index = countUpTo(this.lineStarts, origin) - 1;
    const line = lines[index] ?? this.firstLine;
    const start = this.lineStarts[index]?.at ?? 0;
    const end = this.lineStarts[index + 1]?.at ?? text.length + 1;
    // The passage may lack the line's marker or indentation, so find its opening words there.
    const piece = text.slice(start, Math.min(end - 1, start + 200));
    const shift = line.text.slice(0, 1000).indexOf(piece.trimStart()) - (piece.length - piece.trimStart().length);
    return { line, column: Math.max(1, origin - start + shift + 1) };
  }
}

/** How many of the sorted entries stand at `limit` or before. */
function countUpTo(sorted: { at: number }[], limit: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((sorted[middle]?.at ?? Infinity) <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}
