// Lets the web pages of one run link to each other.

import { dirname, relative, separator } from "../../host/index.js";
import type { Surroundings } from "../../write/html/site.js";
import { goesToStandardOutput, pathOf, sourceName } from "./destinations.js";
import { type Opened, suffixOf } from "./jobs.js";

/** Returns, for each page, how it reaches the others by their titles and their names. */
export function crossLinks(pages: Opened[]): (from: Opened) => Surroundings["linkToPage"] {
  const paths = new Map<Opened, string>();
  const targets = new Map<string, string>();
  for (const page of pages) {
    const { input } = page;
    const { destination } = page.order;
    if (destination && !goesToStandardOutput(input, destination))
      paths.set(page, pathOf(input, destination, sourceName(input, suffixOf(page))));
  }
  // A page's own name beats another's alias.
  for (const count of [1, Infinity]) {
    for (const [{ reading }, path] of paths) {
      const names = [...reading.names.slice(0, count), reading.title];
      for (const key of names.map((name) => `${name}(${reading.section})`))
        if (!targets.has(key)) targets.set(key, path);
    }
  }
  return (from) => {
    const own = paths.get(from);
    if (own === undefined || paths.size < 2) return undefined;
    return (name, section) => {
      const path = targets.get(`${name}(${section})`);
      if (path === undefined || path === own) return undefined;
      return relative(dirname(own), path).split(separator).map(encodeURIComponent).join("/");
    };
  };
}
