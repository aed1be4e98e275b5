// What several command lines read alike.

import { resolve } from "../../host/index.js";
import type { IncludedFile } from "../../parse/read/options.js";
import { wrongCall } from "../shared/failure.js";
import { readNamed } from "../shared/streams.js";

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
    // A comment after a value in a Makefile leaves a space there.
    const [typed = "", ...rest] = text.trimEnd().split("=");
    const name = typed.trim();
    const value = rest.join("=");
    if (!/[^!@\s]/.test(name)) wrongCall(`-a takes name=value, not "${text}"`);
    return name.includes("!") ? [name.replace("!", "") + (value === "@" ? "@" : ""), null] : [name, value];
  };
  return texts.filter((text) => text.trim() && text.trim() !== "=").map(entryOf);
}

export function confFilesFrom(files: string[] = []): IncludedFile[] {
  return files.map((file) => ({ file, content: readNamed(file) }));
}
