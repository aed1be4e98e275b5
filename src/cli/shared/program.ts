// A command line is a table of flags, and a function of their values.

import { call } from "../../host/index.js";
import { type FlagTable, parseArguments, type Values } from "./arguments.js";
import { BeyondUs, EXIT, tolerating } from "./failure.js";
import { handOn } from "./hand-on.js";
import { type Identity, identity } from "./identity.js";
import { printFailure } from "./messages.js";
import { printHelp, printVersion } from "./usage.js";

export interface Program<Table extends FlagTable> {
  /** It goes on from the command's name in the usage line. */
  summary: string;
  flags: Table;
  /** Whether the call asks for safe mode. */
  isSafe?(flags: Values<Table>): boolean;
  /** Returns the exit status. */
  run(flags: Values<Table>, operands: string[]): Promise<number>;
}

/** Answers --help and --version, and turns whatever the program throws into a message and an exit status. */
export function runProgram<Table extends FlagTable>(program: Program<Table>, as: Identity): void {
  Object.assign(identity, as, { flags: Object.keys(program.flags) });
  const main = async (): Promise<number> => {
    const { values, positionals } = parseArguments(call.args, program.flags);
    if (values.help) printHelp(program.summary, program.flags);
    else if (values.version) printVersion();
    else return program.run(values, positionals);
    return EXIT.success;
  };
  const orRealTool = (error: unknown): number => {
    if (!(error instanceof BeyondUs)) throw error;
    // An unknown flag must not hide --safe, and a call that cannot be read at all counts as safe.
    const isSafe = tolerating(
      [],
      () => program.isSafe?.(parseArguments(call.args, program.flags, () => {}).values) ?? false,
    );
    return handOn(error, isSafe ?? true);
  };
  // All output is written by then, and leaving at once skips a last garbage collection.
  main().catch(orRealTool).catch(printFailure).then(call.exit);
}
