import type { LineRules } from "../read/dialect.js";
import type { Line } from "../read/lines.js";
import type { Author, Block, Header } from "../tree/blocks.js";
import type { Inline } from "../tree/inline.js";
import type { Pass } from "./passes.js";
import type { Step } from "./steps.js";

/** A step, or the setting aside of passthroughs that comes before all of them. */
export type Stage = Step | "passthroughs";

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
  header(header: Header): Header;
  /** The sections that follow the page's own. */
  footer(): Block[];
  authors(stated: Author[]): Author[];
}
