// Tells whether two paths lead to one file, though it may not exist yet.
import { basename, call, dirname, files, resolve } from "../../host/index.js";
import { exists, followLinks } from "./paths.js";
import { refuseLinks, writeNew } from "./save.js";

/** Gives one answer for all the names of a file: through links, and in another case where the disk ignores that. */
export function placeFinder(refusesLinks: boolean): (path: string) => string {
  const folders = new Map<string, string>();
  const spellings = new Map<string, string[]>();
  return (path) => {
    try {
      const target = followLinks(path);
      const folder = dirname(target);
      if (!folders.has(folder)) folders.set(folder, exists(folder) ? files.realPath(folder) : resolve(folder));
      const place = `${folders.get(folder)}/${basename(target)}`;
      const others = spellings.get(folded(place)) ?? [];
      if (others.includes(place)) return place;
      if (others.length > 0 && refusesLinks) refuseLinks(resolve(path));
      const twin = others.find((other) => areOneFile(other, place));
      if (twin === undefined) spellings.set(folded(place), [...others, place]);
      return twin ?? place;
    } catch {
      // The write will say what is wrong with this path.
      return path;
    }
  };
}

/** Macs also take a letter with an accent for one, however it is composed. */
export function folded(name: string): string {
  return name.normalize("NFD").toUpperCase();
}

/** Each folder may have its own rules, so only a trial can tell. */
function areOneFile(one: string, other: string): boolean {
  const prefix = `.asciiman-${call.id}-${Date.now()}-`;
  const trialOf = (place: string): string => `${dirname(place)}/${prefix}${basename(place)}`;
  writeNew({ path: trialOf(one), content: [], mode: undefined });
  try {
    return exists(trialOf(other));
  } finally {
    files.remove(trialOf(one));
  }
}
