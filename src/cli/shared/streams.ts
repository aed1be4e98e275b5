// Reads and writes file descriptors directly: setting up a runtime's own streams costs milliseconds.

import { LIMITS } from "../../diagnostics/limits.js";
import { attempt, Report } from "../../diagnostics/report.js";
import { call, codecs, files } from "../../host/index.js";
import { decode } from "../../parse/read/decode.js";
import { codeOf, Failure, reasonOf } from "./failure.js";

export const STDIN = 0;
export const STDOUT = 1;
export const STDERR = 2;

/** Text, or the pieces of a page. As bytes they lie outside the heap, where no garbage collection copies them. */
export type Content = string | Uint8Array[];

const CHUNK = 64 * 1024;
/** Every file is read into this first, and most fit. */
const FIRST_CHUNK = new Uint8Array(CHUNK);

let hasReadStandardInput = false;

/** Reads a file, or standard input for "-". It stops just past the input limit, which the converter then reports. */
export function readInput(path: string): Uint8Array {
  hasReadStandardInput ||= path === "-";
  return path === "-" ? readUpTo(STDIN, LIMITS.input + 1) : readStart(path, LIMITS.input + 1);
}

export function isStandardInputSpent(): boolean {
  return hasReadStandardInput;
}

/** At most this many bytes of a file. */
export function readStart(path: string, most: number): Uint8Array {
  const fd = files.open(path, "read");
  try {
    return readUpTo(fd, most);
  } finally {
    files.close(fd);
  }
}

/** The start of a file as text. It is empty for what is no file, or cannot be read. */
export function peek(path: string, most: number): string {
  try {
    return files.entry(path)?.kind === "file" ? textOf(readStart(path, most)) : "";
  } catch {
    return "";
  }
}

export function holds(path: string, bytes: Uint8Array): boolean {
  return areEqual(readStart(path, bytes.length + 1), bytes);
}

export function areEqual(one: Uint8Array, other: Uint8Array): boolean {
  return one.length === other.length && one.every((byte, index) => byte === other[index]);
}

function readUpTo(fd: number, most: number): Uint8Array {
  let bytes: Uint8Array = FIRST_CHUNK.subarray(0, Math.min(CHUNK, most));
  for (let length = 0; ; ) {
    const count = whenReady(() => files.read(fd, bytes, length));
    length += count;
    if (count === 0 || length === most) return length <= CHUNK ? bytes.slice(0, length) : bytes.subarray(0, length);
    if (length < bytes.length) continue;
    // Only a large file is asked for its size, which a pipe does not know.
    const wanted = Math.min(Math.max((files.entry(fd)?.size ?? 0) + 1, length * 2), most);
    bytes = joinBytes([bytes, new Uint8Array(wanted - length)]);
  }
}

/** Reads a file that a flag names. */
export function readNamed(path: string, limit: number = LIMITS.input): Uint8Array {
  try {
    const bytes = readInput(path);
    if (bytes.length > limit) throw new Error(`it is larger than ${limit >> 20} MiB`);
    return bytes;
  } catch (error) {
    throw new Failure(`cannot read ${displayName(path)}: ${reasonOf(error)}`);
  }
}

export function displayName(input: string): string {
  return input === "-" ? "<stdin>" : input;
}

export function joinBytes(content: Content): Uint8Array {
  if (typeof content === "string") return codecs.utf8(content);
  const whole = new Uint8Array(content.reduce((length, piece) => length + piece.length, 0));
  let length = 0;
  for (const piece of content) {
    whole.set(piece, length);
    length += piece.length;
  }
  return whole;
}

/** Takes any bytes for UTF-8, with no complaint. */
export function textOf(bytes: Uint8Array): string {
  return new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
}

/** Waits for a slow reader. One that has left, as `head` does, is no fault. */
export function writeAll(fd: number, bytes: Uint8Array): void {
  try {
    for (let done = 0; done < bytes.length; ) done += whenReady(() => files.write(fd, bytes, done));
  } catch (error) {
    if (codeOf(error) !== "EPIPE") throw error;
  }
}

export function print(content: Content, fd: number = STDOUT): void {
  try {
    writeAll(fd, joinBytes(content));
  } catch (error) {
    if (fd === STDOUT) throw new Failure(`cannot write to standard output: ${reasonOf(error)}`);
  }
}

/** Another program may have left a shared pipe non-blocking. */
function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (codeOf(error) === "EOF") return 0;
      if (codeOf(error) !== "EAGAIN") throw error;
      call.pause(2);
    }
  }
}

/** The text of a file that a flag names, in UTF-8 or UTF-16. */
export function readNamedText(path: string): string {
  const report = new Report();
  const text = attempt(() => decode(readNamed(path), displayName(path), report));
  if (text === undefined) throw new Failure(`cannot read ${displayName(path)}: it is not text`);
  return text;
}
