// What a [header] template says about the page.
import type { Author } from "../../tree/blocks.js";
import { elementsNamed, textIn, type XmlNode } from "./xml.js";

type Facts = Partial<Record<"title" | "source" | "version" | "manual" | "date", string | undefined>>;

export function factsIn(header: XmlNode[]): Facts {
  const first = (name: string): string | undefined => wordsIn(elementsNamed(name, header)[0]);
  const info = (kind: string): string | undefined =>
    wordsIn(elementsNamed("refmiscinfo", header).find(({ attributes }) => attributes.get("class") === kind));
  return {
    title: first("refentrytitle"),
    source: info("source") ?? first("productname"),
    version: info("version") ?? first("productnumber"),
    manual: info("manual"),
    date: first("date"),
  };
}

export function authorsIn(header: XmlNode[]): Author[] {
  const authors = elementsNamed("author", header).map(({ children }) => {
    const [email] = elementsNamed("email", children);
    const parts = ["firstname", "othername", "surname"].flatMap((part) => elementsNamed(part, children));
    return {
      name: (parts.length > 0 ? parts : children.filter((child) => child !== email))
        .map(wordsIn)
        .filter(Boolean)
        .join(" "),
      email: wordsIn(email),
    };
  });
  return authors.filter(({ name }) => name);
}

function wordsIn(node: XmlNode | undefined): string | undefined {
  return textIn(node).replace(/\s+/g, " ").trim() || undefined;
}
