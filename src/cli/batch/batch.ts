// Converts the pages of one call, reports on them and writes them.
import { resolve } from "node:path";
import type { Outcome } from "../../convert.js";
import type { Diagnostic } from "../../diagnostics/report.js";
import type { Settings } from "../../inline/context.js";
import type { IncludedFile } from "../../read/includes.js";
import { EXIT, wrongCall } from "../shared/failure.js";
import { type Format, printDiagnostics } from "../shared/messages.js";
import { displayName, print, readNamed, STDERR } from "../shared/streams.js";
import { deliver } from "./deliver.js";
import { type Destination, planFiles } from "./destinations.js";
import { FileCache } from "./include-files.js";
import { type Job, runJob } from "./jobs.js";

export type SafeMode = "unsafe" | "safe" | "server" | "secure";

/** What a command line asks for. */
export interface Batch {
  /** "-" is standard input. */
  inputs: string[];
  convert: (source: Uint8Array, settings: Settings) => Outcome<Uint8Array>;
  /** What can be said only once this many pages are read. */
  conclude?: (pages: number) => Diagnostic[];
  /** What is the same for all pages. */
  settings: Settings;
  safeMode: SafeMode;
  baseDir?: string | undefined;
  /** Absent if nothing is to be written. */
  destination: Destination | undefined;
  format: Format;
  /** The descriptor that gets the diagnostics. */
  reportsTo: number;
  warnings: "hide" | "show" | "fail";
  printsTimes?: boolean | undefined;
}

/** Returns the exit status. `show` gets each good page. */
export async function runBatch(batch: Batch, show?: (page: Uint8Array[]) => void): Promise<number> {
  const { destination, warnings } = batch;
  const files = new FileCache();
  const jobs = batch.inputs.map((input) => timed(input, batch, files));
  jobs.at(-1)?.diagnostics.push(...(batch.conclude?.(jobs.length) ?? []));
  const isGood = ({ diagnostics }: Job): boolean =>
    diagnostics.every(({ severity }) => severity === "warning" && warnings !== "fail");
  const plan = destination && planFiles(jobs.filter(isGood), destination, batch.settings);
  const good = jobs.filter(isGood);

  const diagnostics = jobs.flatMap((job) => job.diagnostics);
  const shown = diagnostics.filter(({ severity }) => severity === "error" || warnings !== "hide");
  printDiagnostics(shown, batch.format, batch.reportsTo);

  for (const job of good) show?.(job.pieces);
  const delivered = !plan || (await deliver(jobs, good, plan, destination));
  return delivered && good.length === jobs.length ? EXIT.success : EXIT.fault;
}

function timed(input: string, batch: Batch, files: FileCache): Job {
  const start = process.uptime();
  const job = runJob(input, batch, files);
  const seconds = process.uptime() - start;
  if (batch.printsTimes) print(`${displayName(input)}: read and converted in ${seconds.toFixed(5)} s\n`, STDERR);
  return job;
}

/** Each file once, however it is spelled. */
export function inputsFrom(names: string[]): string[] {
  const byPath = new Map<string, string>();
  for (const input of names) {
    const path = input === "-" ? input : resolve(input);
    if (!byPath.has(path)) byPath.set(path, input);
  }
  return [...byPath.values()];
}

/** `name`, `name=value` or `name!`. An empty text sets nothing, as a build passes it for an empty variable. */
export function attributesFrom(texts: string[]): [string, string | null][] {
  const entryOf = (text: string): [string, string | null] => {
    const [name = "", ...rest] = text.split("=");
    const value = rest.join("=");
    if (!/[^!@\s]/.test(name)) wrongCall(`-a takes name=value, not "${text}"`);
    return name.includes("!") ? [name.replace("!", "") + (value === "@" ? "@" : ""), null] : [name, value];
  };
  return texts.filter((text) => text.trim() && text !== "=").map(entryOf);
}

export function confFilesFrom(files: string[] = []): IncludedFile[] {
  return files.map((file) => ({ file, content: readNamed(file) }));
}
