// What QuickJS and native/main.c give, as far as it is used. A negative number is -errno.

declare module "qjs:std" {
  export function exit(status: number): never;
  export function getenv(name: string): string | undefined;
  export function getenviron(): Record<string, string>;
  export function strerror(errno: number): string;
}

declare module "qjs:os" {
  type Result<T> = [value: T, errno: number];

  export const platform: string;
  export const O_RDONLY: number, O_WRONLY: number, O_CREAT: number, O_EXCL: number, O_TRUNC: number;
  export const S_IFMT: number, S_IFREG: number, S_IFDIR: number, S_IFCHR: number, WNOHANG: number;

  export function open(path: string, flags: number): number;
  export function close(fd: number): number;
  export function read(fd: number, buffer: ArrayBufferLike, offset: number, length: number): number;
  export function write(fd: number, buffer: ArrayBufferLike, offset: number, length: number): number;
  export function rename(from: string, to: string): number;
  export function remove(path: string): number;
  export function mkdir(path: string): number;
  export function getcwd(): Result<string>;
  export function realpath(path: string): Result<string>;
  export function readlink(path: string): Result<string>;
  export function readdir(path: string): Result<string[]>;
  export function pipe(): [read: number, write: number] | null;
  export function getpid(): number;
  export function waitpid(pid: number, options: number): [pid: number, status: number];
  export function kill(pid: number, signal: number): number;
  /** Null gives the signal its usual effect back. */
  export function signal(signal: number, handler: (() => void) | null): void;
  export function now(): number;
  export function sleep(milliseconds: number): void;
  export function sleepAsync(milliseconds: number): Promise<void>;
}

declare const scriptArgs: string[];

/** Its only enumerable properties are the numbers of errors and signals, by their names. */
declare const libc: {
  stat(file: string | number): [mode: number, size: number, device: bigint, number: bigint] | number;
  fchmod(fd: number, mode: number): number;
  /** Which of the two can be read. It passes over a negative one. */
  poll(first: number, second: number, milliseconds: number): [boolean, boolean];
  /** `streams` become the program's descriptors from 0 on. Returns its process id. */
  spawn(command: string[], variables: string[], ...streams: number[]): number;
  /** Only for bytes that are valid. */
  fromUtf8(bytes: Uint8Array): string;
  toUtf8(text: string): ArrayBuffer;
  /** Writes UTF-8, and stops at a fault or when `into` is full. */
  iconv(encoding: string, bytes: Uint8Array, into: Uint8Array): [unread: number, room: number] | number;
  /** Returns the count of bytes written, or what is wrong. */
  zlib(packs: boolean, bytes: Uint8Array, into: Uint8Array): number | string;
} & Record<"EEXIST" | "EINTR" | "ENOENT" | "ENOEXEC", number> &
  Record<"SIGHUP" | "SIGINT" | "SIGKILL" | "SIGPIPE" | "SIGTERM" | "SIGXFSZ", number>;

interface String {
  isWellFormed(): boolean;
  toWellFormed(): string;
}
