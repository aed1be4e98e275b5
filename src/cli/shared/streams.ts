// Reads and writes file descriptors directly: setting up `process.stdout` costs milliseconds.
import { closeSync, fstatSync, openSync, readSync, writeSync } from "node:fs";
import { LIMITS } from "../../diagnostics/limits.js";
import { attempt, Report } from "../../diagnostics/report.js";
import { decode } from "../../parse/read/decode.js";
import { codeOf, Failure, reasonOf } from "./failure.js";

export const STDIN = 0;
export const STDOUT = 1;
export const STDERR = 2;

/** Text, or the pieces of a page. */
export type Content = string | Uint8Array[];

const CHUNK = 64 * 1024;

/** Reads a file, or standard input for "-". It stops just past the input limit, which the converter then reports. */
export function readInput(path: string): Uint8Array {
  const fd = path === "-" ? STDIN : openSync(path, "r");
  try {
    let buffer = Buffer.allocUnsafe(Math.min(fstatSync(fd).size || CHUNK, LIMITS.input) + 1);
    for (let length = 0; ; ) {
      const count = whenReady(() => readSync(fd, buffer, length, buffer.length - length, null));
      length += count;
      if (count === 0 || length > LIMITS.input) return buffer.subarray(0, length);
      if (length === buffer.length) buffer = Buffer.concat([buffer], length * 2);
    }
  } finally {
    if (fd !== STDIN) closeSync(fd);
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

/** Bytes lie outside V8's heap, where no garbage collection copies them. */
export function bytesOf(text: string): Uint8Array {
  // Roff is nearly always ASCII, which needs only to be copied.
  return Buffer.from(text, /[\x80-\uffff]/.test(text) ? "utf8" : "latin1");
}

export function joinBytes(content: Content): Uint8Array {
  return typeof content === "string" ? bytesOf(content) : Buffer.concat(content);
}

/** Waits for a slow reader. One that has left, as `head` does, is no fault. */
export function writeAll(fd: number, bytes: Uint8Array): void {
  try {
    for (let done = 0; done < bytes.length; ) done += whenReady(() => writeSync(fd, bytes, done));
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
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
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
