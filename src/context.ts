import { Attributes } from "./attributes.js";
import type { ConvertOptions } from "./convert.js";
import { Report } from "./diagnostics.js";
import { Catalog } from "./inline/catalog.js";
import { LIMITS } from "./limits.js";
import type { Line } from "./read/lines.js";
import type { Watcher } from "./watcher.js";

/** The public options, and those that only the command line uses. */
export interface Settings extends ConvertOptions {
  /** Asciidoctor's "secure" mode: an include prints its target. */
  includesAsLinks?: boolean;
  ignoredRules?: readonly string[];
  watch?: (context: Context) => Watcher;
}

const OVERSPENT = {
  input: `the input, with its includes, is larger than ${LIMITS.input >> 20} MiB`,
  expansion: `references and repeats expand to more than ${LIMITS.expansion >> 20} MiB of text`,
  cells: `the tables have more than ${LIMITS.cells} cells, counting spans and repeats`,
};

/** What every stage of one conversion shares. */
export class Context {
  readonly report: Report;
  readonly attributes: Attributes;
  readonly catalog: Catalog = new Catalog();
  readonly watcher: Watcher | undefined;
  private readonly spent = { input: 0, expansion: 0, cells: 0 };

  constructor(readonly options: Settings) {
    this.attributes = new Attributes(options.attributes ?? {}, (length, line) => this.spend("expansion", length, line));
    this.report = new Report((rule) => {
      const byDocument = this.attributes.get("asciiman-ignore")?.includes(rule);
      return byDocument === true || options.ignoredRules?.includes(rule) === true;
    });
    this.watcher = options.watch?.(this);
  }

  spend(budget: keyof typeof OVERSPENT, amount: number, line: Line): void {
    this.spent[budget] += amount;
    if (this.spent[budget] > LIMITS[budget]) this.report.refuse("limit", OVERSPENT[budget], line);
  }
}
