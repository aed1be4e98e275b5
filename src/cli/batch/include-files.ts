import { LIMITS } from "../../diagnostics/limits.js";
import { dirname, files, isAbsolute, join, relative, resolve, separator } from "../../host/index.js";
import type { IncludeReader } from "../../parse/read/options.js";
import { codeOf, reasonOf } from "../shared/failure.js";
import { adviceOn } from "../shared/identity.js";
import { readStart } from "../shared/streams.js";
import type { SafeMode } from "./request.js";

/** The pages of a manual share their includes, so a run reads each once. */
export class FileCache {
  private readonly contents = new Map<string, Uint8Array>();

  read(file: string): Uint8Array | undefined {
    let content = this.contents.get(file);
    if (content) return content;
    const entry = files.entry(file);
    if (!entry) return undefined;
    // A pipe or a terminal could keep the build waiting for ever.
    if (entry.kind !== "file") throw new Error("it is not a regular file");
    content = readStart(file, LIMITS.input + 1);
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
  cache: FileCache,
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
        confine(files.realPath(baseDir), files.realPath(file));
      }
      const content = cache.read(file);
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
  return way.split(separator)[0] !== ".." && !isAbsolute(way);
}

function confine(folder: string, file: string): void {
  if (!isInside(folder, file))
    throw new Error(
      `safe mode reads only inside the base directory${adviceOn(["base-dir"], "; name a wider one with -B")}`,
    );
}
