// Finds the structure of a help text from what a reader uses: blank lines, shared columns, and
// whether the line above ended its sentence.
import { LIMITS } from "../../diagnostics/limits.js";
import { indentOf, reindent } from "../../read/lines.js";
import { headingOf } from "./headings.js";
import { type Head, headOf, isWordRow } from "./heads.js";
import type { Part, Read } from "./parts.js";
import { cellsOf, endsSentence, isOption, plainWordsOf, tidied, unwrapped } from "./shapes.js";
import { labelIn, readUsage } from "./usage.js";

/** AsciiDoc has four markers for terms. */
const DEEPEST = 3;
/** The room that `-x, ` takes before a long option, with some to spare. */
const SHORT_FLAG_WIDTH = 6;
const LONGEST_LIST = 500;
const PROMPT = /^\s*[$#%>] /;

export function outlineOf(lines: string[], program = ""): Part[] {
  let words = 0;
  const end = lines.findIndex((line, index) => {
    words += line.match(/\w+|\S/g)?.length ?? 0;
    return index === LIMITS.helpLines || words > LIMITS.helpWords;
  });
  const parts = new Outline((end < 0 ? lines : lines.slice(0, end)).flatMap(tidied), program, 0).read();
  return end < 0 ? parts : [...parts, { kind: "listing", lines: lines.slice(end) }];
}

class Outline {
  private readonly parts: Part[] = [];
  private title = "";
  /** Where the text of the latest entry starts. */
  private column: number | undefined;

  constructor(
    private readonly lines: string[],
    private readonly program: string,
    /** Above 0, these lines are the text of an entry. */
    private readonly depth: number,
  ) {}

  read(): Part[] {
    for (let at = 0; at < this.lines.length; ) {
      if (!this.line(at)) {
        at++;
        continue;
      }
      const [parts, end] =
        this.usageAt(at) ?? this.headingAt(at) ?? this.columnsAt(at) ?? this.entryAt(at) ?? this.textAt(at);
      for (const part of parts) this.add(part);
      at = end;
    }
    return this.parts;
  }

  private line(at: number): string {
    return this.lines[at] ?? "";
  }

  private add(part: Part): void {
    if ("title" in part) this.title = part.title;
    if (part.kind !== "entry") this.column = undefined;
    const last = this.parts.at(-1);
    // A list of names may go on in the next line.
    if (
      part.kind === "entry" &&
      last?.kind === "entry" &&
      last.term.length < LONGEST_LIST &&
      last.term.endsWith(",") &&
      last.parts.length === 0
    ) {
      last.term += ` ${part.term}`;
      last.parts = part.parts;
    } else {
      this.parts.push(part);
    }
  }

  private usageAt(at: number): Read<Part[]> | undefined {
    if (this.depth > 0 || this.isInExamples()) return undefined;
    const line = this.line(at);
    const isUnlabelled =
      (this.parts.length === 0 || /\busage:$/i.test(this.line(at - 1))) &&
      this.program !== "" &&
      line.startsWith(`${this.program} `) &&
      /^\S+ +[[<]/.test(line);
    const label = labelIn(line, this.program) ?? (isUnlabelled ? "" : undefined);
    return label === undefined ? undefined : readUsage(this.lines, at, label, this.program);
  }

  private headingAt(at: number): Read<Part[]> | undefined {
    const line = this.line(at);
    if (this.depth > 0 || line.length > 120) return undefined;
    const next = this.line(at + 1) ? at + 1 : at + 2;
    const leadsToList = isWordRow(this.line(next)) || this.headAt(next) !== undefined;
    const isAlone = at > 0 && !this.line(at - 1) && next > at + 1;
    const heading = headingOf(line, this.line(next), leadsToList || (isAlone && /^\w+$/.test(line)));
    // Among the examples, a caption is no heading.
    return heading &&
      !(
        this.isInExamples() &&
        heading.kind === "subsection" &&
        !leadsToList &&
        indentOf(line) === 0 &&
        line.split(" ").length > 3
      )
      ? [[heading], at + 1]
      : undefined;
  }

  private isInExamples(): boolean {
    return /^examples?$/i.test(this.title);
  }

  private columnsAt(start: number): Read<Part[]> | undefined {
    if (!isWordRow(this.line(start)) || (this.depth > 0 && start === 0) || this.column !== undefined) return undefined;
    if (indentOf(this.line(start + 1)) > indentOf(this.line(start)) + 1) return undefined;
    let end = start + 1;
    while (
      this.line(end) &&
      Math.abs(indentOf(this.line(end)) - indentOf(this.line(start))) < 2 &&
      (isWordRow(this.line(end)) || plainWordsOf(this.line(end)).length < 2)
    )
      end++;
    return [[{ kind: "listing", lines: reindent(this.lines.slice(start, end)) }], end];
  }

  private headAt(at: number): Head | undefined {
    const line = this.line(at);
    if (!line || this.depth >= DEEPEST || PROMPT.test(line.replace(/\S {2}.*/, ""))) return undefined;
    const head = headOf(line, {
      below: this.line(at + 1),
      column: this.column,
      isCommandList: /commands?\b|^(?:positional )?arguments$/i.test(this.title),
    });
    const isAligned = (other: number): boolean => cellsOf(this.line(other))[1]?.column === head?.column;
    const isTabular =
      head?.column !== undefined &&
      (head.column === this.column ||
        isAligned(at + 1) ||
        isAligned(at - 1) ||
        indentOf(this.line(at + 1)) === head.column);
    // Inside an entry or at the margin, one gap may be an accident.
    if (this.depth > 0)
      return isTabular && (at > 0 || isAligned(1)) && cellsOf(line).length > 1
        ? head
        : at > 0 && this.isValueAt(at)
          ? head
          : undefined;
    if (this.isInExamples())
      return head?.column !== undefined && cellsOf(line).length > 1 && line[head.column] !== "#" ? head : undefined;
    return indentOf(line) > 0 || isOption(line) || isTabular || head?.column === undefined ? head : undefined;
  }

  /** In the text of an entry, `- name: text` and `name - text` need a lead-in or a like line above. */
  private isValueAt(at: number): boolean {
    const isValue = (line: string): boolean => /^\s*\S+(?: {2,}| - )\S/.test(line);
    return isValue(this.line(at)) && (this.line(at - 1).endsWith(":") || this.parts.at(-1)?.kind === "entry");
  }

  private entryAt(start: number): Read<Part[]> | undefined {
    const head = this.headAt(start);
    if (!head) return undefined;
    const line = this.line(start);
    const body = head.column === undefined ? [] : [line.slice(head.column).padStart(line.length)];
    let column = head.column;
    let end = start + 1;
    for (let at = end; at < this.lines.length; at++) {
      const next = this.line(at);
      if (!next) continue;
      const isAfterBlank = at > end;
      if (
        isAfterBlank
          ? indentOf(next) < (column ?? Infinity) || /^ +[A-Z][A-Z ]{3,}$/.test(next)
          : !this.describes(next, line, column)
      )
        break;
      const text = column === undefined ? next.replace(/^( +)= /, "$1  ") : next;
      column = Math.min(column ?? Infinity, indentOf(text));
      body.push(...(isAfterBlank ? [""] : []), text);
      end = at + 1;
    }
    this.column = head.column ?? column ?? this.column;
    return [[{ kind: "entry", term: head.term, parts: new Outline(body, this.program, this.depth + 1).read() }], end];
  }

  /** Whether a line belongs to the entry that starts with `head`, whose text starts in `column`. */
  private describes(line: string, head: string, column: number | undefined): boolean {
    const [indent, outer] = [indentOf(line), indentOf(head)];
    if (indent <= outer || (column !== undefined && indent < column - 2 && line.startsWith("= ", column - 2)))
      return false;
    if (indent >= (column ?? Infinity) || indent > outer + SHORT_FLAG_WIDTH) return true;
    if (isOption(line))
      return (
        column === undefined &&
        head.trimStart().startsWith("--") &&
        plainWordsOf(line).length > 2 &&
        cellsOf(line).length === 1
      );
    const second = cellsOf(line)[1]?.column;
    // A separator may stand in the gap.
    return second === undefined || Math.abs(second - (column ?? this.column ?? 0)) > 2;
  }

  private textAt(start: number): Read<Part[]> {
    const isCode = this.isCodeAt(start);
    let end = start + 1;
    while (this.line(end) && (isCode ? this.staysCode(start, end) : this.staysProse(end))) end++;
    const lines = this.lines.slice(start, end);
    return [
      [
        isCode
          ? { kind: "listing", lines: reindent(lines) }
          : { kind: "paragraph", lines: unwrapped(lines.map((line) => line.trim())) },
      ],
      end,
    ];
  }

  /** A command, or something short that stands indented under its lead-in. */
  private isCodeAt(at: number): boolean {
    const line = this.line(at);
    if (this.depth > 0 && at === 0) return false;
    if (/^\s*\$ /.test(line)) return true;
    const above = this.line(at - 1) || this.line(at - 2);
    const isSetOff = indentOf(line) > (this.depth > 0 ? indentOf(above) : 0);
    const isCall = line.trimStart().startsWith(`${this.program} `) && !endsSentence(line);
    if (this.isInExamples()) return isCall || (isSetOff && !/^\s*[A-Z]\S* \S+ .*[.:]$/.test(line));
    return (
      isSetOff &&
      above.endsWith(":") &&
      !endsSentence(line) &&
      !line.endsWith(",") &&
      !/^\s*[-*] /.test(line) &&
      (isCall || plainWordsOf(line).length < 3)
    );
  }

  private staysCode(start: number, at: number): boolean {
    const margin = indentOf(this.line(start));
    return margin > 0 ? indentOf(this.line(at)) >= margin && !this.headAt(at) : this.isCodeAt(at);
  }

  /** In the middle of a sentence, a line is prose whatever it starts or ends with. */
  private staysProse(at: number): boolean {
    const [above, line] = [this.line(at - 1), this.line(at)];
    const step = indentOf(line) - indentOf(above);
    if (this.usageAt(at) && (labelIn(line, "") !== undefined || endsSentence(above))) return false;
    const head = this.headAt(at);
    const isSetOff = step !== 0 || endsSentence(above);
    if (head && (cellsOf(line).length > 1 || (isSetOff && (step > 0 || indentOf(line) > 0)))) return false;
    if ((isSetOff && this.isCodeAt(at)) || (step > 0 && isWordRow(line))) return false;
    if (this.headingAt(at) && (step < 0 || line.split(" ").length <= (endsSentence(above) ? 4 : 2))) return false;
    if (this.depth > 0 && step < 0 && above.endsWith(")")) return false;
    // A capital that steps out to the left starts anew.
    return !(step < 0 && /^\s*[A-Z]/.test(line) && (endsSentence(above) || line.endsWith(":") || indentOf(line) === 0));
  }
}
