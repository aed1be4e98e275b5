// Writes the pages of a run, and the files that tell a build about them.
import { resolve } from "node:path";
import { Failure } from "../shared/failure.js";
import { printFailure } from "../shared/messages.js";
import { assertMayBecomePage, needsAlias } from "../shared/replacing.js";
import { inputTest, type OutputFile, save } from "../shared/save.js";
import { print } from "../shared/streams.js";
import { type Dependency, formatDepfile } from "./depfile.js";
import type { Destination, PageFiles } from "./destinations.js";
import type { Job } from "./jobs.js";

/** Writes the `good` ones of the jobs. Returns false if any write failed; the others still happen. */
export async function deliver(
  jobs: Job[],
  good: Job[],
  plan: Map<Job, PageFiles>,
  { depfile, manifest }: Destination,
): Promise<boolean> {
  const isInput = inputTest(jobs.flatMap(({ input, includes }) => [input, ...includes]));
  const written: Job[] = [];
  for (const job of good) {
    const files = plan.get(job);
    try {
      // The manifest's time tells the build that the run happened, so the pages can keep theirs.
      if (files) await save(harmless(files, job.names), isInput, manifest !== undefined);
      else print(job.pieces);
      written.push(job);
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      printFailure(error);
    }
  }

  if (manifest === undefined && depfile !== undefined && written.length > 0) {
    const rules = written.map((job) => ruleFor(plan.get(job)?.page.path ?? "", [job]));
    await save([{ path: depfile, content: formatDepfile(rules) }], isInput);
  } else if (manifest !== undefined && written.length === jobs.length) {
    const pages = [...plan.values()]
      .flatMap(({ page, aliases }) => [page, ...aliases])
      .map(({ path }) => resolve(path));
    const list = { path: manifest, content: pages.map((page) => `${page}\n`).join("") };
    // The manifest stands for all pages, and depends on them so that a deleted one comes back.
    const content = formatDepfile([ruleFor(manifest, written, pages)]);
    await save(depfile === undefined ? [list] : [{ path: depfile, content }, list], isInput);
  }
  return written.length === good.length;
}

/** The files to write. It throws if one would replace what is not the document's to replace. */
function harmless({ page, isSelfNamed, aliases }: PageFiles, names: string[]): OutputFile[] {
  if (isSelfNamed) assertMayBecomePage(page.path);
  return [page, ...aliases.filter(({ path }) => needsAlias(path, page.path, names))];
}

function ruleFor(target: string, jobs: Job[], pages: string[] = []): Dependency {
  const sources = jobs.map(({ input }) => input).filter((input) => input !== "-");
  return { target, sources, optional: [...new Set(jobs.flatMap(({ includes }) => [...includes])), ...pages] };
}
