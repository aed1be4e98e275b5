import { IS_WINDOWS } from "../../host/index.js";

export interface Dependency {
  target: string;
  sources: string[];
  /** These get an empty rule too, so that deleting one makes the build run again rather than stop. */
  optional: string[];
}

/** The subset of Makefile syntax that Make, Ninja and Meson all read. Before 3.23, CMake reads no empty rule. */
export function formatDepfile(dependencies: Dependency[], omitsEmptyRules: boolean): string {
  const rules = dependencies.map(({ target, sources, optional }) => {
    return `${[asTarget(target), ...[...sources, ...optional].map(escapePath)].join(" \\\n  ")}\n`;
  });
  const optional = new Set(omitsEmptyRules ? [] : dependencies.flatMap((dependency) => dependency.optional));
  return [...rules, ...[...optional].map((file) => `${asTarget(file)}\n`)].join("");
}

/** To Make, `&:` would start a group of targets. */
function asTarget(file: string): string {
  return `${escapePath(file)}${file.endsWith("&") ? " " : ""}:`;
}

function escapePath(file: string): string {
  if (IS_WINDOWS) return file.replaceAll("\\", "/").replace(/[ #]/g, "\\$&").replaceAll("$", "$$$$");
  // Make's escapes for a semicolon and a bar do not survive CMake, but a wildcard in their place does.
  return file
    .replace(/(\\*)([ \t#:*])/g, "$1$1\\$2")
    .replace(/[;|]/g, "?")
    .replaceAll("$", "$$$$");
}
