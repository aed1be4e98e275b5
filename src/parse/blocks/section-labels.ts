// The ids and the numbers of sections, as Asciidoctor makes them.

import type { Inline } from "../../tree/inline.js";
import { plainText } from "../../tree/text.js";
import type { Context } from "../contracts/context.js";
import type { Attributes } from "../read/attributes.js";

/** A dash with its spaces, `...` or an arrow. To Asciidoctor each is one sign, even in monospace. */
const REPLACED = /(?:^| )(?:\u2014|--)(?: |$)|(?<=\w)--(?=\w)|\.\.\.|->|<-/g;
const NOT_IN_ID = /[^\w\u00c0-\u1fff\u3040-\ud7ff .-]/g;

export function automaticId(title: Inline, { attributes, catalog, dialect }: Context): string | undefined {
  if (!attributes.has("sectids")) return undefined;
  const prefix = attributes.get("idprefix") ?? "_";
  if (dialect) return catalog.freeId(prefix + dialect.idOf(title), "_");
  const separator = (attributes.get("idseparator") ?? "_").slice(0, 1);
  const text = prefix + plainText(title).toLowerCase().replace(REPLACED, "").replace(NOT_IN_ID, "");
  if (!separator) return catalog.freeId(text.replaceAll(" ", ""), "");
  const words = text
    .replaceAll(separator, " ")
    .replace(/[ .-]+/g, " ")
    .split(" ");
  return catalog.freeId(words.filter((word, index) => word || (index === 0 && prefix)).join(separator), separator);
}

/** What `xrefstyle` calls a section with this number: "Section 2.1" or "Appendix A". */
export function signifierOf(number: string, level: number, style: string | undefined, { attributes }: Context): string {
  const kind = style === "appendix" ? style : level === 1 && attributes.has("doctype-book") ? "chapter" : "section";
  return `${attributes.get(`${kind}-refsig`) ?? ""} ${number.slice(number.lastIndexOf(" ") + 1, -1)}`.trimStart();
}

interface Numbered {
  level: number;
  /** "A.2.", or undefined if the sections inside this one get no numbers. */
  prefix: string | undefined;
  children: number;
}

export class SectionNumbers {
  /** The document, and the open sections in it. */
  private readonly open: Numbered[] = [{ level: 0, prefix: "", children: 0 }];

  constructor(private readonly attributes: Attributes) {}

  /** What stands before the title of the next section. */
  next(depth: number, style: string | undefined): string | undefined {
    const { attributes, open } = this;
    // A part of a book has no number, but an appendix may stand at its level.
    if (depth === 0 && style !== "appendix") return undefined;
    const level = Math.max(1, depth);
    while ((open.at(-1) as Numbered).level >= level) open.pop();
    const parent = open.at(-1) as Numbered;
    const section: Numbered = { level, prefix: undefined, children: 0 };
    open.push(section);
    if (style === "appendix") {
      const [word, letter] = [attributes.get("appendix-caption"), attributes.count("appendix-number", "A")];
      section.prefix = `${letter}.`;
      return word === undefined ? section.prefix : `${word} ${letter}:`.trimStart();
    }
    const wanted = attributes.get("sectnums") ?? attributes.get("numbered");
    if (wanted === undefined || parent.prefix === undefined) return undefined;
    if (style && wanted !== "all") return undefined;
    section.prefix = `${parent.prefix}${++parent.children}.`;
    return level > (attributes.has("sectnumlevels") ? attributes.integer("sectnumlevels") : 3)
      ? undefined
      : section.prefix;
  }
}
