// Converts the pages of one call, reports on them and writes them.
import { EXIT } from "../shared/failure.js";
import { printDiagnostics, printFailure } from "../shared/messages.js";
import { displayName, print, STDERR } from "../shared/streams.js";
import { deliver } from "./deliver.js";
import { planFiles } from "./destinations.js";
import { FileCache } from "./include-files.js";
import { type Job, runJob } from "./jobs.js";
import type { Batch } from "./request.js";

/** Returns the exit status. `show` gets each good page. */
export async function runBatch(batch: Batch, show?: (page: Uint8Array[]) => void): Promise<number> {
  const { warnings = "show", format = "text", reportsTo = STDERR } = batch;
  const files = new FileCache();
  const jobs = batch.inputs.map((input) => timed(input, batch, files));
  jobs.at(-1)?.diagnostics.push(...(batch.conclude?.(jobs.length) ?? []));
  const isGood = ({ diagnostics }: Job): boolean =>
    diagnostics.every(({ severity }) => severity === "warning" && warnings !== "fail");
  const plan = planFiles(jobs.filter(isGood), batch.buildFiles);
  const good = jobs.filter(isGood);

  const diagnostics = jobs.flatMap((job) => job.diagnostics);
  const shown = diagnostics.filter(({ severity }) => severity === "error" || warnings !== "hide");
  printDiagnostics(shown, format, reportsTo);

  for (const job of good) show?.(job.pieces);
  const failures = await deliver(jobs, good, plan, batch);
  for (const failure of failures) printFailure(failure);
  return failures.length === 0 && good.length === jobs.length ? EXIT.success : EXIT.fault;
}

function timed(input: string, batch: Batch, files: FileCache): Job {
  const start = process.uptime();
  const job = runJob(input, batch, files);
  const seconds = process.uptime() - start;
  if (batch.printsTimes) print(`${displayName(input)}: read and converted in ${seconds.toFixed(5)} s\n`, STDERR);
  return job;
}
