import { quote } from "../../diagnostics/report.js";
import { areSet } from "./attributes.js";
import type { ReadContext } from "./context.js";
import type { Line } from "./lines.js";

type Operand = string | number | boolean | undefined;

interface Conditional {
  target: string;
  skipping: boolean;
  line: Line;
}

/** Follows `ifdef`, `ifndef`, `ifeval` and `endif`. */
export class Conditionals {
  skipping = false;
  private readonly open: Conditional[] = [];

  constructor(private readonly context: ReadContext) {}

  /** Returns the text of a one-line conditional that holds. */
  apply(keyword: string, target: string, body: string, line: Line): string | undefined {
    if (keyword === "endif") {
      this.close(target, line);
    } else if (keyword !== "ifeval" && body) {
      if (!this.skipping && this.holds(keyword, target, line)) return body.trimEnd();
    } else {
      this.skipping ||= !(keyword === "ifeval" ? this.evaluate(body, line) : this.holds(keyword, target, line));
      this.open.push({ target, skipping: this.skipping, line });
    }
    return undefined;
  }

  finish(): void {
    for (const { line } of this.open.splice(0)) this.warn("this conditional is never closed; add endif::[]", line);
  }

  private close(target: string, line: Line): void {
    const innermost = this.open.at(-1);
    if (!innermost) {
      this.warn("this endif has no open conditional", line);
    } else if (target && target.toLowerCase() !== innermost.target.toLowerCase()) {
      this.warn(`this endif closes nothing; the open conditional needs endif::${innermost.target}[]`, line);
    } else {
      this.open.pop();
      this.skipping = this.open.at(-1)?.skipping ?? false;
    }
  }

  private holds(keyword: string, target: string, line: Line): boolean {
    if (!target) this.warn(`${keyword} needs the name of an attribute`, line);
    const isSet = (name: string): boolean => this.context.attributes.has(name.toLowerCase());
    return areSet(target, isSet) === (keyword === "ifdef");
  }

  private evaluate(expression: string, line: Line): boolean {
    const match = /[=!<>]=|[<>]/.exec(expression);
    if (!match) {
      this.warn(`cannot evaluate ${quote(expression)}; compare two values with ==, !=, <, <=, > or >=`, line);
      return true;
    }
    const [operator] = match;
    const left = this.operand(expression.slice(0, match.index).trim(), line);
    const right = this.operand(expression.slice(match.index + operator.length).trim(), line);
    if (operator === "==" || operator === "!=") return (left === right) === (operator === "==");
    if (left === undefined || right === undefined || typeof left !== typeof right) return false;
    return left === right ? operator.endsWith("=") : left < right === operator.startsWith("<");
  }

  private operand(source: string, line: Line): Operand {
    const quoted = /^(["'])(.*)\1$/.exec(source)?.[2];
    const text = this.context.attributes.expand(quoted ?? source, line, () => "");
    if (quoted !== undefined) return text;
    if (text === "") return undefined;
    return text === "true" || text === "false" ? text === "true" : Number.parseFloat(text) || 0;
  }

  private warn(message: string, line: Line): void {
    this.context.report.warn("conditional", message, line);
  }
}
