// All that the programs ask of the system. A call that fails throws a `SystemError`.

export interface Host {
  call: Call;
  files: Files;
  paths: Paths;
  programs: Programs;
  codecs: Codecs;
}

/** This run of the program. */
export interface Call {
  /** The name by which it was called, perhaps with a folder. */
  name: string;
  args: string[];
  /** Such as "Node.js v20.0.0". */
  runtime: string;
  /** Such as "linux", "darwin" or "win32". */
  system: string;
  /** No other process has it now. */
  id: number;
  variable(name: string): string | undefined;
  variables(): Variables;
  /** Since any fixed moment. */
  seconds(): number;
  pause(milliseconds: number): void;
  /** Runs work that must not stop halfway. A signal that comes meanwhile ends the process afterwards. */
  uninterrupted(work: () => void): Promise<void>;
  exit(status: number): void;
}

export type Variables = Record<string, string | undefined>;

export interface Entry {
  kind: "file" | "folder" | "device" | "other";
  size: number;
  /** The nine bits of permission. */
  mode: number;
  /** The same under all the names of a file. */
  identity: string;
}

export interface Files {
  /** What a path leads to through its links, or what a descriptor has open. Undefined if there is nothing. */
  entry(file: string | number): Entry | undefined;
  /** Undefined unless the path itself is a symbolic link. */
  linkTarget(path: string): string | undefined;
  realPath(path: string): string;
  namesIn(folder: string): string[];
  /** "create" fails if the file exists. Returns a descriptor. */
  open(path: string, purpose: "read" | "write" | "create"): number;
  /** These two move what they can at once, starting at `offset` in the bytes, and return the count. */
  read(fd: number, bytes: Uint8Array, offset: number): number;
  write(fd: number, bytes: Uint8Array, offset: number): number;
  setMode(fd: number, mode: number): void;
  close(fd: number): void;
  rename(from: string, to: string): void;
  /** A missing file is no fault. */
  remove(path: string): void;
  /** With its parents. One that exists is no fault. */
  makeFolder(path: string): void;
}

/** How this system spells paths. These touch no file. */
export interface Paths {
  separator: string;
  isAbsolute(path: string): boolean;
  dirname(path: string): string;
  basename(path: string): string;
  /** With its dot. */
  extname(path: string): string;
  /** These three take out each `.` and `..` that they can. */
  join(...parts: string[]): string;
  resolve(...parts: string[]): string;
  relative(from: string, to: string): string;
}

/** How a program ended: by itself, or by a signal such as "SIGTERM". */
export type Ending = { status: number; signal?: undefined } | { status?: undefined; signal: string };

export interface Bounds {
  seconds: number;
  bytes: number;
}

export type Answer = Ending & { stdout: Uint8Array; stderr: Uint8Array };

/** A command is a program and its arguments, which no shell reads. */
export interface Programs {
  /** Gives it no input. Past a bound it is killed, and the error's code is ETIMEDOUT or ENOBUFS. */
  ask(command: string[], variables: Variables, bounds: Bounds): Answer;
  /** Gives it our own input and outputs. Until it ends, an interrupt is for it alone. */
  run(command: string[], variables: Variables): Ending;
}

export interface Codecs {
  utf8(text: string): Uint8Array;
  /** At the highest level, with no name and no time in the header. */
  gzip(bytes: Uint8Array): Uint8Array;
  /** As much as these bytes give, though the file may go on. */
  gunzipStart(start: Uint8Array): Uint8Array;
  /** In hexadecimal. */
  sha256(bytes: Uint8Array): string;
}

export interface SystemError extends Error {
  /** POSIX's name for it, such as "ENOENT". */
  code: string;
}
