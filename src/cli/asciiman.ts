import { converterFor } from "./converters.js";
import { deliver } from "./deliver.js";
import { goesToStandardOutput, planFiles } from "./destinations.js";
import { EXIT, wrongCall } from "./failure.js";
import { type Converter, displayName, type Job, runJob } from "./jobs.js";
import { printDiagnostics, runProgram } from "./messages.js";
import { type Options, parseOptions } from "./options.js";
import { preview } from "./preview.js";
import { print, STDERR, STDOUT } from "./streams.js";
import { USAGE } from "./usage.js";
import { VERSION } from "./version.js";

export function run(args: string[]): Promise<number> {
  return runProgram("asciiman", () => main(args));
}

async function main(args: string[]): Promise<number> {
  const options = parseOptions(args);
  const { flags, inputs } = options;
  if (flags.help || flags.version) {
    print(flags.help ? USAGE : `asciiman ${VERSION}\n`);
    return EXIT.success;
  }
  const writes = !flags.check && !flags.preview;
  const toFile = (input: string): boolean => writes && !goesToStandardOutput(input, options);
  if ((flags.depfile ?? flags.manifest) !== undefined && writes && !inputs.every(toFile)) {
    wrongCall("--depfile and --manifest name the files that are written, so they need -o or -D");
  }

  const converter = converterFor(options);
  const jobs: Job[] = [];
  for (const input of inputs) jobs.push(await timed(input, options, converter));
  const isGood = ({ diagnostics }: Job): boolean =>
    diagnostics.every(({ severity }) => severity === "warning" && !options.failsOnWarning);
  const forFiles = jobs.filter((job) => isGood(job) && toFile(job.input));
  const plan = planFiles(forFiles, options);
  const good = jobs.filter(isGood);

  const shown = jobs.flatMap((job) => job.diagnostics);
  const hidesWarnings = flags.quiet && !options.failsOnWarning;
  const diagnostics = hidesWarnings ? shown.filter(({ severity }) => severity === "error") : shown;
  printDiagnostics(diagnostics, options.format, flags.check ? STDOUT : STDERR);

  if (flags.preview) for (const job of good) await preview(job.pieces);
  const delivered = !writes || deliver(jobs, good, plan, options);
  return delivered && good.length === jobs.length ? EXIT.success : EXIT.fault;
}

async function timed(input: string, options: Options, converter: Converter): Promise<Job> {
  const start = process.uptime();
  const job = await runJob(input, options, converter);
  const seconds = process.uptime() - start;
  if (options.flags.timings) print(`${displayName(input)}: read and converted in ${seconds.toFixed(5)} s\n`, STDERR);
  return job;
}
