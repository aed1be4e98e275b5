// The ids and the numbers of sections, as Asciidoctor makes them.

import type { Inline } from "../../tree/inline.js";
import { plainText } from "../../tree/text.js";
import type { Context } from "../contracts/context.js";
import type { State } from "./state.js";

/** A dash with its spaces, `...` or an arrow. To Asciidoctor each is one sign, even in monospace. */
const REPLACED = /(?:^| )(?:\u2014|--)(?: |$)|(?<=\w)--(?=\w)|\.\.\.|->|<-/g;
const NOT_IN_ID = /[^\w\u00c0-\u1fff\u3040-\ud7ff .-]/g;
/** Sections with these styles get no number. */
const UNNUMBERED = ["abstract", "appendix", "bibliography", "colophon", "dedication", "glossary", "index", "preface"];

export function automaticId(title: Inline, { attributes, catalog }: Context): string {
  const prefix = attributes.get("idprefix") ?? "_";
  const separator = (attributes.get("idseparator") ?? "_").slice(0, 1);
  const text = prefix + plainText(title).toLowerCase().replace(REPLACED, "").replace(NOT_IN_ID, "");
  if (!separator) return catalog.freeId(text.replaceAll(" ", ""), "");
  const words = text.replaceAll(separator, " ").split(/[ .-]+/);
  return catalog.freeId(words.filter((word, index) => word || (index === 0 && prefix)).join(separator), separator);
}

export function sectionNumber(state: State, level: number, title: string): string | undefined {
  const { attributes } = state.context;
  if (!attributes.has("sectnums") && !attributes.has("numbered")) return undefined;
  const numbers = state.sectionNumbers;
  const isSynopsis = attributes.has("doctype-manpage") && title.toLowerCase() === "synopsis";
  if (level === 1) state.isNumbering = !isSynopsis && !UNNUMBERED.includes(state.metadata?.style ?? "");
  if (!state.isNumbering || level < 1 || level > (attributes.integer("sectnumlevels") || 3)) return undefined;
  state.sectionNumbers = [...numbers.slice(0, level - 1), (numbers[level - 1] ?? 0) + 1];
  return `${state.sectionNumbers.join(".")}.`;
}
