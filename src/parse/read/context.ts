import { LIMITS } from "../../diagnostics/limits.js";
import { Report, type SourceLine } from "../../diagnostics/report.js";
import { Attributes } from "./attributes.js";
import { ASCIIDOCTOR_RULES, type LineRules } from "./dialect.js";
import type { ReadSettings } from "./options.js";

const OVERSPENT = {
  input: `the input, with its includes, is larger than ${LIMITS.input >> 20} MiB`,
  expansion: `references and repeats expand to more than ${LIMITS.expansion >> 20} MiB of text`,
  cells: `the tables have more than ${LIMITS.cells} cells, counting spans and repeats`,
};

/** What the reader needs of one conversion. The later stages add to it. */
export class ReadContext {
  readonly report: Report;
  readonly attributes: Attributes;
  lineRules: LineRules = ASCIIDOCTOR_RULES;
  private readonly spent = { input: 0, expansion: 0, cells: 0 };

  constructor(readonly options: ReadSettings) {
    this.attributes = new Attributes(options.attributes ?? {}, {
      onExpand: (length, line) => this.spend("expansion", length, line),
      prepare: (text, line) => this.lineRules.expand?.(text, line) ?? text,
    });
    this.report = new Report((rule) => {
      const byDocument = this.attributes.get("asciiman-ignore")?.includes(rule);
      return byDocument === true || options.ignoredRules?.includes(rule) === true;
    });
  }

  spend(budget: keyof typeof OVERSPENT, amount: number, line: SourceLine): void {
    this.spent[budget] += amount;
    if (this.spent[budget] > LIMITS[budget]) this.report.refuse("limit", OVERSPENT[budget], line);
  }
}
