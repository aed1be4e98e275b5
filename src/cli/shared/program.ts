// A command line is a table of flags, and a function of their values.

import { call } from "../../host/index.js";
import { type FlagTable, parseArguments, type Values } from "./arguments.js";
import { EXIT } from "./failure.js";
import { type Identity, identity } from "./identity.js";
import { printFailure } from "./messages.js";
import { printHelp, printVersion } from "./usage.js";

export interface Program<Table extends FlagTable> {
  /** It goes on from the command's name in the usage line. */
  summary: string;
  flags: Table;
  /** Returns the exit status. */
  run(flags: Values<Table>, operands: string[]): Promise<number>;
}

/** Answers --help and --version, and turns whatever the program throws into a message and an exit status. */
export function runProgram<Table extends FlagTable>(program: Program<Table>, as: Identity): void {
  Object.assign(identity, as);
  const main = async (): Promise<number> => {
    const { values, positionals } = parseArguments(call.args, program.flags);
    if (values.help) printHelp(program.summary, program.flags);
    else if (values.version) printVersion();
    else return program.run(values, positionals);
    return EXIT.success;
  };
  // All output is written by then, and leaving at once skips a last garbage collection.
  main().catch(printFailure).then(call.exit);
}
