// Asciidoctor expands the patterns that a shell left alone, and the shells of Windows leave them all.
import { type Dirent, existsSync, readdirSync, statSync } from "node:fs";
import { join, parse, sep } from "node:path";

/** The files that match, in order. A name that exists, or that matches nothing, stands for itself. */
export function expandWildcards(pattern: string): string[] {
  if (!/[*?[{]/.test(pattern) || existsSync(pattern)) return [pattern];
  const found = alternativesOf(pattern).flatMap((each) => {
    const { root } = parse(each);
    return matchesBelow(root, each.slice(root.length).split(sep === "/" ? "/" : /[/\\]/)).sort();
  });
  return found.length > 0 ? found : [pattern];
}

/** `{a,b}.adoc` is `a.adoc` and `b.adoc`. */
function alternativesOf(pattern: string): string[] {
  const [, before, choices, after] = /^(.*)\{([^{}]*)\}(.*)$/.exec(pattern) ?? [];
  return choices?.split(",").flatMap((choice) => alternativesOf(before + choice + after)) ?? [pattern];
}

function matchesBelow(path: string, [part, ...rest]: string[]): string[] {
  if (part === undefined) return existsSync(path) && statSync(path).isFile() ? [path] : [];
  if (!/[*?[]/.test(part)) return matchesBelow(join(path, part), rest);
  const entries = entriesOf(path).filter(({ name }) => !name.startsWith(".") || part.startsWith("."));
  if (part === "**" && rest.length > 0) {
    const folders = entries.filter((entry) => entry.isDirectory());
    const deeper = folders.flatMap(({ name }) => matchesBelow(join(path, name), [part, ...rest]));
    return [...matchesBelow(path, rest), ...deeper];
  }
  const pattern = patternOf(part);
  return entries.flatMap(({ name }) => (pattern.test(name) ? matchesBelow(join(path, name), rest) : []));
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder || ".", { withFileTypes: true });
  } catch {
    return [];
  }
}

function patternOf(part: string): RegExp {
  const source = part.replace(/\[[!^]?[\w.-]+\]|\*+|\W/g, (token) => {
    if (token.startsWith("*")) return ".*";
    if (token.length === 1) return token === "?" ? "." : `\\${token}`;
    // As in a shell, a range that runs backwards holds nothing.
    return token.replace("!", "^").replace(/([\w.-])-([\w.-])/g, (range, from, to) => (from > to ? "" : range));
  });
  return new RegExp(`^${source}$`);
}
