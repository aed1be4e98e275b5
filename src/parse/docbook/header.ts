// What the start of a reference entry says about the page. A [header] template holds one too.
import type { Author } from "../../tree/blocks.js";
import { elementsNamed, textIn } from "./nodes.js";
import type { XmlNode } from "./xml.js";

type Facts = Partial<Record<"title" | "section" | "source" | "version" | "manual" | "date", string | undefined>>;

/** The text of an element, or undefined if it has none. */
type Words = (node: XmlNode | undefined) => string | undefined;

export const wordsIn: Words = (node) => textIn(node).replace(/\s+/g, " ").trim() || undefined;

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
    const parts = ["firstname", "othername", "surname"].flatMap((part) => elementsNamed(part, children));
    const names = parts.length > 0 ? parts : children.filter((child) => child !== email);
    return { name: names.map(words).filter(Boolean).join(" "), email: words(email) };
  });
  return authors.filter(({ name }) => name);
}
