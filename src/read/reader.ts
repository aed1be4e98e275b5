import type { Context } from "../context.js";
import { LIMITS } from "../limits.js";
import { Conditionals } from "./conditionals.js";
import { type Input, include } from "./includes.js";
import { type Line, sourceOf } from "./lines.js";

const DIRECTIVE = /^(\\?)(?:(ifdef|ifndef|ifeval|endif)::([^\s[]*)|include::([^\s[][^[]*))\[(.*)\]$/;

/** Hands on the lines of a document, with includes and conditionals already carried out. */
export class Reader {
  /** The inputs that include the current one, outermost first. */
  private readonly outer: Input[] = [];
  private readonly conditionals: Conditionals;
  private ahead: Line | undefined;

  constructor(
    private readonly context: Context,
    private input: Input,
  ) {
    this.conditionals = new Conditionals(context);
  }

  /** Runs the directives before the next line, so set any attribute that they may test first. */
  peek(): Line | undefined {
    while (!this.ahead) {
      const line = this.input.next() ?? this.nextVerbatim();
      if (!line) {
        this.conditionals.finish();
        break;
      }
      this.ahead = this.preprocess(line);
    }
    return this.ahead;
  }

  next(): Line | undefined {
    const line = this.ahead ?? this.peek();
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

  private preprocess(line: Line): Line | undefined {
    const match = line.text.endsWith("]") && this.input.isAsciiDoc && DIRECTIVE.exec(line.text);
    if (match) return this.runDirective(match, line);
    return this.conditionals.skipping ? undefined : line;
  }

  private runDirective(
    [text, escaped, keyword, names = "", target = "", body = ""]: RegExpExecArray,
    line: Line,
  ): Line | undefined {
    if (keyword && !escaped) {
      const kept = this.conditionals.apply(keyword, names, body, line);
      if (kept === undefined) return undefined;
      return kept.startsWith("include::") ? this.preprocess({ ...line, text: kept }) : { ...line, text: kept };
    }
    if (this.conditionals.skipping) return undefined;
    const included = escaped ? text.slice(1) : include(this.context, target, body, line);
    if (typeof included === "string") return { ...line, text: included };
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
