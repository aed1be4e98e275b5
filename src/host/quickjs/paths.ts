// POSIX's paths, spelled as Node spells them, since they show in messages and dependency files.
import * as os from "qjs:os";
import type { Paths } from "../contract.js";
import { valueIn } from "./errors.js";

let workingFolder: string | undefined;

export const paths: Paths = {
  separator: "/",
  isAbsolute,
  dirname(path) {
    const slash = trimmed(path).lastIndexOf("/");
    if (slash <= 0) return isAbsolute(path) ? "/" : ".";
    return slash === 1 && isAbsolute(path) ? "//" : path.slice(0, slash);
  },
  basename,
  extname(path) {
    const name = basename(path);
    const dot = name.lastIndexOf(".");
    return dot > 0 && name !== ".." ? name.slice(dot) : "";
  },
  join(...parts) {
    const path = parts.filter(Boolean).join("/");
    const plain = (isAbsolute(path) ? "/" : "") + stepsOf(path).join("/") || ".";
    return path.endsWith("/") && plain !== "/" ? `${plain}/` : plain;
  },
  resolve: (...parts) => `/${stepsFromRoot(parts).join("/")}`,
  relative(from, to) {
    const [here, there] = [stepsFromRoot([from]), stepsFromRoot([to])];
    let shared = 0;
    while (shared < here.length && here[shared] === there[shared]) shared++;
    return [...here.slice(shared).fill(".."), ...there.slice(shared)].join("/");
  },
};

function isAbsolute(path: string): boolean {
  return path.startsWith("/");
}

function basename(path: string): string {
  const whole = trimmed(path);
  return whole.slice(whole.lastIndexOf("/") + 1);
}

function trimmed(path: string): string {
  let end = path.length;
  while (path[end - 1] === "/") end--;
  return path.slice(0, end);
}

function stepsFromRoot(parts: string[]): string[] {
  const root = parts.findLastIndex(isAbsolute);
  if (root >= 0) return stepsOf(parts.slice(root).join("/"));
  workingFolder ??= valueIn(os.getcwd());
  return stepsOf([workingFolder, ...parts].join("/"));
}

function stepsOf(path: string): string[] {
  const steps: string[] = [];
  for (const step of path.split("/")) {
    if (step === "" || step === ".") continue;
    if (step === ".." && (steps.length > 0 ? steps.at(-1) !== ".." : isAbsolute(path))) steps.pop();
    else steps.push(step);
  }
  return steps;
}
