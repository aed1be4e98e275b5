// Decides which files each page becomes, so that no two are one.

import { quote } from "../../diagnostics/report.js";
import { basename, dirname, files, IS_WINDOWS } from "../../host/index.js";
import { adviceOn, identity } from "../shared/identity.js";
import { placeFinder } from "../shared/places.js";
import type { OutputFile } from "../shared/save.js";
import { displayName } from "../shared/streams.js";
import { goesToStandardOutput, isDevice, pathOf, sourceName, under } from "./destinations.js";
import { aboutFile, type Job } from "./jobs.js";
import type { BuildFiles, Destination } from "./request.js";
import { haveSameContent, resourceFiles } from "./resources.js";

export interface PageFiles {
  page: OutputFile;
  /** The document, not the user, chose the page's name. */
  isSelfNamed: boolean;
  /** It will be installed as NAME.SECTION. */
  hasOwnName: boolean;
  aliases: OutputFile[];
  resources: OutputFile[];
}

/** Leaves out the jobs that write no file. A job whose files cannot be written gets an error. */
export function planFiles(jobs: Job[], { depfile, manifest }: BuildFiles = {}): Map<Job, PageFiles> {
  const plan = new Map<Job, PageFiles>();
  for (const job of jobs) {
    const { destination } = job.order;
    const own = destination && !goesToStandardOutput(job.input, destination) && filesOf(job, destination);
    if (own) plan.set(job, own);
  }
  const placeOf = placeFinder(jobs.some(({ order }) => order.safeMode !== "unsafe"));
  const owners = new Map<string, string | Job>();
  if (depfile) owners.set(placeOf(depfile), "--depfile");
  if (manifest) owners.set(placeOf(manifest), "--manifest");
  /** Whether the file is still to be written. */
  const claim = (job: Job, { path, yields }: OutputFile): boolean => {
    const place = placeOf(path);
    const owner = owners.get(place);
    if (owner === undefined) owners.set(place, job);
    // An alias that is a link to its page is still a file of the run.
    if (owner === undefined || isDevice(path) || (owner === job && files.linkTarget(path) !== undefined)) return true;
    if (owner === job || (yields && typeof owner !== "string")) return false;
    fail(
      job,
      `it would overwrite ${path}, which ${typeof owner === "string" ? owner : displayName(owner.input)} writes`,
    );
    return false;
  };
  // A real page has the first claim to a name.
  for (const [job, { page }] of plan) claim(job, page);
  for (const [job, own] of plan) own.aliases = own.aliases.filter((alias) => claim(job, alias));
  // Pages share their stylesheet and their pictures, and the first writes each.
  const shared = new Map<string, OutputFile>();
  for (const [job, own] of plan) {
    own.resources = own.resources.filter((file) => {
      const place = placeOf(file.path);
      const first = shared.get(place);
      if (!first) shared.set(place, file);
      return !(first && haveSameContent(first, file)) && claim(job, file);
    });
  }
  return plan;
}

function filesOf(job: Job, destination: Destination): PageFiles | undefined {
  const { input, suffix, section } = job;
  const names =
    suffix === undefined ? job.names.map((name) => `${name.replaceAll(" ", destination.space ?? " ")}.${section}`) : [];
  const [ownName = sourceName(input, suffix)] = names;
  if (destination.file === undefined && !isFileName(ownName)) {
    fail(job, `${quote(ownName)} cannot be the name of a file${adviceOn(["out-file"], "; name one with -o")}`);
    return undefined;
  }
  const path = pathOf(input, destination, ownName);
  const target = installedName(basename(path), section) ?? ownName;
  const hasAliases = names.length > 1 && !job.order.settings.embedded && !isDevice(path);
  return {
    page: { path, content: job.pieces },
    isSelfNamed: destination.file === undefined && (names.length > 0 || hasOwnSuffix(job)),
    hasOwnName: target === ownName,
    aliases: hasAliases ? aliasesOf(job, names, path, target) : [],
    resources: resourceFiles(job, path),
  };
}

function hasOwnSuffix({ suffix, order }: Job): boolean {
  return suffix !== order.destination?.suffix && suffix !== order.settings.attributes?.outfilesuffix;
}

/** `tool.1` of `tool.1`, `tool.1+` or `tool.1.gz`. A name with no section, such as `a.tmp`, says nothing. */
function installedName(file: string, section: string): string | undefined {
  const sections = Array.from(file.matchAll(/\.(\w+)/g)).filter(
    ([, each = ""]) => each === section || /^\d[a-z]*$/.test(each),
  );
  const last = sections.at(-1);
  return last && file.slice(0, last.index + last[0].length);
}

function aliasesOf(job: Job, names: string[], path: string, target: string): OutputFile[] {
  const suffix = path.endsWith(".gz") ? ".gz" : "";
  // Only a path from the top of the manual works in groff and mandoc as well as in man-db.
  const content = `.so man${/\.(\d)[a-z]*$/.exec(target)?.[1] ?? job.section[0]}/${target}${suffix}\n`;
  // The old tools let a name have both a page and an alias, so builds rely on it.
  const yields = identity.standsIn !== undefined;

  return [...new Set(names)].flatMap((alias) => {
    if (alias === target) return [];
    if (isFileName(alias) && isFileName(target) && !/\s/.test(target)) {
      return [{ path: under(dirname(path), alias + suffix), content, yields }];
    }
    const message = `no alias page leads from ${quote(alias)} to ${quote(target)}; both must be plain file names`;
    const isIgnored = job.order.settings.ignoredRules?.includes("alias");
    if (!isIgnored) job.diagnostics.push(aboutFile(job.input, "warning", "alias", message));
    return [];
  });
}

function isFileName(name: string): boolean {
  // There `a:b` is a hidden part of the file `a`, and `aux.1` is a device.
  if (IS_WINDOWS && /[<>:"|?*]|^(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$)/i.test(name)) return false;
  return !/[/\\]|[^ -~\u00a0-\uffff]/.test(name);
}

function fail(job: Job, message: string): void {
  job.diagnostics.push(aboutFile(job.input, "error", "output", message));
}
