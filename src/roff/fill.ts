// Running text: each sentence starts a line, and the author's own line ends stay.
import { isSpace } from "../characters.js";
import { BREAK, type Inline, LITERAL, ROMAN } from "../tree.js";
import { escapeText } from "./escape.js";
import { fontOf, switchFont } from "./fonts.js";
import { midSentence, wrap } from "./wrap.js";

const SENTENCE_END = /[.?!][)\]"'\u2019\u201d]*$/;
const ABBREVIATION = /(?:\.\.|(?:^|[\s(.])(?:[A-Za-z]|[Cc]f|vs|Mrs?|Ms|Dr|St|No|viz|resp|incl|approx))\.[)\]"']*$/;
// The spaces at which a line may end: a line end, or those after punctuation that may close a sentence.
const PAUSE = /\n[ \t\n]*|(?<=[.?!)\]"'\u2019\u201d]) +/g;

/** Lines of escaped text, with `lineBreak` on a line of its own for each forced break. */
export function fill(runs: Inline, width: number, base: number = ROMAN, lineBreak = ".br"): string[] {
  const filler = new Filler(width, lineBreak);
  for (const { text, style } of runs) {
    if (style & BREAK) filler.breaks++;
    else filler.addRun(text, style | base);
  }
  return filler.finish();
}

class Filler {
  breaks = 0;
  private readonly lines: string[] = [];
  private line = "";
  private font = ROMAN;
  /** The white space that waits for the next word. */
  private gap: "" | " " | "\n" = "";
  /** The last piece of text, unescaped, and whether a full stop in it can end a sentence. */
  private last = "";
  private lastIsLiteral = false;

  constructor(
    private readonly width: number,
    private readonly lineBreak: string,
  ) {}

  addRun(text: string, style: number): void {
    let start = 0;
    PAUSE.lastIndex = 0;
    for (let pause = PAUSE.exec(text); pause; pause = PAUSE.exec(text)) {
      const isLineEnd = text[pause.index] === "\n";
      if (!isLineEnd && style & LITERAL) continue;
      this.addPiece(text.slice(start, pause.index), style);
      if (this.gap !== "\n") this.gap = isLineEnd ? "\n" : " ";
      start = PAUSE.lastIndex;
    }
    this.addPiece(text.slice(start), style);
  }

  finish(): string[] {
    if (this.line) wrap(this.line + switchFont(this.font, ROMAN), this.width, this.lines);
    return this.lines;
  }

  private addPiece(piece: string, style: number): void {
    let [start, end] = [0, piece.length];
    while (isSpace(piece, start)) start++;
    while (end > start && isSpace(piece, end - 1)) end--;
    if (start > 0) this.gap ||= " ";
    if (start === end) return;

    const text = piece.slice(start, end);
    const font = fontOf(style);
    if (this.line && (this.gap || this.breaks > 0)) this.separate(text, font);
    this.line += switchFont(this.font, font) + escapeText(text);
    this.font = font;
    this.last = text.length < 8 && !this.gap ? this.last.slice(-12) + text : text;
    this.lastIsLiteral = (style & LITERAL) !== 0;
    this.gap = end < piece.length ? " " : "";
    this.breaks = 0;
  }

  private separate(next: string, nextFont: number): void {
    if (this.font !== nextFont) {
      this.line += switchFont(this.font, ROMAN);
      this.font = ROMAN;
    }
    const tail = this.last.slice(-12);
    const mayEnd = SENTENCE_END.test(tail);
    // After "etc." or the like, only a capital shows that a new sentence starts.
    const ends =
      mayEnd && !this.lastIsLiteral && !ABBREVIATION.test(tail) && (nextFont !== ROMAN || !/^[a-z\d]/.test(next));
    if (!ends && this.gap !== "\n" && this.breaks === 0) {
      this.line += " ";
      return;
    }
    wrap(mayEnd && !ends && this.breaks === 0 ? midSentence(this.line) : this.line, this.width, this.lines);
    this.line = "";
    for (let count = 0; count < this.breaks; count++) {
      if (count > 0) this.lines.push("\\&");
      this.lines.push(this.lineBreak);
    }
  }
}
