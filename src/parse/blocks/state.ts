import { LIMITS } from "../../diagnostics/limits.js";
import type { Place } from "../../diagnostics/report.js";
import type { Block, Item, List } from "../../tree/blocks.js";
import type { Context } from "../contracts/context.js";
import type { Marker } from "../read/kinds.js";
import type { Line, Passage } from "../read/lines.js";
import type { Reader } from "../read/reader.js";
import { SectionNumbers } from "./section-labels.js";

/** The document, or a delimited block that holds other blocks. Each has lists of its own. */
interface Container {
  blocks: Block[];
  opener: Line | undefined;
  /** Outermost first. */
  lists: OpenList[];
}

export interface OpenList {
  marker: Marker;
  list: List;
  item: Item;
  /** The latest term takes no text from the next paragraph. */
  isEnding?: boolean;
}

/** What the lines before a block say about it. */
export interface Metadata {
  line: Line;
  style: string | undefined;
  title: Passage | undefined;
  positional: string[];
  named: Map<string, string>;
  roles: Set<string>;
  options: Set<string>;
}

/** Where the block parser stands. */
export class State {
  container: Container = { blocks: [], opener: undefined, lists: [] };
  /** The last of that container's lists. */
  innermostList: OpenList | undefined;
  /** The containers round the current one, outermost first. */
  private readonly outer: Container[] = [];
  /** The delimiters of all open containers. Any of them ends whatever is being read. */
  private readonly closers: string[] = [];

  /** The title and attributes that wait for their block. */
  metadata: Metadata | undefined;
  /** Blank lines since the last block or `+`. */
  gap = 0;
  /** A `+` waits for the block that it attaches to a list item. */
  attaching = false;
  sectionLevel = 0;
  /** In the SYNOPSIS of a manual page. */
  isInSynopsis = false;
  readonly numbers: SectionNumbers;
  /** Where attribute entries used attributes that were not set. */
  readonly undefinedAt: Map<string, Place> = new Map();

  constructor(
    readonly context: Context,
    readonly reader: Reader,
    /** Open containers and lists, counting those round the table cell that this state reads. */
    public depth = 0,
  ) {
    this.numbers = new SectionNumbers(context.attributes);
  }

  /** Where the next block goes. */
  get target(): Block[] {
    return (this.innermostList?.item ?? this.container).blocks;
  }

  /** Which of the open lists has this kind of marker, or -1. */
  levelOf({ key }: Marker): number {
    return this.container.lists.findLastIndex(({ marker }) => marker.key === key);
  }

  /** The next line, unless it closes a container. */
  peek(): Line | undefined {
    const line = this.reader.peek();
    return line && this.closes(line) ? undefined : line;
  }

  closes(line: Line): boolean {
    if (line.kind !== "delimiter" || (this.attaching && this.context.lineRules.nestsAfterContinuation)) return false;
    return this.closers.includes(this.keyOf(line));
  }

  /** The same for an opener and its closer. */
  keyOf({ text }: Line): string {
    return this.context.lineRules.delimiterKey(text);
  }

  descend(line: Line): void {
    if (++this.depth <= LIMITS.nesting) return;
    this.context.report.refuse("limit", `blocks and lists nest more than ${LIMITS.nesting} deep`, line);
  }

  openList(open: OpenList, line: Line): void {
    this.descend(line);
    this.container.lists.push(open);
    this.innermostList = open;
  }

  closeLists(keep = 0): void {
    const { lists } = this.container;
    if (lists.length <= keep) return;
    this.depth -= lists.splice(keep).length;
    this.innermostList = lists.at(-1);
  }

  openContainer(opener: Line, blocks: Block[]): void {
    this.descend(opener);
    this.outer.push(this.container);
    this.closers.push(this.keyOf(opener));
    this.container = { blocks, opener, lists: [] };
    this.innermostList = undefined;
  }

  /** Closes the containers up to the one that `closer` ends, or all of them. */
  closeContainers(closer: Line | undefined): void {
    while (this.container.opener) {
      const { opener } = this.container;
      this.closeLists();
      this.depth--;
      this.closers.pop();
      this.container = this.outer.pop() as Container;
      this.innermostList = this.container.lists.at(-1);
      if (closer && this.keyOf(opener) === this.keyOf(closer)) return;
      this.warnUnclosed(opener);
    }
  }

  warnUnclosed(opener: Line): void {
    const underline = /^(?:--|==|\+\+)/.test(opener.text)
      ? ", or, if it underlines a title, make it as long as that"
      : "";
    const message = `this block is never closed; end it with the same delimiter${underline}`;
    this.context.report.warn("unclosed-block", message, opener);
  }
}
