// Running text: each sentence starts a line.
import { isSpace } from "../characters.js";
import { BREAK, type Inline, LITERAL, ROMAN, type Run } from "../tree.js";
import { escapeText } from "./escape.js";
import { fontOf, switchFont } from "./fonts.js";
import { wrap } from "./wrap.js";

const LINE_END = / ?\n[ \t\n]*/g;
const PAUSE = /[.?!][)\]"'\u2019\u201d]{0,3} +/g;
const SENTENCE_END = /[.?!][)\]"'\u2019\u201d]{0,3}$/;
const ABBREVIATION = /(?:\.|(?:^|[\s(.])(?:[A-Za-z]|[Cc]f|vs|Mrs?|Ms|Dr|St|No|viz|resp|incl|approx))\.[)\]"']*$/;
/** After these, only a capital shows that a new sentence starts. */
const DOUBTFUL_END = /(?:\b(?:etc|al|esp|min|max|sec|\d+)\.|[^.])$/;

/** Lines of escaped text, with `lineBreak` on a line of its own for each forced break. */
export function fill(runs: Inline, width: number, base: number = ROMAN, lineBreak = ".br"): string[] {
  const filler = new Filler(width, lineBreak);
  for (let index = 0; index < runs.length; index++) {
    const { text, style } = runs[index] as Run;
    if (style & BREAK) filler.breaks++;
    else filler.addRun(text.includes("\n") ? text.replace(LINE_END, " ") : text, style | base);
  }
  return filler.finish();
}

class Filler {
  breaks = 0;
  private readonly lines: string[] = [];
  private line = "";
  private font = ROMAN;
  private spaceWaits = false;
  /** The last piece of text, unescaped, unless it is literal: no sentence ends there. */
  private last = "";

  constructor(
    private readonly width: number,
    private readonly lineBreak: string,
  ) {}

  addRun(text: string, style: number): void {
    let start = 0;
    PAUSE.lastIndex = 0;
    while (!(style & LITERAL) && PAUSE.test(text)) {
      this.addPiece(text, start, PAUSE.lastIndex, style);
      start = PAUSE.lastIndex;
    }
    this.addPiece(text, start, text.length, style);
  }

  finish(): string[] {
    if (this.line) wrap(this.line + switchFont(this.font, ROMAN), this.width, this.lines);
    return this.lines;
  }

  private addPiece(run: string, from: number, to: number, style: number): void {
    let start = from;
    let end = to;
    while (start < end && isSpace(run, start)) start++;
    while (end > start && isSpace(run, end - 1)) end--;
    if (start > from) this.spaceWaits = true;
    if (start === end) return;

    const text = run.slice(start, end);
    const font = fontOf(style);
    if (this.line && (this.spaceWaits || this.breaks > 0)) this.separate(text, font);
    this.line += switchFont(this.font, font) + escapeText(text);
    this.font = font;
    this.last = style & LITERAL ? "" : text;
    this.spaceWaits = end < to;
    this.breaks = 0;
  }

  private separate(next: string, nextFont: number): void {
    if (this.font !== nextFont) {
      this.line += switchFont(this.font, ROMAN);
      this.font = ROMAN;
    }
    if (this.breaks === 0 && !this.endsSentence(next, nextFont)) {
      this.line += " ";
      return;
    }
    wrap(this.line, this.width, this.lines);
    this.line = "";
    for (let count = 0; count < this.breaks; count++) {
      if (count > 0) this.lines.push("\\&");
      this.lines.push(this.lineBreak);
    }
  }

  private endsSentence(next: string, nextFont: number): boolean {
    const tail = this.last.slice(-12);
    if (!SENTENCE_END.test(tail) || ABBREVIATION.test(tail)) return false;
    return nextFont !== ROMAN || !DOUBTFUL_END.test(tail) || !/^[a-z]/.test(next);
  }
}
