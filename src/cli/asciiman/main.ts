import { runBatch } from "../batch/batch.js";
import { parseArguments } from "../shared/arguments.js";
import { EXIT } from "../shared/failure.js";
import { runProgram } from "../shared/messages.js";
import { answerAbout } from "../shared/usage.js";
import { FLAGS, SUMMARY } from "./flags.js";
import { batchOf } from "./options.js";
import { preview } from "./preview.js";

runProgram(async (args) => {
  const { values: flags, positionals } = parseArguments(args, FLAGS);
  // Asciidoctor's -v shows the version when there is nothing to convert.
  flags.version ||= flags.verbose === true && args.length === 1;
  if (answerAbout(flags, SUMMARY, FLAGS)) return EXIT.success;
  return runBatch(batchOf(flags, positionals), flags.preview ? preview : undefined);
});
