// Writes files so that a failure leaves the earlier ones as they were.
import { call, codecs, dirname, type Entry, files, relative, resolve, separator } from "../../host/index.js";
import { codeOf, Failure, reasonOf } from "./failure.js";
import { followLinks } from "./paths.js";
import { type Content, holds, joinBytes, STDIN, writeAll } from "./streams.js";

/** `/dev/fd/3` or `/proc/self/fd/3`. */
const DESCRIPTOR_PATH = /^\/(?:dev|proc\/self)\/fd\/(\d+)$/;

export interface OutputFile {
  path: string;
  content: Content;
  /** If another process makes the file meanwhile, that one stays. */
  yields?: boolean;
}

export interface Guards {
  isInput: (file: Entry) => boolean;
  refusesLinks?: boolean;
  /** A file that already has its content keeps its time too. */
  keepsUnchanged?: boolean;
}

export interface Change extends OutputFile {
  mode: number | undefined;
}

const GZIP_SYSTEM_FIELD = 9;
const UNIX = 3;

/** Checks the files, and writes those that are streams. Returns what is left to do for the others. */
export function changesFor(outputs: OutputFile[], { isInput, refusesLinks, keepsUnchanged }: Guards): Change[] {
  return outputs.flatMap((file) =>
    writing(file.path, () => {
      const { path } = file;
      const old = files.entry(path);
      if (old?.kind === "file" && isInput(old)) throw new Error("it is an input of this run; name another output");
      if (refusesLinks && descriptorOf(path) === undefined) refuseLinks(resolve(path));
      if (!isStream(path, old)) {
        const isUnchanged = keepsUnchanged && old && holds(path, bytesFor(file));
        return isUnchanged ? [] : [{ ...file, mode: old?.mode }];
      }
      writeInPlace(path, bytesFor(file));
      return [];
    }),
  );
}

function bytesFor({ path, content }: OutputFile): Uint8Array {
  if (!path.endsWith(".gz")) return joinBytes(content);
  // The header names the same system everywhere.
  return codecs.gzip(joinBytes(content)).fill(UNIX, GZIP_SYSTEM_FIELD, GZIP_SYSTEM_FIELD + 1);
}

/** The folders above the working one are the user's own business. */
export function refuseLinks(path: string): void {
  if (files.linkTarget(path) !== undefined)
    throw new Error(`safe mode writes through no link, and ${relative(".", path)} is one`);
  if (dirname(path).startsWith(resolve(".") + separator)) refuseLinks(dirname(path));
}

/** Writes every file under a temporary name, and renames them once all are complete. */
export function replaceAll(changes: Change[]): void {
  const staged: { temporary: string; target: string }[] = [];
  const yielding = changes.filter(({ yields, mode }) => yields && mode === undefined);
  try {
    for (const change of changes) {
      if (yielding.includes(change)) continue;
      writing(change.path, () => {
        const target = followLinks(change.path);
        const temporary = `${dirname(target)}/.asciiman-${call.id}-${staged.length}-${Date.now()}`;
        writeNew(change, temporary);
        staged.push({ temporary, target });
      });
    }
    for (const { temporary, target } of staged) writing(target, () => files.rename(temporary, target));
  } catch (error) {
    for (const { temporary } of staged) files.remove(temporary);
    throw error;
  }
  for (const change of yielding) writing(change.path, () => writeUnlessTaken(change));
}

function writeUnlessTaken(change: Change): void {
  try {
    writeNew(change);
  } catch (error) {
    if (codeOf(error) !== "EEXIST") throw error;
  }
}

/** Names the file in whatever goes wrong. */
export function writing<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw new Failure(`cannot write ${path}: ${reasonOf(error)}`);
  }
}

/** A device, a pipe or an open descriptor, none of which a rename may replace. */
export function isStream(file: string, entry: Entry | undefined): boolean {
  return descriptorOf(file) !== undefined || (entry !== undefined && entry.kind !== "file");
}

function descriptorOf(file: string): number | undefined {
  if (!file.startsWith("/")) return undefined;
  const number = DESCRIPTOR_PATH.exec(file)?.[1];
  return number ? Number(number) : { "/dev/stdout": 1, "/dev/stderr": 2 }[file];
}

function writeInPlace(path: string, bytes: Uint8Array): void {
  const fd = descriptorOf(path);
  if (fd === undefined) writeAndClose(files.open(path, "write"), bytes, undefined);
  else writeAll(fd, bytes);
}

/** Fails if the file exists, and leaves none unless all went well. */
export function writeNew(change: Change, file: string = change.path): void {
  const fd = create(file);
  try {
    writeAndClose(fd, bytesFor(change), change.mode);
  } catch (error) {
    files.remove(file);
    throw error;
  }
}

function create(file: string): number {
  try {
    return files.open(file, "create");
  } catch (error) {
    if (codeOf(error) !== "ENOENT") throw error;
    files.makeFolder(dirname(file));
    return files.open(file, "create");
  }
}

function writeAndClose(fd: number, bytes: Uint8Array, mode: number | undefined): void {
  try {
    if (mode !== undefined) files.setMode(fd, mode);
    writeAll(fd, bytes);
  } finally {
    files.close(fd);
  }
}

/** Recognizes the inputs under any name. They are looked up only once an output turns out to exist. */
export function inputTest(inputs: string[]): Guards["isInput"] {
  let identities: Set<string | undefined> | undefined;
  return ({ identity }) => {
    identities ??= new Set(
      Array.from(new Set(inputs), (input) => files.entry(input === "-" ? STDIN : input)?.identity),
    );
    return identities.has(identity);
  };
}
