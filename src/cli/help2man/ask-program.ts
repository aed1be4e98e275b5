import { LIMITS } from "../../diagnostics/limits.js";
import { type Answer, call, IS_WINDOWS, programs } from "../../host/index.js";
import { codeOf, Failure, reasonOf } from "../shared/failure.js";
import { exists } from "../shared/paths.js";
import { programsNamed } from "../shared/search-path.js";
import { joinBytes, textOf } from "../shared/streams.js";

export interface Manner {
  locale: string;
  emulator: string[];
  keepsStandardError: boolean;
}

/** `tool: warning: ...` or `x.py:3: DeprecationWarning: ...`, with the line of source or the hint under it. */
const WARNING = /^(?!\s)[^\n]{0,200}(?:\bwarning|[a-z]Warning) ?:.*\n?(?:(?: {2}[^\s-]|\(Use `).*\n?)?/gim;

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
    ...(exists(executable) ? [executable] : words(executable)),
    ...words(option),
  ];
  const command = `"${[program, ...args].join(" ")}"`;
  const { status, signal, stdout, stderr } = run(program || executable, args, locale, command);

  const output = keepsStandardError ? joinBytes([stdout, withoutWarnings(stderr)]) : stdout;
  const complaint = causeIn(textOf(stderr));
  // Many a program answers and then exits with 1 or 2. Any other failure with a complaint is a real one.
  const mayHaveAnswered = !signal && (status === 1 || status === 2 || !complaint || keepsStandardError);
  if (status !== 0 && !(mayHaveAnswered && isWanted(textOf(output)))) {
    const ending = signal ? `was ended by ${signal}` : `failed with exit status ${status}`;
    const isAnswerUnread = !signal && !keepsStandardError && isWanted(textOf(joinBytes([stdout, stderr])));
    const advice = isAnswerUnread ? "; if that is its answer, give --no-discard-stderr" : "";
    throw new Failure(`${command} ${ending}${complaint ? `: ${complaint.slice(0, 200)}` : ""}${advice}`);
  }
  if (textOf(output).trim()) return output;
  throw new Failure(`${command} printed nothing${complaint ? " on standard output; try --no-discard-stderr" : ""}`);
}

function run(program: string, args: string[], locale: string, command: string): Answer {
  const variables = {
    ...call.variables(),
    LC_ALL: locale,
    LANG: locale,
    LANGUAGE: locale,
    COLUMNS: "80",
    NO_COLOR: "1",
  };
  // Windows itself would not find `tool.cmd` for `tool`.
  const file = (IS_WINDOWS && (programsNamed(program)[0] ?? programsNamed(`./${program}`)[0])) || program;
  try {
    return programs.ask([file, ...args], variables, { seconds: LIMITS.programSeconds, bytes: LIMITS.imported });
  } catch (error) {
    const code = codeOf(error);
    if (code === "ETIMEDOUT") throw new Failure(`${command} did not finish in ${LIMITS.programSeconds} seconds`);
    if (code === "ENOBUFS") throw new Failure(`${command} printed more than ${LIMITS.imported >> 20} MiB`);
    const advice = code === "ENOENT" && exists(program) && !program.includes("/") ? `; write ./${program}` : "";
    throw new Failure(`cannot run ${command}: ${reasonOf(error)}${advice}`);
  }
}

/** Its encoding is not known here, so each byte counts as a character. */
function withoutWarnings(stderr: Uint8Array): Uint8Array {
  const text = Array.from(stderr, (byte) => String.fromCharCode(byte)).join("");
  return Uint8Array.from(text.replace(WARNING, ""), (character) => character.charCodeAt(0));
}

/** In a trace of Python's or Node's, the first line only says where. */
function causeIn(stderr: string): string | undefined {
  const lines = stderr.trim().split("\n");
  return lines.findLast((line) => /^[\w.]*(?:Error|Exception)\b/.test(line)) ?? lines[0];
}
