import type { Context } from "../context.js";
import { LIMITS } from "../limits.js";
import { Conditionals } from "./conditionals.js";
import { type Input, include } from "./includes.js";
import type { Line } from "./lines.js";

const DIRECTIVE = /^(\\?)(?:(ifdef|ifndef|ifeval|endif)::([^\s[]*)|include::([^\s[][^[]*))\[(.*)\]$/;

/** Hands on the lines of a document, with includes and conditionals already carried out. */
export class Reader {
  private readonly inputs: Input[];
  private readonly conditionals: Conditionals;
  /** Lines that were looked at, last first. */
  private readonly ahead: Line[] = [];

  constructor(
    private readonly context: Context,
    lines: Line[],
    isAsciiDoc = true,
  ) {
    this.inputs = [{ file: lines[0]?.file ?? "", lines, next: 0, isAsciiDoc }];
    this.conditionals = new Conditionals(context);
  }

  /** Runs the directives before the next line, so set any attribute that they may test first. */
  peek(): Line | undefined {
    const line = this.next();
    if (line) this.unread(line);
    return line;
  }

  next(): Line | undefined {
    if (this.ahead.length > 0) return this.ahead.pop();
    for (let line = this.nextVerbatim(); line; line = this.nextVerbatim()) {
      const kept = this.preprocess(line);
      if (kept) return kept;
    }
    this.conditionals.finish();
    return undefined;
  }

  unread(line: Line): void {
    this.ahead.push(line);
  }

  /** The next line, even if it is a directive. This is for comment blocks. */
  nextVerbatim(): Line | undefined {
    if (this.ahead.length > 0) return this.ahead.pop();
    for (let input = this.inputs.at(-1); input; input = this.inputs.at(-1)) {
      if (input.next < input.lines.length) return input.lines[input.next++];
      this.inputs.pop();
    }
    return undefined;
  }

  private preprocess(line: Line): Line | undefined {
    const { text } = line;
    const match = text.endsWith("]") && this.inputs.at(-1)?.isAsciiDoc && DIRECTIVE.exec(text);
    if (!match) return this.conditionals.skipping ? undefined : line;

    const [, escaped, keyword, names = "", target = "", body = ""] = match;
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
    if (this.inputs.push(input) <= LIMITS.includeDepth + 1) return;
    const files = this.inputs.map(({ file }) => file);
    const repeat = files.findIndex((file, index) => files.indexOf(file) < index);
    const fault = repeat < 0 ? `includes nest more than ${LIMITS.includeDepth} deep` : "includes form a cycle";
    const chain = repeat < 0 ? files : files.slice(0, repeat + 1);
    this.context.report.refuse("limit", `${fault}: ${chain.join(" -> ")}`, line);
  }
}
