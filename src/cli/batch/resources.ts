// The stylesheets and pictures that go beside web pages.

import type { Resource } from "../../convert/resources.js";
import { dirname, files, join } from "../../host/index.js";
import { kindOf } from "../shared/paths.js";
import { type OutputFile, writing } from "../shared/save.js";
import { areEqual, holds, joinBytes, peek } from "../shared/streams.js";
import { aboutFile, type Job } from "./jobs.js";

/** Those that are to be written for the page at `path`. */
export function resourceFiles(job: Job, path: string): OutputFile[] {
  return job.resources.flatMap((resource) => {
    const { address, content } = resource;
    const file = { path: join(dirname(path), address), content: typeof content === "string" ? content : [content] };
    return kindOf(file.path) !== "file" || mayReplace(file, resource, job) ? [file] : [];
  });
}

function mayReplace({ path, content }: OutputFile, { source, mark }: Resource, job: Job): boolean {
  // Beside its source, a page finds its files in place.
  if (source !== undefined && files.entry(source)?.identity === files.entry(path)?.identity) return false;
  if (mark !== undefined) return peek(path, mark.length) === mark;
  if (job.order.safeMode === "unsafe" || writing(path, () => holds(path, joinBytes(content)))) return true;
  const message = `${path} stays as it is, since safe mode lets a page replace no such file; remove it for a new copy`;
  job.diagnostics.push(aboutFile(job.input, "warning", "include", message));
  return false;
}

export function haveSameContent(one: OutputFile, other: OutputFile): boolean {
  return one.content === other.content || areEqual(joinBytes(one.content), joinBytes(other.content));
}
