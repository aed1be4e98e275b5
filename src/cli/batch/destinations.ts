// Decides which files each page becomes.
import { statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, parse, relative, resolve } from "node:path";
import { quote } from "../../diagnostics/report.js";
import type { Settings } from "../../inline/context.js";
import { isStream, type OutputFile } from "../shared/save.js";
import { displayName } from "../shared/streams.js";
import { isInside } from "./include-files.js";
import { aboutFile, type Job } from "./jobs.js";

export interface Destination {
  /** "-" is standard output. */
  file?: string | undefined;
  folder?: string | undefined;
  /** With a folder, the sources' places below this one are kept. */
  sourceDir?: string | undefined;
  /** Where a relative file or folder starts from. */
  baseDir?: string | undefined;
  /** With no file or folder, a page goes beside its source rather than to standard output. */
  besideSource: boolean;
  /** For output that has no name of its own. */
  extension: string;
  depfile?: string | undefined;
  manifest?: string | undefined;
}

export interface PageFiles {
  page: OutputFile;
  /** The document, not the user, chose the page's name. */
  isSelfNamed: boolean;
  aliases: OutputFile[];
}

export function goesToStandardOutput(input: string, { file, folder, besideSource }: Destination): boolean {
  if (file !== undefined) return file === "-";
  return folder === undefined && (!besideSource || input === "-");
}

/** Leaves out the jobs for standard output. A job whose files cannot be written gets an error. */
export function planFiles(jobs: Job[], destination: Destination, settings: Settings): Map<Job, PageFiles> {
  const plan = new Map<Job, PageFiles>();
  for (const job of jobs) {
    const files = goesToStandardOutput(job.input, destination) ? undefined : filesOf(job, destination, settings);
    if (files) plan.set(job, files);
  }
  const owners = new Map<string, string | Job>();
  for (const name of ["depfile", "manifest"] as const) {
    if (destination[name]) owners.set(resolve(destination[name]), `--${name}`);
  }
  const claim = (job: Job, { path }: OutputFile): void => {
    const key = resolve(path);
    const owner = owners.get(key) ?? job;
    owners.set(key, owner);
    if (owner === job || isDevice(path)) return;
    fail(
      job,
      `it would overwrite ${path}, which ${typeof owner === "string" ? owner : displayName(owner.input)} writes`,
    );
  };
  // A real page has the first claim to a name.
  for (const [job, { page }] of plan) claim(job, page);
  for (const [job, { aliases }] of plan) for (const alias of aliases) claim(job, alias);
  return plan;
}

function filesOf(job: Job, destination: Destination, settings: Settings): PageFiles | undefined {
  const [name] = job.names;
  const ownName = name ? `${name}.${job.section}` : `${parse(job.input).name}.${destination.extension}`;
  if (destination.file === undefined && !isFileName(ownName)) {
    fail(job, `${quote(ownName)} cannot be the name of a file; name one with -o`);
    return undefined;
  }
  const file = destination.file ?? ownName;
  const path = isAbsolute(file) ? file : join(folderOf(job.input, destination), file);
  const hasAliases = job.names.length > 1 && !settings.embedded && !isDevice(path);
  return {
    page: { path, content: job.pieces },
    isSelfNamed: destination.file === undefined && name !== undefined,
    aliases: hasAliases ? aliasesOf(job, path, ownName, settings) : [],
  };
}

function aliasesOf(job: Job, path: string, ownName: string, { ignoredRules }: Settings): OutputFile[] {
  const suffix = path.endsWith(".gz") ? ".gz" : "";
  const written = basename(path, suffix);
  // A build that writes "tool.1+" or "tool.1.tmp" is about to rename it.
  const target = written.startsWith(ownName) && /^\W/.test(written.slice(ownName.length)) ? ownName : written;
  // Only a path from the top of the manual works in groff and mandoc as well as in man-db.
  const content = `.so man${/\.(\d)[a-z]*$/.exec(target)?.[1] ?? job.section[0]}/${target}${suffix}\n`;

  return [...new Set(job.names.map((name) => `${name}.${job.section}`))].flatMap((alias) => {
    if (alias === target || alias === written) return [];
    if (isFileName(alias) && isFileName(target) && !/\s/.test(target)) {
      return [{ path: join(dirname(path), alias + suffix), content }];
    }
    const message = `no alias page leads from ${quote(alias)} to ${quote(target)}; both must be plain file names`;
    if (!ignoredRules?.includes("alias")) job.diagnostics.push(aboutFile(job.input, "warning", "alias", message));
    return [];
  });
}

export function folderOf(input: string, { file, folder, sourceDir, baseDir }: Destination): string {
  if (folder === undefined && file === undefined) return dirname(input);
  const isBelow = folder !== undefined && sourceDir !== undefined && isInside(sourceDir, input);
  const path = join(folder ?? ".", isBelow ? relative(sourceDir, dirname(input)) : "");
  return baseDir !== undefined && !isAbsolute(path) ? join(baseDir, path) : path;
}

export function isDevice(file: string): boolean {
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
