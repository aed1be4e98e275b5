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
import { dirname, join, resolve } from "node:path";
import { codeOf, Failure, reasonOf } from "./failure.js";
import { compress } from "./gzip.js";
import { uninterrupted } from "./signals.js";
import { type Content, joinBytes, STDIN, writeAll } from "./streams.js";

export interface OutputFile {
  path: string;
  content: Content;
}

const MAX_LINKS = 40;

/** With `keepsUnchanged`, a file that already has its content keeps its time too. */
export async function save(
  files: OutputFile[],
  isInput: (file: Stats) => boolean,
  keepsUnchanged = false,
): Promise<void> {
  const changes: Change[] = [];
  for (const { path, content } of files) {
    writing(path, () => {
      const bytes = path.endsWith(".gz") ? compress(joinBytes(content)) : joinBytes(content);
      const old = statSync(path, { throwIfNoEntry: false });
      if (old?.isFile() && isInput(old)) throw new Error("it is an input of this run; name another output");
      if (isStream(path, old)) writeInPlace(path, bytes);
      else if (!keepsUnchanged || old?.size !== bytes.length || !readFileSync(path).equals(bytes)) {
        changes.push({ path, bytes, mode: old?.mode });
      }
    });
  }
  if (changes.length > 0) await uninterrupted(() => replaceAll(changes));
}

interface Change {
  path: string;
  bytes: Uint8Array;
  mode: number | undefined;
}

/** Writes every file under a temporary name, and renames them once all are complete. */
function replaceAll(changes: Change[]): void {
  const staged: { temporary: string; target: string }[] = [];
  try {
    for (const { path, bytes, mode } of changes) {
      writing(path, () => {
        const target = followLinks(path);
        const temporary = join(dirname(target), `.asciiman-${process.pid}-${staged.length}-${Date.now()}`);
        const fd = create(temporary);
        staged.push({ temporary, target });
        writeAndClose(fd, bytes, mode);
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
  const number = /^\/(?:dev|proc\/self)\/fd\/(\d+)$/.exec(file)?.[1];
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
