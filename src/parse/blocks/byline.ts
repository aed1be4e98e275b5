// The author and revision lines under the title.
import type { Attributes } from "../read/attributes.js";

/** `First Middle Last <address>; Second Author`. */
export function setAuthors(attributes: Attributes, line: string, overrides = false): void {
  const authors = line.split(/;(?: |$)/).filter((entry) => entry.trim());
  const names = authors.map((entry, index) => {
    const [, text = entry, email] = /^([^<]*) <([^<>]+)>$/.exec(entry.trim()) ?? [];
    const words = text.trim().split(/\s+/);
    const parts = words.length > 3 ? [words.join(" ")] : words.map((word) => word.replaceAll("_", " "));
    const facts = {
      author: parts.join(" "),
      firstname: parts[0],
      middlename: parts.length === 3 ? parts[1] : undefined,
      lastname: parts.length > 1 ? parts.at(-1) : undefined,
      authorinitials: parts.map((part) => part[0]).join(""),
      email,
    };
    for (const [name, value] of Object.entries(facts)) {
      const keys = [...(index === 0 ? [name] : []), ...(authors.length > 1 ? [`${name}_${index + 1}`] : [])];
      for (const key of keys)
        attributes.set(
          key,
          overrides && name !== "email" && name !== "authorinitials" ? value : (attributes.get(key) ?? value),
        );
    }
    return facts.author;
  });
  attributes.set("authored", "");
  attributes.set("authors", names.join(", "));
  attributes.set("authorcount", String(names.length));
}

/** At the end of the header, an entry beats the author line, which left the attributes as they are in `byLine`. */
export function settleAuthors(attributes: Attributes, byLine: ReadonlyMap<string, string>): void {
  const isChanged = (name: string): boolean => attributes.get(name) !== byLine.get(name);
  const changed = ["author", "authors"].filter(isChanged).map((name) => attributes.get(name));
  if (changed.length === 0) return;
  const stated = changed.find(Boolean);
  const lineCount = attributes.integer("authorcount");
  for (let number = 1; number <= lineCount; number++) attributes.set(`author_${number}`, undefined);
  if (!stated) return;
  if (!isChanged("authorinitials")) attributes.set("authorinitials", undefined);
  setAuthors(attributes, stated, true);
}

export function authorsOf(attributes: Attributes): string[] {
  const names: string[] = [];
  let name = attributes.get("author_1") ?? attributes.get("author");
  for (; name; name = attributes.get(`author_${names.length + 1}`)) names.push(name.replace(/(?<=\S)_(?=\S)/g, " "));
  return names;
}

/** `v1.0, 2020-01-02: remark`, where each part may be missing. */
export function setRevision(attributes: Attributes, line: string): void {
  const [front = "", ...remark] = line.split(":");
  const comma = front.indexOf(",");
  const isNumber = comma < 0 && front.startsWith("v");
  if (comma >= 0) attributes.setDefault("revnumber", front.slice(0, comma).replace(/^[^\d{]*/, ""));
  if (isNumber) attributes.setDefault("revnumber", front.slice(1));
  else attributes.setDefault("revdate", front.slice(comma + 1).trim() || undefined);
  if (remark.length > 0) attributes.setDefault("revremark", remark.join(":").trim());
}
