import { realpathSync, statSync } from "node:fs";
import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import type { IncludeReader } from "../read/includes.js";
import { codeOf, reasonOf } from "./failure.js";
import { readInput } from "./streams.js";

/** Reads the includes of `document` from disk, and adds each to `used`. Its own start from `baseDir`. */
export function fileIncludes(document: string, baseDir: string, confined: boolean, used: Set<string>): IncludeReader {
  return (target, from) => {
    const file = isAbsolute(target) ? target : join(from === document ? baseDir : dirname(from), target);
    try {
      // The first test keeps a document from learning which files exist outside.
      if (confined) confine(resolve(baseDir), resolve(file));
      if (confined) confine(realpathSync(baseDir), realpathSync(file));
      // A pipe or a terminal could keep the build waiting for ever.
      if (!statSync(file).isFile()) throw new Error("it is not a regular file");
      const content = readInput(file === "-" ? "./-" : file);
      used.add(file);
      return { file, content };
    } catch (error) {
      if (codeOf(error) === "ENOENT") return undefined;
      throw new Error(reasonOf(error));
    }
  };
}

export function isInside(folder: string, file: string): boolean {
  const way = relative(folder, file);
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}

function confine(folder: string, file: string): void {
  if (!isInside(folder, file))
    throw new Error("safe mode reads only inside the base directory; name a wider one with -B");
}
