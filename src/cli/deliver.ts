// Writes the pages of a run, and the files that tell a build about them.
import { resolve } from "node:path";
import { type Dependency, formatDepfile } from "./depfile.js";
import { Failure } from "./failure.js";
import type { Job } from "./jobs.js";
import { printFailure } from "./messages.js";
import type { Options } from "./options.js";
import { inputTest, type OutputFile, save } from "./save.js";
import { print } from "./streams.js";

/** Writes the `good` ones of the jobs. Returns false if any write failed; the others still happen. */
export function deliver(jobs: Job[], good: Job[], plan: Map<Job, OutputFile[]>, { flags }: Options): boolean {
  const isInput = inputTest(jobs.flatMap(({ input, includes }) => [input, ...includes]));
  const written = good.filter((job) => {
    const files = plan.get(job);
    try {
      if (files) save(files, isInput);
      else print(job.pieces);
      return true;
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      printFailure("asciiman", error);
      return false;
    }
  });

  const { depfile, manifest } = flags;
  const isComplete = written.length === jobs.length;
  if (manifest === undefined && depfile !== undefined && written.length > 0) {
    const rules = written.map((job) => ruleFor(plan.get(job)?.[0]?.path ?? "", [job]));
    save([{ path: depfile, content: formatDepfile(rules) }], isInput);
  } else if (manifest !== undefined && isComplete) {
    const pages = [...plan.values()].flat().map((file) => resolve(file.path));
    const list = { path: manifest, content: pages.map((page) => `${page}\n`).join("") };
    // The manifest stands for all pages, and depends on them so that a deleted one comes back.
    const content = formatDepfile([ruleFor(manifest, written, pages)]);
    save(depfile === undefined ? [list] : [{ path: depfile, content }, list], isInput);
  }
  return written.length === good.length;
}

function ruleFor(target: string, jobs: Job[], pages: string[] = []): Dependency {
  const sources = jobs.map(({ input }) => input).filter((input) => input !== "-");
  return { target, sources, optional: [...jobs.flatMap(({ includes }) => [...includes]), ...pages] };
}
