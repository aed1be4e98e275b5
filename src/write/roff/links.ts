// Running text, in which a link with text of its own can be clicked.
import { BREAK, type Inline, type InlineNode, type Link, ROMAN, type Run } from "../../tree/inline.js";
import { plainText, run, splitAtBreaks, styled } from "../../tree/text.js";
import { argument, escapeText } from "./escape.js";
import { fill, fillLines, hasFalseStop, joinAtBreaks, oneLine } from "./fill.js";
import { withBreakPoints } from "./long-words.js";
import { needsNoAddress, runsOf } from "./looks.js";
import { asShown, UNSHOWN } from "./unshown.js";

type Piece = Run | (Link & { style: number });

export function fillWithLinks(text: Inline, width: number): string {
  if (text.every(isPlain)) return fillLines(text, width, ROMAN);
  if (!text.some(isClickable)) return fill(text, width);
  const pieces = asShown(text).flatMap((node): Piece[] => (isClickable(node) ? [node] : runsOf([node])));
  return joinAtBreaks(splitAtBreaks(pieces).map((part) => fillPart(part, width)));
}

function isPlain(node: InlineNode): node is Run {
  return node.kind === "text" && !(node.style & (UNSHOWN | BREAK));
}

function isClickable(node: InlineNode): node is Link & { style: number } {
  // groff 1.23 drops the letters outside ASCII from the address that it gives the terminal.
  if (node.kind !== "link" || /[^!-~]/.test(node.address) || needsNoAddress(node)) return false;
  // mandoc warns of a link with no text.
  const label = runsOf(node.label);
  return /\S/.test(plainText(label)) && !label.some(({ style }) => style & BREAK);
}

function fillPart(pieces: Piece[], width: number): string {
  const lines: string[] = [];
  let runs: Run[] = [];
  let closer = "";
  const endStretch = (isBeforeLink: boolean): void => {
    // What touches the end of a link, such as a comma, is its macro's argument.
    const [touching, rest] = closer ? splitAtSpace(runs) : [[], runs];
    const joint = isBeforeLink && /\S$/.test(plainText(runs)) ? "\\c" : "";
    const text = fillLines(rest, width, ROMAN);
    const trail = oneLine(touching, width, ROMAN);
    const end = trail ? `${closer} ${argument(text ? withoutFalseStop(trail, rest) : trail + joint)}` : closer;
    // groff 1.23 turns hyphenation back on at the end of a link.
    if (closer) lines.push(end, ".nh");
    if (text) lines.push(isBeforeLink && !joint ? withoutFalseStop(text, styled("A")) : text + joint);
    runs = [];
  };
  for (const piece of pieces) {
    if (piece.kind === "text") {
      runs.push(piece);
      continue;
    }
    endStretch(true);
    const isMail = piece.address.startsWith("mailto:");
    const address = withBreakPoints(escapeText(piece.address.slice(isMail ? "mailto:".length : 0)), width - MARGIN);
    const label = fillLines(runsOf(piece.label), width, ROMAN);
    lines.push(`${isMail ? ".MT" : ".UR"} ${argument(address)}`, withoutFalseStop(label, []));
    closer = isMail ? ".ME" : ".UE";
  }
  endStretch(false);
  return lines.join("\n");
}

/** Room for the brackets round an address, and for the punctuation after them. */
const MARGIN = 5;

function splitAtSpace(runs: Run[]): [Run[], Run[]] {
  const index = runs.findIndex(({ text }) => /[ \t\n]/.test(text));
  const found = runs[index];
  if (!found) return [runs, []];
  const at = found.text.search(/[ \t\n]/);
  return [
    [...runs.slice(0, index), run(found.text.slice(0, at), found.style)],
    [run(found.text.slice(at), found.style), ...runs.slice(index + 1)],
  ];
}

/** roff takes a full stop at the end of a line for the end of a sentence, which it may not be. */
function withoutFalseStop(roff: string, next: Run[]): string {
  return hasFalseStop(roff, plainText(next).trimStart().charAt(0)) ? `${roff}\\&` : roff;
}
