import * as os from "qjs:os";
import type { Entry, Files } from "../contract.js";
import { checked, valueIn } from "./errors.js";
import { paths } from "./paths.js";

const KINDS: Record<number, Entry["kind"]> = { [os.S_IFREG]: "file", [os.S_IFDIR]: "folder", [os.S_IFCHR]: "device" };
const FLAGS = {
  read: os.O_RDONLY,
  write: os.O_WRONLY | os.O_CREAT | os.O_TRUNC,
  create: os.O_WRONLY | os.O_CREAT | os.O_EXCL,
};

export const files: Files = {
  entry(file) {
    const status = libc.stat(file);
    if (typeof status === "number") return void allowing(libc.ENOENT, status);
    const [mode, size, device, number] = status;
    return { kind: KINDS[mode & os.S_IFMT] ?? "other", size, mode: mode & 0o777, identity: `${device}:${number}` };
  },
  linkTarget(path) {
    const [target, errno] = os.readlink(path);
    return errno ? undefined : target;
  },
  realPath: (path) => valueIn(os.realpath(path)),
  namesIn: (folder) =>
    valueIn(os.readdir(folder))
      .filter((name) => name !== "." && name !== "..")
      .sort(),
  open: (path, purpose) => checked(os.open(path, FLAGS[purpose])),
  read: (fd, bytes, offset) => checked(os.read(fd, bytes.buffer, bytes.byteOffset + offset, bytes.length - offset)),
  write: (fd, bytes, offset) => checked(os.write(fd, bytes.buffer, bytes.byteOffset + offset, bytes.length - offset)),
  setMode: (fd, mode) => checked(libc.fchmod(fd, mode)),
  close: (fd) => checked(os.close(fd)),
  rename: (from, to) => checked(os.rename(from, to)),
  remove: (path) => allowing(libc.ENOENT, os.remove(path)),
  makeFolder(path) {
    const parent = paths.dirname(path);
    if (parent !== path && !files.entry(parent)) files.makeFolder(parent);
    allowing(libc.EEXIST, os.mkdir(path));
  },
};

function allowing(errno: number, result: number): void {
  if (result !== -errno) checked(result);
}
