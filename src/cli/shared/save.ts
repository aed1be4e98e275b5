// Writes files so that a failure leaves the earlier ones as they were.
import {
  closeSync,
  fchmodSync,
  fstatSync,
  lstatSync,
  mkdirSync,
  openSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
} from "node:fs";
import { dirname, relative, resolve, sep } from "node:path";
import { codeOf, Failure, reasonOf } from "./failure.js";
import { compress } from "./gzip.js";
import { type Content, joinBytes, STDIN, writeAll } from "./streams.js";

/** `/dev/fd/3` or `/proc/self/fd/3`. */
const DESCRIPTOR_PATH = /^\/(?:dev|proc\/self)\/fd\/(\d+)$/;

export interface OutputFile {
  path: string;
  content: Content;
}

export interface Guards {
  isInput: (file: Stats) => boolean;
  refusesLinks?: boolean;
  /** A file that already has its content keeps its time too. */
  keepsUnchanged?: boolean;
}

export interface Change extends OutputFile {
  mode: number | undefined;
}

const MAX_LINKS = 40;

/** Checks the files, and writes those that are streams. Returns what is left to do for the others. */
export function changesFor(files: OutputFile[], { isInput, refusesLinks, keepsUnchanged }: Guards): Change[] {
  return files.flatMap((file) =>
    writing(file.path, () => {
      const { path } = file;
      const old = statSync(path, { throwIfNoEntry: false });
      if (old?.isFile() && isInput(old)) throw new Error("it is an input of this run; name another output");
      if (refusesLinks && descriptorOf(path) === undefined) refuseLinks(resolve(path));
      if (!isStream(path, old)) {
        const isUnchanged = keepsUnchanged && old && readFileSync(path).equals(bytesFor(file));
        return isUnchanged ? [] : [{ ...file, mode: old?.mode }];
      }
      writeInPlace(path, bytesFor(file));
      return [];
    }),
  );
}

function bytesFor({ path, content }: OutputFile): Uint8Array {
  return path.endsWith(".gz") ? compress(joinBytes(content)) : joinBytes(content);
}

/** The folders above the working one are the user's own business. */
function refuseLinks(path: string): void {
  if (lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink())
    throw new Error(`safe mode writes through no link, and ${relative(".", path)} is one`);
  if (dirname(path).startsWith(process.cwd() + sep)) refuseLinks(dirname(path));
}

/** Writes every file under a temporary name, and renames them once all are complete. */
export function replaceAll(changes: Change[]): void {
  const staged: { temporary: string; target: string }[] = [];
  try {
    for (const change of changes) {
      writing(change.path, () => {
        const target = followLinks(change.path);
        const temporary = `${dirname(target)}/.asciiman-${process.pid}-${staged.length}-${Date.now()}`;
        const fd = create(temporary);
        staged.push({ temporary, target });
        writeAndClose(fd, bytesFor(change), change.mode);
      });
    }
    for (const { temporary, target } of staged) writing(target, () => renameSync(temporary, target));
  } catch (error) {
    for (const { temporary } of staged) rmSync(temporary, { force: true });
    throw error;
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
export function isStream(file: string, stats: Stats | undefined): boolean {
  return descriptorOf(file) !== undefined || (stats !== undefined && !stats.isFile());
}

function descriptorOf(file: string): number | undefined {
  if (!file.startsWith("/")) return undefined;
  const number = DESCRIPTOR_PATH.exec(file)?.[1];
  return number ? Number(number) : { "/dev/stdout": 1, "/dev/stderr": 2 }[file];
}

function writeInPlace(path: string, bytes: Uint8Array): void {
  const fd = descriptorOf(path);
  if (fd === undefined) writeAndClose(openSync(path, "w"), bytes, undefined);
  else writeAll(fd, bytes);
}

function create(file: string): number {
  try {
    return openSync(file, "wx");
  } catch (error) {
    if (codeOf(error) !== "ENOENT") throw error;
    mkdirSync(dirname(file), { recursive: true });
    return openSync(file, "wx");
  }
}

function writeAndClose(fd: number, bytes: Uint8Array, mode: number | undefined): void {
  try {
    if (mode !== undefined) fchmodSync(fd, mode & 0o777);
    writeAll(fd, bytes);
  } finally {
    closeSync(fd);
  }
}

/** Unlike `realpath`, this also follows a link whose target does not exist yet. */
export function followLinks(file: string): string {
  let target = file;
  for (let links = 0; links < MAX_LINKS && lstatSync(target, { throwIfNoEntry: false })?.isSymbolicLink(); links++) {
    target = resolve(realpathSync(dirname(target)), readlinkSync(target));
  }
  return target;
}

/** Recognizes the inputs under any name. They are looked up only once an output turns out to exist. */
export function inputTest(inputs: string[]): (file: Stats) => boolean {
  const identity = (file: Stats | undefined): string => `${file?.dev}:${file?.ino}`;
  const statsOf = (input: string): Stats | undefined =>
    input === "-" ? fstatSync(STDIN) : statSync(input, { throwIfNoEntry: false });
  let identities: Set<string> | undefined;
  return (file) => {
    identities ??= new Set(Array.from(new Set(inputs), statsOf).map(identity));
    return identities.has(identity(file));
  };
}
