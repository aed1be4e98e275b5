import { call, files, IS_WINDOWS, join } from "../../host/index.js";
import { kindOf } from "./paths.js";

/** The programs that a shell could mean by this name, the likeliest first. */
export function programsNamed(name: string): string[] {
  const hasFolder = name.includes("/") || (IS_WINDOWS && name.includes("\\"));
  const folders = hasFolder ? [] : (call.variable("PATH") ?? "").split(IS_WINDOWS ? ";" : ":");
  // With no "./", a program in the working folder would be looked for on the PATH again.
  const stems = hasFolder
    ? [name]
    : folders.map((folder) => (/^\.?\/*$/.test(folder) ? `${folder || "."}/${name}` : join(folder, name)));
  const endings = IS_WINDOWS && !/\.(?:com|exe|bat|cmd)$/i.test(name) ? [".com", ".exe", ".bat", ".cmd"] : [""];
  return stems.flatMap((stem) => endings.map((ending) => stem + ending)).filter(isProgram);
}

function isProgram(path: string): boolean {
  return kindOf(path) === "file" && (IS_WINDOWS || ((files.entry(path)?.mode ?? 0) & 0o111) !== 0);
}
