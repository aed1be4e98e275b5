import * as os from "qjs:os";
import type { Ending, Programs, Variables } from "../contract.js";
import { checked, fail, nameOf } from "./errors.js";
import { files } from "./files.js";
import { passOver, SIGNALS } from "./signals.js";

export const programs: Programs = {
  ask(command, variables, { seconds, bytes }) {
    const deadline = os.now() + seconds * 1000;
    const [out, err] = [new Pipe(bytes), new Pipe(bytes)];
    const streams = [files.open("/dev/null", "read"), out.entrance, err.entrance];
    let pid: number;
    try {
      pid = spawn(command, variables, streams);
    } finally {
      for (const fd of streams) os.close(fd);
    }
    for (;;) {
      const isOpen = out.exit >= 0 || err.exit >= 0;
      const ending = isOpen ? undefined : endingOf(pid, os.WNOHANG);
      if (ending) return { ...ending, stdout: out.content(), stderr: err.content() };
      const left = deadline - os.now();
      const fault = out.length + err.length > bytes ? "ENOBUFS" : left <= 0 ? "ETIMEDOUT" : undefined;
      if (fault) {
        os.kill(pid, libc.SIGKILL);
        fail(fault, "it was stopped");
      }
      const [hasOut, hasErr] = libc.poll(out.exit, err.exit, isOpen ? left : 1);
      if (hasOut) out.drain();
      if (hasErr) err.drain();
    }
  },
  run(command, variables) {
    passOver(SIGNALS);
    const pid = spawn(command, variables, []);
    for (;;) {
      const ending = endingOf(pid, 0);
      if (ending) return ending;
    }
  },
};

/** It holds up to a byte more than its limit. Its exit is -1 once all is read. */
class Pipe {
  readonly entrance: number;
  exit: number;
  length = 0;
  private readonly bytes: Uint8Array;

  constructor(limit: number) {
    [this.exit, this.entrance] = os.pipe() ?? fail("EMFILE", "too many open files");
    this.bytes = new Uint8Array(limit + 1);
  }

  drain(): void {
    const count = files.read(this.exit, this.bytes, this.length);
    this.length += count;
    if (count > 0) return;
    os.close(this.exit);
    this.exit = -1;
  }

  content(): Uint8Array {
    return this.bytes.slice(0, this.length);
  }
}

function spawn(command: string[], variables: Variables, streams: number[]): number {
  const entries = Object.entries(variables).map(([name, value]) => `${name}=${value}`);
  const pid = libc.spawn(command, entries, ...streams);
  // A file with no "#!" line is a script for the shell.
  return checked(
    pid === -libc.ENOEXEC ? libc.spawn(["/bin/sh", "-c", 'exec "$@"', "sh", ...command], entries, ...streams) : pid,
  );
}

/** Undefined while it runs. */
function endingOf(pid: number, options: number): Ending | undefined {
  const [ended, status] = os.waitpid(pid, options);
  if (ended === -libc.EINTR || checked(ended) === 0) return undefined;
  const signal = status & 0x7f;
  return signal ? { signal: nameOf(signal, "SIG") } : { status: (status >> 8) & 0xff };
}
