import {
  closeSync,
  fchmodSync,
  fstatSync,
  lstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  readlinkSync,
  readSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeSync,
} from "node:fs";
import type { Entry, Files } from "../contract.js";

const FLAGS = { read: "r", write: "w", create: "wx" };
const DEVICE: Entry = { kind: "device", size: 0, mode: 0o666, identity: "" };

/** Given the plain name of a device of Windows, Node would make a file of that name. */
function deviceNamed(path: string): string | undefined {
  const name = process.platform === "win32" ? /(?:^|[/\\])(nul|con):?$/i.exec(path)?.[1] : undefined;
  return name && `\\\\.\\${name}`;
}

export const files: Files = {
  entry(file) {
    if (typeof file === "string" && deviceNamed(file)) return DEVICE;
    // The number of a file on NTFS does not fit a Number.
    const options = { bigint: true, throwIfNoEntry: false } as const;
    const stats = typeof file === "number" ? fstatSync(file, options) : statSync(file, options);
    if (!stats) return undefined;
    const kind = stats.isFile()
      ? "file"
      : stats.isDirectory()
        ? "folder"
        : stats.isCharacterDevice()
          ? "device"
          : "other";
    return { kind, size: Number(stats.size), mode: Number(stats.mode) & 0o777, identity: `${stats.dev}:${stats.ino}` };
  },
  linkTarget: (path) => (lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink() ? readlinkSync(path) : undefined),
  realPath: (path) => realpathSync.native(path),
  namesIn: (folder) => readdirSync(folder),
  open: (path, purpose) => openSync(deviceNamed(path) ?? path, FLAGS[purpose]),
  read: (fd, bytes, offset) => readSync(fd, bytes, offset, bytes.length - offset, null),
  write: (fd, bytes, offset) => writeSync(fd, bytes, offset),
  setMode: (fd, mode) => fchmodSync(fd, mode),
  close: (fd) => closeSync(fd),
  rename: (from, to) => renameSync(from, to),
  remove: (path) => rmSync(path, { force: true }),
  makeFolder: (path) => void mkdirSync(path, { recursive: true }),
};
