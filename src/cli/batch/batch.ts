// Converts the pages of one call, reports on them and writes them.
import { call } from "../../host/index.js";
import { EXIT } from "../shared/failure.js";
import { printDiagnostics, printFailure } from "../shared/messages.js";
import { displayName, print, STDERR } from "../shared/streams.js";
import { deliver } from "./deliver.js";
import { FileCache } from "./include-files.js";
import { finish, type Job, open } from "./jobs.js";
import { finishManual } from "./manual.js";
import { planFiles } from "./plan.js";
import type { Batch } from "./request.js";

/** Returns the exit status. `show` gets each good page. */
export async function runBatch(batch: Batch, show?: (page: Uint8Array[]) => void): Promise<number> {
  const { warnings = "show", format = "text", reportsTo = STDERR } = batch;
  const jobs = convertAll(batch);
  jobs.at(-1)?.diagnostics.push(...(batch.conclude?.(jobs.length) ?? []));
  // An index that would lack a page leaves the earlier one in place.
  const isGood = ({ diagnostics, lists = [] }: Job): boolean =>
    diagnostics.every(({ severity }) => severity === "warning" && warnings !== "fail") && lists.every(isGood);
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

function convertAll(batch: Batch): Job[] {
  const files = new FileCache();
  const seconds = new Map<string, number>();
  const timed = <T>(input: string, work: () => T): T => {
    const start = call.seconds();
    const result = work();
    seconds.set(input, (seconds.get(input) ?? 0) + call.seconds() - start);
    return result;
  };
  // Only a web page waits for the names of the others. The rest need not stay in memory.
  const pages = batch.inputs.map((input) =>
    timed(input, () => {
      const page = open(input, batch, files);
      return page.order.settings.output === "html" ? page : finish(page);
    }),
  );
  const webPages = pages.filter((page) => "reading" in page);
  const finished = finishManual(webPages, batch, files, (page, manual) =>
    timed(page.input, () => finish(page, manual)),
  );
  const jobs = [...pages.flatMap((page) => ("reading" in page ? [] : [page])), ...finished];
  for (const [input, time] of batch.printsTimes ? seconds : [])
    print(`${displayName(input)}: read and converted in ${time.toFixed(5)} s\n`, STDERR);
  return jobs;
}
