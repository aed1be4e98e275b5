import type { SpawnSyncOptionsWithBufferEncoding } from "node:child_process";
import type { Answer, Programs } from "../contract.js";
import { SIGNALS } from "./signals.js";

/** `/dev/stdout` or `/proc/self/fd/1`. */
const STREAM_PATH = /\/(?:dev|proc\/self)\/(?:std|fd\/)/;

/** Runs its arguments with real pipes for both outputs, and ends with their status. */
const THROUGH_PIPES = 'exec 3>&1; exit $({ { { { "$@"; echo $? >&5; } 2>&1 >&4 | cat >&2; } 4>&1; } | cat >&3; } 5>&1)';

export const programs: Programs = {
  ask(command, env, { seconds, bytes }) {
    const options: SpawnSyncOptionsWithBufferEncoding = {
      stdio: ["ignore", "pipe", "pipe"],
      env,
      timeout: seconds * 1000,
      killSignal: "SIGKILL",
      maxBuffer: bytes,
    };
    const answer = spawn(command, options);
    if (answer.signal || process.platform !== "linux") return answer;
    // What Node calls a pipe is a socket, which Linux does not let a program open as /dev/stdout.
    const mayNeedPipes = answer.stdout.length + answer.stderr.length === 0 || STREAM_PATH.test(`${answer.stderr}`);
    return mayNeedPipes ? spawn(["/bin/sh", "-c", THROUGH_PIPES, "sh", ...command], options) : answer;
  },
  run(command, env) {
    for (const signal of SIGNALS) process.once(signal, () => {});
    return spawn(command, { stdio: "inherit", env });
  },
};

function spawn(command: string[], options: SpawnSyncOptionsWithBufferEncoding): Answer {
  // Loading this takes milliseconds, which other runs do not pay.
  const { spawnSync }: typeof import("node:child_process") = require("node:child_process");
  const isBatchFile = process.platform === "win32" && /\.(?:cmd|bat)$/i.test(command[0] ?? "");
  const [program = "", ...args] = isBatchFile ? throughCmd(command) : command;
  const { error, status, signal, stdout, stderr } = spawnSync(program, args, {
    ...options,
    windowsVerbatimArguments: isBatchFile,
  });
  if (error) throw error;
  return signal ? { signal, stdout, stderr } : { status: status ?? 0, stdout, stderr };
}

/** Only cmd.exe runs a batch file. The quotes guard a word inside that file, and the carets on the way there. */
function throughCmd([program = "", ...args]: string[]): string[] {
  const quoted = (word: string): string => `"${word.replace(/(\\*)("|$)/g, "$1$1$2$2")}"`;
  const words = args.map((word) => (/^[\w./:@+-]+$/.test(word) ? word : quoted(word).replace(/["%&()<>^|!]/g, "^$&")));
  return [
    process.env.ComSpec ?? "cmd.exe",
    "/d",
    "/s",
    "/c",
    `""${program.replaceAll("/", "\\")}" ${words.join(" ")}"`,
  ];
}
