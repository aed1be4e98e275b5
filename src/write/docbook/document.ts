// What one part of a document must know of the others.
import type { About, Heading } from "../../tree/blocks.js";
import type { Inline } from "../../tree/inline.js";
import { type Attributes, element } from "./escape.js";

const PLAIN_NAME = /[a-zA-Z_][\w.-]*$/y;

export interface Facts {
  isVersion5: boolean;
  /** The headings of the sections, by their ids. */
  sections: ReadonlyMap<string, Heading>;
  notes: Inline[];
  notesHeading: string | undefined;
}

export class Document {
  /** The ids of the callout marks that wait for their list, by their numbers. */
  readonly marks: Map<string, string[]> = new Map();
  readonly writtenNotes: Set<number> = new Set();
  private readonly ids = new Set<string>();
  private readonly cited = new Set<string>();

  /** A link to one of the `missing` ids would make the document invalid. */
  constructor(
    readonly facts: Facts,
    private readonly missing: ReadonlySet<string> = new Set(),
  ) {}

  /** The attribute for an id, unless an earlier element has it. */
  claim(id: string | undefined): Attributes {
    const name = id && xmlName(id);
    if (!name || this.ids.has(name)) return {};
    this.ids.add(name);
    return this.facts.isVersion5 ? { "xml:id": name } : { id: name };
  }

  attributesOf(about: About | undefined): Attributes {
    return about ? { ...this.claim(about.id), role: about.roles?.join(" ") || undefined } : {};
  }

  /** An id that nothing has yet. */
  freeId(prefix: string): string {
    let count = this.ids.size;
    while (this.ids.has(prefix + count)) count++;
    return prefix + count;
  }

  anchor(id: string | undefined): string {
    const attributes = this.claim(id);
    return Object.keys(attributes).length > 0 ? element("anchor", attributes) : "";
  }

  /** The value for `linkend`, if the link leads somewhere. */
  cite(id: string): string | undefined {
    const name = xmlName(id);
    if (!name || this.missing.has(name)) return undefined;
    this.cited.add(name);
    return name;
  }

  unknownTargets(): Set<string> {
    return new Set([...this.cited].filter((name) => !this.ids.has(name)));
  }

  link(address: string, attributes: Attributes, content: string): string {
    return this.facts.isVersion5
      ? element("link", { "xlink:href": address, ...attributes }, content)
      : element("ulink", { url: address, ...attributes }, content);
  }
}

function xmlName(id: string): string {
  PLAIN_NAME.lastIndex = 0;
  if (PLAIN_NAME.test(id)) return id;
  return id.replace(
    /^(?=[\d.-])|[^\w.\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u02ff\u0370-\u037d\u037f-\u1fff\u3001-\ud7ff-]/g,
    "_",
  );
}
