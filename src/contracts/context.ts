import type { FormattedValue } from "../draft/formatted-values.js";
import { ASCIIDOCTOR } from "../read/built-in-attributes.js";
import { ReadContext } from "../read/context.js";
import type { ReadSettings } from "../read/options.js";
import { Catalog } from "./catalog.js";
import type { Dialect } from "./dialect.js";
import type { Watcher } from "./watcher.js";

export interface Settings extends ReadSettings {
  watch?: (context: Context) => Watcher;
}

/** What the parser's stages share during one conversion. */
export class Context extends ReadContext {
  readonly catalog: Catalog = new Catalog();
  readonly formattedValues: Map<string, FormattedValue> = new Map();
  readonly watcher: Watcher | undefined;

  /** Absent for Asciidoctor's, which is the parser's own. */
  readonly dialect: Dialect | undefined;

  constructor(settings: Settings, dialectFor?: (context: Context) => Dialect) {
    super(settings);
    this.dialect = dialectFor?.(this);
    const { output, doctype = "manpage" } = settings;
    if (this.dialect) this.lineRules = this.dialect.lineRules;
    else this.attributes.useBackend(output === "html" ? "html5" : "manpage", doctype, ASCIIDOCTOR);
    this.watcher = settings.watch?.(this);
  }
}
