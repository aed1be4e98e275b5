import { realpathSync, statSync } from "node:fs";
import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import type { IncludeReader } from "../../parse/read/options.js";
import { codeOf, reasonOf } from "../shared/failure.js";
import { readInput } from "../shared/streams.js";
import type { SafeMode } from "./request.js";

/** The pages of a manual share their includes, so a run reads each once. */
export class FileCache {
  private readonly contents = new Map<string, Uint8Array>();

  read(file: string): Uint8Array | undefined {
    let content = this.contents.get(file);
    if (content) return content;
    const stats = statSync(file, { throwIfNoEntry: false });
    if (!stats) return undefined;
    // A pipe or a terminal could keep the build waiting for ever.
    if (!stats.isFile()) throw new Error("it is not a regular file");
    content = readInput(file === "-" ? "./-" : file);
    this.contents.set(file, content);
    return content;
  }
}

interface Origin {
  document: string;
  /** Where the document's own includes start from. */
  baseDir: string;
  safeMode: SafeMode;
}

/** Reads a document's includes from disk, and adds each to `used`. */
export function fileIncludes(
  { document, baseDir, safeMode }: Origin,
  files: FileCache,
  used: Set<string>,
): IncludeReader {
  return (target, from) => {
    let file = isAbsolute(target) ? target : join(from === document ? baseDir : dirname(from), target);
    // There {docdir} is empty, so "{docdir}/part.adoc" starts from the base directory.
    if (hidesPaths(safeMode) && isAbsolute(target) && !isInside(baseDir, target)) file = join(baseDir, target);
    try {
      if (safeMode !== "unsafe") {
        // The first test keeps a document from learning which files exist outside.
        confine(resolve(baseDir), resolve(file));
        confine(realpathSync(baseDir), realpathSync(file));
      }
      const content = files.read(file);
      if (content) used.add(file);
      return content && { file, content };
    } catch (error) {
      if (codeOf(error) === "ENOENT") return undefined;
      throw new Error(reasonOf(error));
    }
  };
}

export function hidesPaths(safeMode: SafeMode): boolean {
  return safeMode === "server" || safeMode === "secure";
}

export function isInside(folder: string, file: string): boolean {
  const way = relative(folder, file);
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}

function confine(folder: string, file: string): void {
  if (!isInside(folder, file))
    throw new Error("safe mode reads only inside the base directory; name a wider one with -B");
}
