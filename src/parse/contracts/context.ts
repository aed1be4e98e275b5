import type { Author, Block, Header } from "../../tree/blocks.js";
import type { Inline } from "../../tree/inline.js";
import type { Draft } from "../draft/draft.js";
import type { FormattedValue } from "../draft/formatted-values.js";
import { ASCIIDOCTOR } from "../read/built-in-attributes.js";
import { ReadContext } from "../read/context.js";
import type { LineRules } from "../read/dialect.js";
import type { Line } from "../read/lines.js";
import type { ReadSettings } from "../read/options.js";
import { Catalog } from "./catalog.js";
import type { Stage } from "./steps.js";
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
    const backend = output === "docbook" ? (settings.backend ?? "docbook5") : output === "html" ? "html5" : "manpage";
    if (this.dialect) this.lineRules = this.dialect.lineRules;
    else this.attributes.useBackend(backend, doctype, ASCIIDOCTOR);
    this.watcher = settings.watch?.(this);
  }
}

/** Rewrites a passage for one inline construct. */
export interface Pass {
  /** A text that holds none of these is left as it is. */
  triggers: readonly string[];
  /** It is made of passes that look for their own triggers. */
  isGroup?: boolean;
  apply: (draft: Draft, context: Context) => void;
}

/** What a dialect changes in the parser, above the level of lines. */
export interface Dialect {
  lineRules: LineRules;
  /** Runs before the first line, and again after the lines under the title. */
  configure(): void;
  /** Returns whether an attribute entry is one for the dialect. */
  readEntry(key: string, value: string, line: Line): boolean;
  /** The pass to run in place of a built-in one. */
  adapt(stage: Stage, builtIn: Pass): Pass;
  /** The content of a passthrough, if it is markup for the backend. */
  rawInline(text: string): Inline | undefined;
  rawBlocks(text: string, opener: Line): Block[] | undefined;
  /** Whether a link with text of its own leaves this address out. */
  hidesAddress(address: string): boolean;
  blockMacro(line: Line): Block[] | undefined;
  /** A section's id, without its prefix. */
  idOf(title: Inline): string;
  header(header: Header): Header;
  /** What a web page says at its foot. */
  footerText(): Inline | undefined;
  /** The sections that follow the page's own. */
  footer(): Block[];
  authors(stated: Author[]): Author[];
}
