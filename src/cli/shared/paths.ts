// Questions about a path, beyond those that the host answers.
import { basename, dirname, type Entry, extname, files, resolve } from "../../host/index.js";

const MAX_LINKS = 40;

/** `tool.1` of `doc/tool.1.adoc`. */
export function stemOf(path: string): string {
  const name = basename(path);
  return name.slice(0, name.length - extname(name).length);
}

/** Undefined also for what cannot be reached. */
export function kindOf(path: string): Entry["kind"] | undefined {
  try {
    return files.entry(path)?.kind;
  } catch {
    return undefined;
  }
}

export function exists(path: string): boolean {
  return kindOf(path) !== undefined;
}

/** None for a folder that cannot be read. */
export function namesIn(folder: string): string[] {
  try {
    return files.namesIn(folder || ".");
  } catch {
    return [];
  }
}

/** Unlike `realPath`, this also follows a link whose target does not exist yet. */
export function followLinks(file: string, links = 0): string {
  const target = links < MAX_LINKS ? files.linkTarget(file) : undefined;
  return target === undefined ? file : followLinks(resolve(files.realPath(dirname(file)), target), links + 1);
}
