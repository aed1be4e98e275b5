import { basename, dirname, extname, isAbsolute, join, relative, resolve, sep } from "node:path";
import type { Call, Codecs, Host, Paths } from "../contract.js";
import { files } from "./files.js";
import { programs } from "./programs.js";
import { uninterrupted } from "./signals.js";

const call: Call = {
  name: process.argv[1] ?? "",
  args: process.argv.slice(2),
  runtime: `Node.js ${process.version}`,
  system: process.platform,
  id: process.pid,
  variable: (name) => process.env[name],
  variables: () => process.env,
  seconds: () => process.uptime(),
  pause: (milliseconds) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds),
  uninterrupted,
  exit: (status) => process.exit(status),
};

// Loading one of these takes milliseconds, which only a run that needs it pays.
const zlib = (): typeof import("node:zlib") => require("node:zlib");
const crypto = (): typeof import("node:crypto") => require("node:crypto");

const codecs: Codecs = {
  // Roff is nearly always ASCII, which needs only to be copied.
  utf8: (text) => Buffer.from(text, /[\x80-\uffff]/.test(text) ? "utf8" : "latin1"),
  gzip: (bytes) => zlib().gzipSync(bytes, { level: 9 }),
  gunzipStart: (start) => zlib().gunzipSync(start, { finishFlush: zlib().constants.Z_SYNC_FLUSH }),
  sha256: (bytes) => crypto().createHash("sha256").update(bytes).digest("hex"),
};

const paths: Paths = { separator: sep, isAbsolute, dirname, basename, extname, join, resolve, relative };

export const host: Host = { call, files, paths, programs, codecs };
