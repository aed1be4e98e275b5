// What the start of a reference entry says about the page. A [header] template holds one too.
import type { Author } from "../../tree/blocks.js";
import { wordsOf } from "./inline.js";
import { childNamed, elementsNamed, textIn } from "./nodes.js";
import type { Source } from "./source.js";
import type { XmlElement, XmlNode } from "./xml.js";

/** The old tools write these two, which say nothing that the rest does not. */
const REPEATED = ["title", "authorinitials"];
const INFO = ["date", "author", "authorgroup", "productname", "productnumber", ...REPEATED];
const NAME = ["firstname", "othername", "surname"];
/** What is read of the elements before the first section. The others that are named here hold text. */
const FRONT = new Map([
  ["refentryinfo", INFO],
  ["info", INFO],
  ["authorgroup", ["author"]],
  ["author", ["personname", "email", ...NAME]],
  ["personname", NAME],
  ["refmeta", ["refentrytitle", "manvolnum", "refmiscinfo"]],
  ["refnamediv", ["refname", "refpurpose"]],
]);

type Facts = Partial<Record<"title" | "section" | "source" | "version" | "manual" | "date", string | undefined>>;

/** The text of an element, or undefined if it has none. */
type Words = (node: XmlNode | undefined) => string | undefined;

export const wordsIn: Words = (node) => textIn(node).replace(/\s+/g, " ").trim() || undefined;

export function isFront(node: XmlNode): node is XmlElement {
  return typeof node !== "string" && FRONT.has(node.name);
}

export function tellOfUnread(element: XmlElement, source: Source): void {
  const { name, attributes } = element;
  const parts = FRONT.get(name);
  if (name === "refmiscinfo" && wordsIn(element) && !["source", "version", "manual"].includes(attributes.class ?? ""))
    source.leaveOut(textIn(element), element);
  if (!parts || (name === "personname" && !NAME.some((part) => childNamed(part, element)))) wordsOf(element, source);
  else for (const part of source.parts(element, ...parts)) tellOfUnread(part, source);
}

export function factsIn(header: XmlNode[], words: Words = wordsIn): Facts {
  const first = (name: string): string | undefined => words(elementsNamed(name, header)[0]);
  const infos = elementsNamed("refmiscinfo", header);
  const info = (kind: string): string | undefined => words(infos.find(({ attributes }) => attributes.class === kind));
  return {
    title: first("refentrytitle"),
    section: first("manvolnum"),
    source: info("source") ?? first("productname"),
    version: info("version") ?? first("productnumber"),
    manual: info("manual"),
    date: first("date"),
  };
}

export function authorsIn(header: XmlNode[], words: Words = wordsIn): Author[] {
  const authors = elementsNamed("author", header).map(({ children }) => {
    const [email] = elementsNamed("email", children);
    const parts = NAME.flatMap((part) => elementsNamed(part, children));
    const names = parts.length > 0 ? parts : children.filter((child) => child !== email);
    return { name: names.map(words).filter(Boolean).join(" "), email: words(email) };
  });
  return authors.filter(({ name }) => name);
}
