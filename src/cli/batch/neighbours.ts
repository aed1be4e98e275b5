// Make converts one page in each call. The other pages of its manual are then the sources beside it.

import type { Manual } from "../../convert/web-page.js";
import { basename, dirname, extname, join } from "../../host/index.js";
import { namesIn, stemOf } from "../shared/paths.js";
import { peek } from "../shared/streams.js";
import { type Opened, suffixOf } from "./jobs.js";

/** Room for a licence above the title. */
const START_LENGTH = 4096;

/** It looks only for the pages that are named, and takes it that their files are named as this page's is. */
export function neighbourLinks(page: Opened, path: string): Manual["linkToPage"] {
  const { input, reading } = page;
  const [folder, stem, ext] = [dirname(input), stemOf(input), extname(input)];
  // In secure mode a page learns of no other file.
  if (input === "-" || page.order.safeMode === "secure") return undefined;
  const fileFor = namingOf(stem, reading.section, basename(path), suffixOf(page) ?? "");
  if (!fileFor) return undefined;
  let sources: Set<string> | undefined;
  const find = (name: string, section: string): string | undefined => {
    sources ??= new Set(namesIn(folder));
    const found = [`${name}.${section}`, name].find(
      (each) => sources?.has(each + ext) && (each !== name || hasTitle(join(folder, name + ext), section)),
    );
    return found && found !== stem ? encodeURIComponent(fileFor(found, name, section)) : undefined;
  };
  const known = new Map<string, string | undefined>();
  return (name, section) => {
    const key = `${name}(${section})`;
    if (!known.has(key)) known.set(key, section ? find(name, section) : undefined);
    return known.get(key);
  };
}

type Naming = (stem: string, name: string, section: string) => string;

/** A build may add the section, or drop it, and may write to a name such as `tool.html+` first. */
function namingOf(stem: string, section: string, file: string, suffix: string): Naming | undefined {
  const name = stem.endsWith(`.${section}`) ? stem.slice(0, -section.length - 1) : stem;
  const namings = [suffix, ".html", ".xhtml", ".htm"].flatMap((ending): Naming[] => [
    (stem) => stem + ending,
    (_, name, section) => `${name}.${section}${ending}`,
    (_, name) => name + ending,
  ]);
  const fits = (naming: Naming): boolean => naming(stem, name, section) === file;
  return namings.find(fits) ?? namings.find((naming) => file.startsWith(naming(stem, name, section)));
}

/** An include or an article may have the name of a page. The title of a page ends in its section. */
function hasTitle(file: string, section: string): boolean {
  const lines = peek(file, START_LENGTH).split(/\r\n?|\n/);
  return lines.some(
    (line, index) =>
      line.trimEnd().replace(/ =$/, "").endsWith(`(${section})`) &&
      (/^\ufeff?[=#] /.test(line) || lines[index + 1]?.startsWith("==")),
  );
}
