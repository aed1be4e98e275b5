// Writes the pages of a run, and the files that tell a build about them.
import { call, resolve } from "../../host/index.js";
import { type Failure, tolerating } from "../shared/failure.js";
import { assertMayBecomeIndex, assertMayBecomePage, assertMayBecomeWebPage, occupantOf } from "../shared/replacing.js";
import { type Change, changesFor, type Guards, inputTest, type OutputFile, replaceAll } from "../shared/save.js";
import { print } from "../shared/streams.js";
import { type Dependency, formatDepfile } from "./depfile.js";
import type { Job } from "./jobs.js";
import type { PageFiles } from "./plan.js";
import type { Batch, BuildFiles, Order } from "./request.js";

/** Writes the `good` ones of the jobs. A failure does not stop the other pages. */
export async function deliver(jobs: Job[], good: Job[], plan: Map<Job, PageFiles>, batch: Batch): Promise<Failure[]> {
  const { alsoRead = [], buildFiles = {} } = batch;
  const isInput = inputTest([...alsoRead, ...sourcesOf(jobs), ...jobs.flatMap(({ includes }) => [...includes])]);
  const guardsFor = ({ safeMode }: Order): Guards => ({ isInput, refusesLinks: safeMode !== "unsafe" });
  // The manifest's time tells the build that the run happened, so the pages can keep theirs.
  const keepsUnchanged = buildFiles.manifest !== undefined;
  const failures: Failure[] = [];

  // A stream may block, so it is written while a signal still ends the run at once.
  const changes = new Map<Job, Change[]>();
  for (const job of good) {
    const files = plan.get(job);
    tolerating(failures, () => {
      if (files) {
        const guards = guardsFor(job.order);
        const own = changesFor(harmless(files, job), { ...guards, keepsUnchanged });
        changes.set(job, [...own, ...changesFor(files.resources, { ...guards, keepsUnchanged: true })]);
      } else if (job.order.destination) {
        print(job.pieces);
      }
    });
  }
  if (changes.size === 0 && jobs.length > 0) return failures;

  await call.uninterrupted(() => {
    const written = new Map<Job, PageFiles>();
    for (const [job, files] of changes) {
      tolerating(failures, () => {
        replaceAll(files);
        written.set(job, plan.get(job) as PageFiles);
      });
    }
    const records = recordsOf(written, written.size === jobs.length, buildFiles);
    tolerating(failures, () => replaceAll(changesFor(records, guardsFor(batch))));
  });
  return failures;
}

/** The files to write. It throws if one would replace what is not the document's to replace. */
function harmless(files: PageFiles, { names, order, isGenerated }: Job): OutputFile[] {
  const { page, isSelfNamed, aliases } = files;
  if (isGenerated) assertMayBecomeIndex(page.path, order.settings.embedded === true);
  else if (isSelfNamed && order.settings.output === "html")
    assertMayBecomeWebPage(page.path, order.settings.embedded === true);
  else if (isSelfNamed) assertMayBecomePage(page.path);
  const occupants = aliases.map(({ path, yields = false }) => occupantOf(path, page.path, names, yields));
  // Beside the finished page, one under another name is a draft.
  const isDraft = !files.hasOwnName && occupants.includes("earlier version");
  files.aliases = isDraft ? [] : aliases.filter((_, index) => occupants[index] !== "own page");
  return [page, ...files.aliases.filter((alias) => occupants[aliases.indexOf(alias)] !== "link")];
}

/** The dependency file and the manifest. */
function recordsOf(written: Map<Job, PageFiles>, isComplete: boolean, buildFiles: BuildFiles): OutputFile[] {
  const { depfile, manifest, omitsEmptyRules = false } = buildFiles;
  const listing = (rules: Dependency[]): OutputFile[] =>
    depfile === undefined || rules.length === 0
      ? []
      : [{ path: depfile, content: formatDepfile(rules, omitsEmptyRules) }];
  if (manifest === undefined)
    return listing(Array.from(written, ([job, { page }]) => ruleFor(page.path, [job, ...(job.lists ?? [])])));
  if (!isComplete) return [];
  const pages = [...written.values()]
    .flatMap(({ page, aliases, resources }) => [page, ...aliases, ...resources])
    .map(({ path }) => resolve(path));
  // The manifest stands for all pages, and depends on them so that a deleted one comes back.
  const rule = ruleFor(manifest, [...written.keys()], pages);
  return [...listing([rule]), { path: manifest, content: pages.map((page) => `${page}\n`).join("") }];
}

function ruleFor(target: string, jobs: Job[], pages: string[] = []): Dependency {
  const sources = sourcesOf(jobs).filter((input) => input !== "-");
  return { target, sources, optional: [...new Set(jobs.flatMap(({ includes }) => [...includes])), ...pages] };
}

function sourcesOf(jobs: Job[]): string[] {
  return jobs.filter(({ isGenerated }) => !isGenerated).map(({ input }) => input);
}
