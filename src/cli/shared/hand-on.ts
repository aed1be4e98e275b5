// What a stand-in cannot do, the real tool may: so the stand-ins are never worse to have on the PATH than not.
import { basename, call, files, programs } from "../../host/index.js";
import { type BeyondUs, EXIT, Failure, reasonOf } from "./failure.js";
import { identity } from "./identity.js";
import { printNotice } from "./messages.js";
import { programsNamed } from "./search-path.js";
import { isStandardInputSpent, peek } from "./streams.js";

/** Lists the programs that have had this call. A script that wraps a stand-in would else get it again and again. */
const TRIED = "ASCIIMAN_HANDED_TO";

/** The first program of our name on the PATH that is no stand-in. */
export function realProgram(): string | undefined {
  if (!identity.standsIn) return undefined;
  const tried = call.variable(TRIED)?.split("\n") ?? [];
  return programsNamed(identity.name).find((program) => !tried.includes(program) && !isStandIn(program));
}

/** Returns the real program's exit status, or throws the reason why none can run. */
export function handOn(beyond: BeyondUs, isSafe: boolean): number {
  if (!identity.standsIn) throw beyond;
  const stop = (reason: string): never => {
    throw new Failure(`${beyond.task}; ${reason}`, beyond.status);
  };
  if (isSafe) stop("safe mode runs no other program");
  const program = realProgram() ?? stop(`install ${beyond.tool ?? `the real ${identity.name}`} for this`);
  if (isStandardInputSpent()) stop(`name a file, since ${program} cannot read standard input after us`);
  printNotice(`${beyond.task}, so ${program} runs`, "note");
  const variables = { ...call.variables(), [TRIED]: `${call.variable(TRIED) ?? ""}\n${program}` };
  try {
    return programs.run([program, ...call.args], variables).status ?? EXIT.fault;
  } catch (error) {
    throw new Failure(`cannot run ${program}: ${reasonOf(error)}`);
  }
}

/** A link to the native program, or a script that names itself as ours do. */
function isStandIn(program: string): boolean {
  return basename(files.realPath(program)) === "asciiman" || peek(program, 512).includes("(asciiman)");
}
