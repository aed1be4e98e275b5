import { LIMITS } from "../../diagnostics/limits.js";
import { Conditionals } from "./conditionals.js";
import type { ReadContext } from "./context.js";
import { type Input, include } from "./includes.js";
import { type Line, sourceOf, withText } from "./lines.js";

/** The parts of a line that is known to be a directive. */
const DIRECTIVE = /^(\\?)(\w+)::([^[]*)\[(.*)\]$/;

/** Hands on the lines of a document, with includes and conditionals already carried out. */
export class Reader {
  private readonly conditionals: Conditionals;
  private ahead: Line | undefined;

  constructor(
    private readonly context: ReadContext,
    private input: Input,
    /** The inputs that go on after the current one, outermost first. */
    private readonly outer: Input[] = [],
  ) {
    this.conditionals = new Conditionals(context);
  }

  /** Runs the directives before the next line, so set any attribute that they may test first. */
  peek(): Line | undefined {
    this.ahead ??= this.read();
    return this.ahead;
  }

  next(): Line | undefined {
    const line = this.ahead ?? this.read();
    this.ahead = undefined;
    return line;
  }

  /** Puts a line back, before any that was peeked at. */
  unread(line: Line): void {
    const { ahead } = this;
    if (ahead) this.enter({ file: ahead.file, next: sourceOf([ahead]), isAsciiDoc: false }, line);
    this.ahead = line;
  }

  /** The next line, even if it is a directive. This is for comment blocks. */
  nextVerbatim(): Line | undefined {
    let line = this.ahead ?? this.input.next();
    this.ahead = undefined;
    while (!line && this.outer.length > 0) {
      this.input = this.outer.pop() as Input;
      line = this.input.next();
    }
    return line;
  }

  private read(): Line | undefined {
    for (;;) {
      let line = this.input.next() ?? this.nextVerbatim();
      if (!line) break;
      if (!this.conditionals.skipping) line = this.context.lineRules.reread?.(line) ?? line;
      if (line.kind === "directive" && this.input.isAsciiDoc) {
        const left = this.runDirective(line);
        if (left) return left;
      } else if (!this.conditionals.skipping) {
        return line;
      }
    }
    this.conditionals.finish();
    return undefined;
  }

  /** Returns the line that takes the directive's place, if any. */
  private runDirective(line: Line): Line | undefined {
    const [text = "", escaped, keyword = "", target = "", body = ""] = DIRECTIVE.exec(line.text) ?? [];
    if (!keyword.startsWith("include") && !escaped) {
      const kept = this.conditionals.apply(keyword, target, body, line);
      if (kept === undefined) return undefined;
      const left = withText(line, kept);
      return left.kind === "directive" && kept.startsWith("include::") ? this.runDirective(left) : left;
    }
    if (this.conditionals.skipping) return undefined;
    const included = escaped ? text.slice(1) : include(this.context, target, body, line, this.input.depth);
    if (typeof included === "string") return withText(line, included);
    if (included) this.enter(included, line);
    return undefined;
  }

  // A file may include a part of itself, so only the depth shows that a cycle has no end.
  private enter(input: Input, line: Line): void {
    this.outer.push(this.input);
    this.input = input;
    if (this.outer.length <= LIMITS.includeDepth) return;
    const files = [...this.outer, input].map(({ file }) => file);
    const repeat = files.findIndex((file, index) => files.indexOf(file) < index);
    const fault = repeat < 0 ? `includes nest more than ${LIMITS.includeDepth} deep` : "includes form a cycle";
    const chain = repeat < 0 ? files : files.slice(0, repeat + 1);
    this.context.report.refuse("limit", `${fault}: ${chain.join(" -> ")}`, line);
  }
}
