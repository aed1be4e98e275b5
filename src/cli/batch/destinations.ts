import { dirname, files, isAbsolute, relative } from "../../host/index.js";
import { identity } from "../shared/identity.js";
import { stemOf } from "../shared/paths.js";
import { isStream } from "../shared/save.js";
import { isInside } from "./include-files.js";
import type { Destination } from "./request.js";

export function goesToStandardOutput(input: string, { file, folder, besideSource }: Destination): boolean {
  if (file !== undefined) return file === "-";
  // So it is in Asciidoctor. Under its own name asciiman has always taken -D for any input.
  if (input === "-" && identity.standsIn) return true;
  return folder === undefined && (!besideSource || input === "-" || isDevice(input));
}

export function sourceName(input: string, suffix = ".man"): string {
  return stemOf(input) + suffix;
}

export function pathOf(input: string, destination: Destination, ownName: string): string {
  return under(folderOf(input, destination), destination.file ?? ownName);
}

function folderOf(input: string, { file, folder, sourceDir, baseDir = "." }: Destination): string {
  if (folder === undefined && file === undefined) return dirname(input);
  const isBelow = folder !== undefined && sourceDir !== undefined && isInside(sourceDir, input);
  return under(under(baseDir, folder ?? "."), isBelow ? relative(sourceDir, dirname(input)) : "");
}

/** Unlike `join`, this keeps both parts as they were typed: Make compares names as text. */
export function under(folder: string, name: string): string {
  if (name === "" || name === ".") return folder;
  return isAbsolute(name) || folder === "." ? name : `${folder.replace(/\/$/, "")}/${name}`;
}

export function isDevice(file: string): boolean {
  try {
    return isStream(file, files.entry(file));
  } catch {
    return false;
  }
}
