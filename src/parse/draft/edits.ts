// Applies the edits of one inline step to a text and its marks.
import type { Mark } from "./marks.js";

// Each mark takes up one character, so that patterns see punctuation there. The character means
// nothing by itself: only an entry in `marks` makes a mark, so no document can forge one.
export const STAND_IN = "\x7f";

/** A part that takes the place of a range. */
export interface Edit {
  at: number;
  end: number;
  part: string | Mark;
}

/** A mark, and the offset of its stand-in. */
export interface Placed {
  at: number;
  part: Mark;
}

/** From this offset in the new text on, the old text has moved by `shift`. */
export interface Move {
  at: number;
  shift: number;
}

export interface Edited {
  text: string;
  marks: Placed[];
  moves: Move[];
}

/** Both lists run from left to right. The earlier marks move on into the result, which spares copying them. */
export function applyEdits(old: string, earlier: Placed[], edits: Edit[]): Edited {
  const marks: Placed[] = [];
  const moves: Move[] = [];
  let text = "";
  let read = 0;
  let shift = 0;
  let passed = 0;
  let next = earlier[0];
  for (let index = 0; index < edits.length; index++) {
    const { at, end, part } = edits[index] as Edit;
    for (; next && next.at < at; next = earlier[++passed]) {
      next.at += shift;
      marks.push(next);
    }
    if (at > read) text += old.slice(read, at);
    if (typeof part === "string") {
      text += part;
    } else {
      marks.push({ at: text.length, part });
      text += STAND_IN;
    }
    // The edges of spans outlive the text round them, so that every span still closes.
    for (; next && next.at < end; next = earlier[++passed]) {
      if (!("style" in next.part)) continue;
      next.at = text.length;
      marks.push(next);
      text += STAND_IN;
    }
    read = end;
    if (text.length - end !== shift) {
      shift = text.length - end;
      moves.push({ at: text.length, shift });
    }
  }
  for (; next; next = earlier[++passed]) {
    next.at += shift;
    marks.push(next);
  }
  return { text: text + old.slice(read), marks, moves };
}
