// Gives each term of a page its ids before it is written, so that the text above it can link there.

import type { Block, Item } from "../../tree/blocks.js";
import type { Inline } from "../../tree/inline.js";
import { addAuthorsIds, blocksIn } from "./ids.js";
import { idOf, namesOf, type TermName } from "./term-names.js";

export interface Term extends TermName {
  id: string;
}

/** A stylesheet would take a term with one of these for a part of the frame. */
const FRAME_IDS = ["header", "content", "footer", "footnotes", "toc", "toctitle", "preamble"];

/** Blocks. The longest real pages have far fewer, and a longer one must not be in memory as a whole. */
const MOST_AHEAD = 10_000;

export class Terms {
  /** The options and settings, each where it is first described. */
  readonly listed: Map<string, Term> = new Map();
  private readonly ids = new WeakMap<Inline, string[]>();
  /** By the heading above them. */
  private readonly nearby = new Map<Block | undefined, Map<string, Term>>();
  private readonly taken = new Set(FRAME_IDS);
  private readonly repeats = new Map<string, number>();
  private heading: Block | undefined;

  /** Yields the same portions, each once the terms that follow it are known too. */
  *readAhead(portions: Iterable<Block[]>): Generator<Block[]> {
    const waiting: Block[][] = [];
    let count = 0;
    for (const blocks of portions) {
      waiting.push(blocks);
      count += countOf(blocks);
      if (count < MOST_AHEAD) continue;
      yield* this.learn(waiting.splice(0));
      count = 0;
    }
    yield* this.learn(waiting);
  }

  /** The first is the term's own, and the others are those of its other spellings. */
  idsOf(term: Inline): string[] {
    return this.ids.get(term) ?? [];
  }

  /** Commands may each have an option of one name, so that of the same section comes first. */
  option(name: string, heading: Block | undefined): string | undefined {
    return (this.nearby.get(heading)?.get(name) ?? this.listed.get(name))?.id;
  }

  private learn(portions: Block[][]): Block[][] {
    for (const heading of this.nearby.keys()) if (heading !== this.heading) this.nearby.delete(heading);
    const blocks = portions.flat();
    addAuthorsIds(blocks, this.taken);
    for (const block of blocks) {
      if (block.kind === "heading" && !block.isDiscrete) this.heading = block;
      const nearby = this.nearby.get(this.heading) ?? new Map<string, Term>();
      this.addAll([block], nearby, false);
      if (nearby.size > 0) this.nearby.set(this.heading, nearby);
    }
    return portions;
  }

  /** The words under an option are its values, and no settings. */
  private addAll(blocks: Block[], nearby: Map<string, Term>, isInOption: boolean): void {
    for (const block of blocks) {
      if (block.kind !== "list" || block.style !== "terms") {
        for (const inner of blocksIn(block)) this.addAll(inner, nearby, isInOption);
        continue;
      }
      for (const item of block.items) {
        const terms = this.add(item);
        for (const term of terms) {
          if (term.kind === "phrase" || (term.kind === "setting" && isInOption)) continue;
          for (const known of [nearby, this.listed]) if (!known.has(term.name)) known.set(term.name, term);
        }
        this.addAll(item.blocks, nearby, isInOption || terms[0]?.kind === "option");
      }
    }
  }

  private add({ terms }: Item): Term[] {
    return terms.flatMap((text) => {
      const anchor = text.find((node) => node.kind === "anchor");
      const named = namesOf(text).map((name, index) => ({
        ...name,
        id: anchor && index === 0 && name.kind !== "option" ? anchor.id : this.free(idOf(name)),
      }));
      this.ids.set(
        text,
        named.map(({ id }) => id),
      );
      return named;
    });
  }

  /** `id`, or else `id.2`, `id.3` and so on. */
  private free(id: string): string {
    let free = id;
    for (let count = this.repeats.get(id) ?? 2; this.taken.has(free); this.repeats.set(id, ++count))
      free = `${id}.${count}`;
    this.taken.add(free);
    return free;
  }
}

function countOf(blocks: Block[]): number {
  let count = blocks.length;
  for (const block of blocks) for (const inner of blocksIn(block)) count += countOf(inner);
  return count;
}
