import * as os from "qjs:os";
import * as std from "qjs:std";
import type { Call, Codecs, Host } from "../contract.js";
import { fail } from "./errors.js";
import { files } from "./files.js";
import { paths } from "./paths.js";
import { programs } from "./programs.js";
import { sha256 } from "./sha256.js";
import { passOver, uninterrupted } from "./signals.js";
import { TextDecoder } from "./text-decoder.js";

Object.assign(globalThis, { TextDecoder });
// A write that fails is then an error, which can be reported and cleaned up after.
passOver([libc.SIGPIPE, libc.SIGXFSZ]);

const call: Call = {
  name: scriptArgs[0] ?? "",
  args: scriptArgs.slice(1),
  runtime: "QuickJS",
  system: os.platform,
  id: os.getpid(),
  variable: std.getenv,
  variables: std.getenviron,
  seconds: () => os.now() / 1000,
  pause: os.sleep,
  uninterrupted,
  exit: std.exit,
};

/** No text shrinks to less than this part of itself. */
const BEST_RATIO = 1032;

function zlib(packs: boolean, bytes: Uint8Array, room: number): Uint8Array {
  const into = new Uint8Array(room);
  const count = libc.zlib(packs, bytes, into);
  return typeof count === "string" ? fail("Z_DATA_ERROR", count) : into.subarray(0, count);
}

const codecs: Codecs = {
  utf8: (text) => new Uint8Array(libc.toUtf8(text.toWellFormed())),
  gzip: (bytes) => zlib(true, bytes, bytes.length + (bytes.length >> 8) + 64),
  gunzipStart: (start) => zlib(false, start, start.length * BEST_RATIO),
  sha256,
};

export const host: Host = { call, files, paths, programs, codecs };
