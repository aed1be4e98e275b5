import { LIMITS } from "./limits.js";
import type { Rule } from "./rules.js";

/** A fault in a document. After an error there is no page; after a warning there is. */
export interface Diagnostic {
  severity: "error" | "warning";
  message: string;
  /** The kind of fault, such as "unclosed-block". */
  rule: string;
  file: string;
  /** Counted from 1, like the column. */
  line: number;
  column: number;
  /** The text of that line. */
  sourceLine: string;
}

export interface SourceLine {
  readonly text: string;
  readonly file: string;
  readonly number: number;
}

export interface Place {
  line: SourceLine;
  column: number;
}

/** Thrown to end a conversion whose error is already reported. */
class Refusal extends Error {}

/** The result of some work, or undefined if it was refused. */
export function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

export class Report {
  readonly diagnostics: Diagnostic[] = [];
  readonly counts = { error: 0, warning: 0 };
  private readonly seen = new Set<string>();

  constructor(readonly ignores: (rule: Rule) => boolean = () => false) {}

  warn(rule: Rule, message: string, at: SourceLine | Place): void {
    if (!this.ignores(rule)) this.add("warning", rule, message, at);
  }

  error(rule: string, message: string, at: SourceLine | Place): void {
    this.add("error", rule, message, at);
  }

  /** Reports an error after which reading on makes no sense. */
  refuse(rule: string, message: string, at: SourceLine | Place): never {
    this.error(rule, message, at);
    throw new Refusal();
  }

  private add(severity: Diagnostic["severity"], rule: string, message: string, at: SourceLine | Place): void {
    if (this.counts[severity] === LIMITS.diagnostics) return;
    const { line, column } = "column" in at ? at : { line: at, column: 1 };
    // A file that is included twice has each of its faults once.
    const key = `${line.file}:${line.number}:${column}:${message}`;
    if (this.seen.has(key)) return;
    this.seen.add(key);
    const count = ++this.counts[severity];
    this.diagnostics.push({
      severity,
      message: count === LIMITS.diagnostics ? `${message} (further ${severity}s are not shown)` : message,
      rule,
      file: line.file,
      line: line.number,
      column,
      sourceLine: line.text,
    });
  }
}

/** Quotes a piece of the document for a message, which must stay one short line. */
export function quote(text: string): string {
  const short = text.length > 60 ? `${text.slice(0, 35)}...${text.slice(-22)}` : text;
  return `"${short.replace(/\s+/g, " ")}"`;
}
