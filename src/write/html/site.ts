// What the writer knows beyond the block at hand.
import type { Heading } from "../../tree/blocks.js";
import { element } from "./escape.js";
import { Terms } from "./terms.js";

export interface Surroundings {
  /** The address of another manual page, if the reader can reach it. */
  linkToPage?: ((name: string, section: string) => string | undefined) | undefined;
  /** The address of the page that a file of the sources becomes, if it becomes one. */
  linkToFile?: ((file: string) => string | undefined) | undefined;
  /** Gets the address of each picture, and may answer with the picture itself, as a `data:` address. */
  embed?: ((source: string) => string | undefined) | undefined;
  safe?: boolean | undefined;
}

/** A scheme that runs nothing, or none, as in `../ls.1.html#a:b`. */
const HARMLESS_ADDRESS = /^(?:(?:https?|ftps?|ircs?|mailto|man|tel):|[^:/?#]*(?:[/?#]|$))/i;

export class Site {
  readonly terms: Terms = new Terms();
  /** That of the innermost section. */
  heading: Heading | undefined;
  /** There each line is one way to call the program. */
  isInSynopsis = false;
  /** The ids of the terms whose text this is. */
  described: Set<string> = new Set();
  private readonly claimed = new Set<string>();

  constructor(
    readonly surroundings: Surroundings,
    /** Those of the page. An article has none. */
    readonly names: string[],
  ) {}

  /** The id, unless something has it already. */
  claim(id: string | undefined): string | undefined {
    if (!id || this.claimed.has(id)) return undefined;
    this.claimed.add(id);
    return id;
  }

  /** A link to another source leads to its page. */
  moved(address: string): string {
    const file = this.surroundings.linkToFile && address.split("#", 1)[0];
    const page = file && this.surroundings.linkToFile?.(file);
    return page ? page + address.slice(file.length) : address;
  }

  /** In safe mode, only an address that cannot run a script. */
  address(address: string | undefined): string | undefined {
    return address && (!this.surroundings.safe || HARMLESS_ADDRESS.test(address)) ? address : undefined;
  }
}

/** The mark beside a heading or a term, from which a reader copies a link to it. */
export function permalink(id: string): string {
  return element("a", { class: "anchor", href: fragment(id), "aria-label": `Link to ${id}` }, "");
}

/** An id may hold spaces, and an address may not. */
export function fragment(id: string): string {
  return `#${id.replace(/\s/g, encodeURIComponent)}`;
}
