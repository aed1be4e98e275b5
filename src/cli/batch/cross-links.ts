// Lets web pages link to each other.

import type { Manual } from "../../convert/web-page.js";
import { dirname, relative, resolve, separator } from "../../host/index.js";
import { stemOf } from "../shared/paths.js";
import { type Opened, suffixOf } from "./jobs.js";

/** The file of each page that becomes one. */
export type Paths = Map<Opened, string>;

export function addressOf(path: string, from: string): string {
  return relative(dirname(from), path).split(separator).map(encodeURIComponent).join("/");
}

/** Returns, for the page in a file, how it reaches the others by their titles and their names. */
export function crossLinks(paths: Paths): (own: string) => Manual["linkToPage"] {
  const targets = new Map<string, string>();
  // A page's own name beats another's alias.
  for (const count of [1, Infinity]) {
    for (const [{ reading }, path] of paths) {
      const names = [...reading.names.slice(0, count), reading.title];
      for (const key of names.map((name) => `${name}(${reading.section})`))
        if (!targets.has(key)) targets.set(key, path);
    }
  }
  return (own) => (name, section) => {
    const path = targets.get(`${name}(${section})`);
    return path === undefined || path === own ? undefined : addressOf(path, own);
  };
}

/**
 * Returns, for a page, what its links to other sources become.
 * Authors write `link:other.adoc[]` for readers of the repository, and -D may change the way to a page.
 */
export function sourceLinks(paths: Paths): (from: Opened, own: string) => Manual["linkToFile"] {
  const targets = new Map<string, string>();
  for (const [page, path] of paths) {
    const source = resolve(page.input);
    targets.set(resolve(dirname(source), stemOf(source) + suffixOf(page)), path).set(source, path);
  }
  return ({ input }, own) =>
    (file) => {
      const path = targets.get(resolve(dirname(input), file.replaceAll("%20", " ")));
      return path && addressOf(path, own);
    };
}
