// Decides which files each page becomes.
import { statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, parse, relative, resolve } from "node:path";
import { quote } from "../diagnostics.js";
import { isInside } from "./include-files.js";
import { aboutFile, displayName, type Job } from "./jobs.js";
import type { Options } from "./options.js";
import { isStream, type OutputFile } from "./save.js";

export function goesToStandardOutput(input: string, { flags }: Options): boolean {
  if (flags["out-file"] !== undefined) return flags["out-file"] === "-";
  return flags["destination-dir"] === undefined && (flags.backend === undefined || input === "-");
}

/** The page's file and then its aliases, for each job. A job whose files cannot be written gets an error. */
export function planFiles(jobs: Job[], options: Options): Map<Job, OutputFile[]> {
  const plan = new Map(jobs.map((job) => [job, filesOf(job, options)]));
  const owners = new Map<string, Job>();
  const claim = (job: Job, file: OutputFile): void => {
    const path = resolve(file.path);
    const owner = owners.get(path) ?? job;
    owners.set(path, owner);
    if (owner !== job) fail(job, `it would overwrite ${file.path}, which ${displayName(owner.input)} writes`);
  };
  // A real page has the first claim to a name.
  for (const [job, files] of plan) for (const file of files.slice(0, 1)) claim(job, file);
  for (const [job, files] of plan) for (const file of files.slice(1)) claim(job, file);
  return plan;
}

function filesOf(job: Job, options: Options): OutputFile[] {
  const { flags } = options;
  const [name, ...aliases] = job.names;
  const ownName = name ? `${name}.${job.section}` : `${parse(job.input).name}.${flags.adoc ? "adoc" : "man"}`;
  if (flags["out-file"] === undefined && !isFileName(ownName)) {
    fail(job, `${quote(ownName)} cannot be the name of a file; name one with -o`);
    return [];
  }
  const folder = folderOf(job.input, options);
  const file = flags["out-file"] ?? ownName;
  const page = { path: isAbsolute(file) ? file : join(folder, file), content: job.pieces };
  const isFragment = flags.embedded || flags["no-header-footer"];
  if (aliases.length === 0 || isFragment || isDevice(page.path)) return [page];

  const files: OutputFile[] = [page];
  for (const alias of new Set(aliases.map((each) => `${each}.${job.section}`))) {
    if (alias === ownName || alias === basename(page.path)) continue;
    // Only a path from the top of the manual works in groff and mandoc as well as in man-db.
    if (isFileName(alias) && isFileName(ownName) && !/\s/.test(ownName)) {
      files.push({ path: join(dirname(page.path), alias), content: `.so man${job.section[0]}/${ownName}\n` });
    } else if (!options.ignoredRules.includes("alias")) {
      const message = `no alias page leads from ${quote(alias)} to ${quote(ownName)}; both must be plain file names`;
      job.diagnostics.push(aboutFile(job.input, "warning", "alias", message));
    }
  }
  return files;
}

function folderOf(input: string, { flags }: Options): string {
  const { "destination-dir": destination, "source-dir": sources, "base-dir": base } = flags;
  if (destination === undefined && flags["out-file"] === undefined) return dirname(input);
  const below = destination !== undefined && sources !== undefined && isInside(sources, input);
  const folder = join(destination ?? ".", below ? relative(sources, dirname(input)) : "");
  // Asciidoctor starts its output paths from the base directory too.
  return flags.backend !== undefined && base !== undefined && !isAbsolute(folder) ? join(base, folder) : folder;
}

function isDevice(file: string): boolean {
  try {
    return isStream(file, statSync(file, { throwIfNoEntry: false }));
  } catch {
    return false;
  }
}

function isFileName(name: string): boolean {
  return !/[/\\]|[^ -~\u00a0-\uffff]/.test(name);
}

function fail(job: Job, message: string): void {
  job.diagnostics.push(aboutFile(job.input, "error", "output", message));
}
