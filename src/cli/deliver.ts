// Writes the pages of a run, and the files that tell a build about them.
import { resolve } from "node:path";
import { type Dependency, formatDepfile } from "./depfile.js";
import { Failure } from "./failure.js";
import type { Job } from "./jobs.js";
import { printFailure } from "./messages.js";
import type { Options } from "./options.js";
import { type OutputFile, save } from "./save.js";
import { print } from "./streams.js";

/** Writes the `good` ones of the jobs. Returns false if any write failed; the others still happen. */
export function deliver(jobs: Job[], good: Job[], plan: Map<Job, OutputFile[]>, { flags }: Options): boolean {
  const inputs = jobs.flatMap(({ input, includes }) => [input, ...includes]);
  const written = good.filter((job) => {
    const files = plan.get(job);
    try {
      if (files) save(files, inputs);
      else print(job.roff);
      return true;
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      printFailure("asciiman", error);
      return false;
    }
  });

  const { depfile, manifest } = flags;
  const dependencies = written.map((job): Dependency => {
    const sources = job.input === "-" ? [] : [job.input];
    return { target: plan.get(job)?.[0]?.path ?? "", sources, optional: [...job.includes] };
  });
  const records: OutputFile[] = [];
  if (manifest !== undefined && written.length === jobs.length) {
    // The manifest stands for all pages, and depends on them so that a deleted one comes back.
    const pages = written.flatMap((job) => plan.get(job) ?? []).map((file) => resolve(file.path));
    const sources = dependencies.flatMap((each) => each.sources);
    const optional = [...dependencies.flatMap((each) => each.optional), ...pages];
    if (depfile !== undefined)
      records.push({ path: depfile, text: formatDepfile([{ target: manifest, sources, optional }]) });
    records.push({ path: manifest, text: pages.map((page) => `${page}\n`).join("") });
  } else if (manifest === undefined && depfile !== undefined && written.length > 0) {
    records.push({ path: depfile, text: formatDepfile(dependencies) });
  }
  save(records, inputs);
  return written.length === good.length;
}
