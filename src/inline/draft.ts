import type { Place } from "../diagnostics.js";
import { firstLineOf, type Line, type Passage } from "../read/lines.js";
import { plainText } from "../runs.js";
import { type Inline, LITERAL } from "../tree.js";

/** Something that an earlier step recognized, and that later steps must leave alone. */
export type Mark =
  | { kind: "open" | "close"; style: number }
  /** `typed` is the form for monospace and addresses, where nothing is beautified. */
  | { kind: "symbol"; text: string; typed: string }
  | { kind: "runs"; runs: Inline }
  /** Text goes to the footnote from here on, or back to the paragraph if there is none. */
  | { kind: "divert"; footnote: Inline | undefined };

// Each mark takes up one character, so that patterns see punctuation there. The character means
// nothing by itself: only an offset in `offsets` makes a mark, so no document can forge one.
const STAND_IN = "\x7f";

export function symbol(text: string, typed: string = text): Mark {
  return { kind: "symbol", text, typed };
}

/**
 * A passage while the inline steps rewrite it. A step calls `replace` from left to right,
 * reading the unchanged `text` all the while, and then `commit`.
 */
export class Draft {
  text: string;
  marks: Mark[] = [];
  offsets: number[] = [];

  private next: Rewrite | undefined;
  private last: Rewrite | undefined;
  private lineStarts: number[] | undefined;
  private literalSpans: { marks: Mark[]; depths: number[] } | undefined;

  constructor(readonly passage: Passage) {
    this.text = passage.text;
  }

  get firstLine(): Line {
    return this.passage.lines[0] ?? firstLineOf("");
  }

  replace(start: number, end: number, part: string | Mark = ""): void {
    const next = this.copyUpTo(start);
    next.append(part);
    // The edges of spans outlive the text round them, so that every span still closes.
    for (; next.marksRead < this.marks.length && (this.offsets[next.marksRead] as number) < end; next.marksRead++) {
      const mark = this.marks[next.marksRead] as Mark;
      if (mark.kind === "open" || mark.kind === "close") next.append(mark);
    }
    next.read = end;
    next.ends.push(next.text.length, end);
  }

  remove(start: number, length: number): void {
    this.replace(start, start + length);
  }

  commit(): void {
    if (!this.next) return;
    const next = this.copyUpTo(this.text.length);
    this.text = next.text;
    this.marks = next.marks;
    this.offsets = next.offsets;
    this.last = next;
    this.next = undefined;
  }

  markAt(offset: number): Mark | undefined {
    const index = countUpTo(this.offsets, offset) - 1;
    return this.offsets[index] === offset ? this.marks[index] : undefined;
  }

  /** Whether a literal span, such as monospace, is open at an offset. */
  isLiteralAt(offset: number): boolean {
    if (this.literalSpans?.marks !== this.marks) {
      let depth = 0;
      const depths = this.marks.map((mark) => {
        if ("style" in mark && mark.style & LITERAL) depth += mark.kind === "open" ? 1 : -1;
        return depth;
      });
      this.literalSpans = { marks: this.marks, depths };
    }
    return (this.literalSpans.depths[countUpTo(this.offsets, offset) - 1] ?? 0) > 0;
  }

  /** A range as it was typed, without its formatting. */
  plain(start: number, end: number): string {
    let text = "";
    let from = start;
    for (let index = countUpTo(this.offsets, start - 1); (this.offsets[index] ?? end) < end; index++) {
      const [mark, at = end] = [this.marks[index], this.offsets[index]];
      text += this.text.slice(from, at);
      if (mark?.kind === "symbol") text += mark.typed;
      else if (mark?.kind === "runs") text += plainText(mark.runs);
      from = at + 1;
    }
    return text + this.text.slice(from, end);
  }

  /** Where an offset in the current text was in the passage. */
  originOf(offset: number): number {
    let at = offset;
    for (let step = this.last; step; step = step.previous) {
      const edit = 2 * (countUpTo(step.ends, at, 2) - 1);
      at += (step.ends[edit + 1] ?? 0) - (step.ends[edit] ?? 0);
    }
    return at;
  }

  placeOf(offset: number): Place {
    const { text, lines } = this.passage;
    this.lineStarts ??= [0, ...Array.from(text.matchAll(/\n/g), (match) => match.index + 1)];
    const origin = this.originOf(offset);
    const index = countUpTo(this.lineStarts, origin) - 1;
    const line = lines[index] ?? this.firstLine;
    const [start = 0, end = text.length + 1] = this.lineStarts.slice(index, index + 2);
    // The passage may lack the line's marker or indentation, so find its opening words there.
    const piece = text.slice(start, Math.min(end - 1, start + 200));
    const shift = line.text.slice(0, 1000).indexOf(piece.trimStart()) - (piece.length - piece.trimStart().length);
    return { line, column: Math.max(1, origin - start + shift + 1) };
  }

  private copyUpTo(end: number): Rewrite {
    this.next ??= new Rewrite(this.last);
    const { next } = this;
    const shift = next.text.length - next.read;
    for (; next.marksRead < this.marks.length && (this.offsets[next.marksRead] as number) < end; next.marksRead++) {
      next.marks.push(this.marks[next.marksRead] as Mark);
      next.offsets.push((this.offsets[next.marksRead] as number) + shift);
    }
    next.text += this.text.slice(next.read, end);
    return next;
  }
}

/** The result of one step, and the way back from its offsets to the ones before. */
class Rewrite {
  text = "";
  readonly marks: Mark[] = [];
  readonly offsets: number[] = [];
  read = 0;
  marksRead = 0;
  /** For each edit, where it ends in the new text and where in the old. */
  readonly ends: number[] = [];

  constructor(readonly previous: Rewrite | undefined) {}

  append(part: string | Mark): void {
    if (typeof part === "string") {
      this.text += part;
    } else {
      this.marks.push(part);
      this.offsets.push(this.text.length);
      this.text += STAND_IN;
    }
  }
}

/** How many of the sorted numbers are at most `limit`, looking at every `stride`th one. */
export function countUpTo(sorted: number[], limit: number, stride = 1): number {
  let low = 0;
  let high = sorted.length / stride;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((sorted[middle * stride] as number) <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}
