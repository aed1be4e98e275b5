import type { SystemError } from "../../host/index.js";

export const EXIT = { success: 0, fault: 1, wrongCall: 2 } as const;

/** A fault outside any document, whose message is fit to show. */
export class Failure extends Error {
  constructor(
    message: string,
    readonly status: number = EXIT.fault,
  ) {
    super(message);
  }
}

export function wrongCall(message: string): never {
  throw new Failure(message, EXIT.wrongCall);
}

/** A call that may be right, but that only the old tool can carry out. A stand-in hands it on. */
export class BeyondUs extends Failure {
  constructor(
    readonly task: string,
    readonly tool?: string,
    status: number = EXIT.wrongCall,
  ) {
    super(tool ? `${task}; use ${tool} for this` : task, status);
  }
}

/** To be called before anything is written. `tool` is what a user would install. */
export function beyondUs(task: string, tool?: string, status?: number): never {
  throw new BeyondUs(task, tool, status);
}

/** Where the runtimes would differ, or say too little. */
const REASONS: Record<string, string> = {
  EACCES: "permission denied",
  EEXIST: "a part of the path is not a folder",
  EIO: "i/o error",
  EISDIR: "it is a folder, not a file",
  ELOOP: "too many symbolic links encountered",
  ENAMETOOLONG: "name too long",
  ENOENT: "no such file",
  ENOSPC: "no space left on the device",
  ENOTDIR: "a part of the path is not a folder",
};

export function codeOf(error: unknown): string {
  return (error as SystemError | undefined)?.code ?? "";
}

/** Node's own message repeats the code, the call and the path. */
export function reasonOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return REASONS[codeOf(error)] ?? /^E[A-Z]+: ([^,]+)/.exec(message)?.[1] ?? message;
}

/** Returns undefined if the work ends in a failure, which is then added to `failures`. */
export function tolerating<T>(failures: Failure[], work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    failures.push(error);
    return undefined;
  }
}
