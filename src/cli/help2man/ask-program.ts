import { type SpawnSyncOptionsWithBufferEncoding, type SpawnSyncReturns, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { LIMITS } from "../../diagnostics/limits.js";
import { codeOf, Failure, reasonOf } from "../shared/failure.js";

/** `/dev/stdout` or `/proc/self/fd/1`. */
const STREAM_PATH = /\/(?:dev|proc\/self)\/(?:std|fd\/)/;

export interface Manner {
  locale: string;
  emulator: string[];
  keepsStandardError: boolean;
}

/** `tool: warning: ...` or `x.py:3: DeprecationWarning: ...`, with the line of source or the hint under it. */
const WARNING = /^(?!\s)[^\n]{0,200}(?:\bwarning|[a-z]Warning) ?:.*\n?(?:(?: {2}[^\s-]|\(Use `).*\n?)?/gim;

/** Runs its arguments with real pipes for both outputs, and ends with their status. */
const THROUGH_PIPES = 'exec 3>&1; exit $({ { { { "$@"; echo $? >&5; } 2>&1 >&4 | cat >&2; } 4>&1; } | cat >&3; } 5>&1)';

/** Runs a program with no shell and no input, and returns what it prints. If it fails, `isWanted` must recognize that. */
export function askProgram(
  executable: string,
  option: string,
  manner: Manner,
  isWanted: (text: string) => boolean,
): Uint8Array {
  const { locale, emulator, keepsStandardError } = manner;
  // help2man hands both to a shell, so builds pass several words in each.
  const words = (text: string): string[] => text.split(/\s+/).filter(Boolean);
  const [program = "", ...args] = [
    ...emulator,
    ...(existsSync(executable) ? [executable] : words(executable)),
    ...words(option),
  ];
  const command = `"${[program, ...args].join(" ")}"`;
  const { error, status, signal, stdout, stderr } = run(program || executable, args, locale);

  if (codeOf(error) === "ETIMEDOUT") throw new Failure(`${command} did not finish in ${LIMITS.programSeconds} seconds`);
  if (codeOf(error) === "ENOBUFS") throw new Failure(`${command} printed more than ${LIMITS.imported >> 20} MiB`);
  if (error) {
    const advice =
      codeOf(error) === "ENOENT" && existsSync(program) && !program.includes("/") ? `; write ./${program}` : "";
    throw new Failure(`cannot run ${command}: ${reasonOf(error)}${advice}`);
  }

  const output = keepsStandardError ? Buffer.concat([stdout, withoutWarnings(stderr)]) : stdout;
  const complaint = causeIn(stderr.toString());
  // Many a program answers and then exits with 1 or 2. Any other failure with a complaint is a real one.
  const mayHaveAnswered = !signal && (status === 1 || status === 2 || !complaint || keepsStandardError);
  if (status !== 0 && !(mayHaveAnswered && isWanted(output.toString()))) {
    const ending = signal ? `was ended by ${signal}` : `failed with exit status ${status}`;
    throw new Failure(`${command} ${ending}${complaint ? `: ${complaint.slice(0, 200)}` : ""}`);
  }
  if (output.toString().trim()) return output;
  throw new Failure(`${command} printed nothing${complaint ? " on standard output; try --no-discard-stderr" : ""}`);
}

function run(program: string, args: string[], locale: string): SpawnSyncReturns<Buffer> {
  const options: SpawnSyncOptionsWithBufferEncoding = {
    stdio: ["ignore", "pipe", "pipe"],
    env: { ...process.env, LC_ALL: locale, LANG: locale, LANGUAGE: locale, COLUMNS: "80", NO_COLOR: "1" },
    timeout: LIMITS.programSeconds * 1000,
    killSignal: "SIGKILL",
    maxBuffer: LIMITS.imported,
  };
  const result = spawnSync(program, args, options);
  if (result.error || result.signal || process.platform !== "linux") return result;
  // What Node calls a pipe is a socket, which Linux does not let a program open as /dev/stdout.
  const [stdout, stderr] = [result.stdout.toString(), result.stderr.toString()];
  const mayNeedPipes = stdout + stderr === "" || STREAM_PATH.test(stderr);
  return mayNeedPipes ? spawnSync("/bin/sh", ["-c", THROUGH_PIPES, "sh", program, ...args], options) : result;
}

function withoutWarnings(stderr: Buffer): Buffer {
  return Buffer.from(stderr.toString("latin1").replace(WARNING, ""), "latin1");
}

/** In a trace of Python's or Node's, the first line only says where. */
function causeIn(stderr: string): string | undefined {
  const lines = stderr.trim().split("\n");
  return lines.findLast((line) => /^[\w.]*(?:Error|Exception)\b/.test(line)) ?? lines[0];
}
