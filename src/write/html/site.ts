// What the writer knows beyond the block at hand.
import { element } from "./escape.js";

export interface Surroundings {
  /** The address of another manual page, if the reader can reach it. */
  linkToPage?: ((name: string, section: string) => string | undefined) | undefined;
  safe?: boolean | undefined;
}

/** A scheme that runs nothing, or none, as in `../ls.1.html#a:b`. */
const HARMLESS_ADDRESS = /^(?:(?:https?|ftps?|ircs?|mailto|man|tel):|[^:/?#]*(?:[/?#]|$))/i;

export class Site {
  /** There each line is one way to call the program. */
  isInSynopsis = false;
  private readonly uses = new Map<string, number>();

  constructor(readonly surroundings: Surroundings) {}

  /** The id, unless something has it already. */
  claim(id: string | undefined): string | undefined {
    if (!id || this.uses.has(id)) return undefined;
    this.uses.set(id, 1);
    return id;
  }

  /** The id, with a number after it from its second use on. */
  numbered(id: string): string {
    const count = (this.uses.get(id) ?? 0) + 1;
    const free = count > 1 ? this.numbered(`${id}.${count}`) : id;
    this.uses.set(id, count);
    return free;
  }

  /** In safe mode, only an address that cannot run a script. */
  address(address: string | undefined): string | undefined {
    return address && (!this.surroundings.safe || HARMLESS_ADDRESS.test(address)) ? address : undefined;
  }
}

/** The mark beside a heading or an option, from which a reader copies a link to it. */
export function permalink(id: string): string {
  return element("a", { class: "anchor", href: `#${id}`, "aria-hidden": "true", tabindex: -1 }, "");
}
