// Asciidoctor expands the patterns that a shell left alone, and the shells of Windows leave them all.
import { files, IS_WINDOWS, join } from "../../host/index.js";
import { exists, kindOf, namesIn } from "../shared/paths.js";

/** The files that match, in order. A name that exists, or that matches nothing, stands for itself. */
export function expandWildcards(pattern: string): string[] {
  if (!/[*?[{]/.test(pattern) || exists(pattern)) return [pattern];
  const found = alternativesOf(pattern).flatMap((each) => {
    // The folder before the first wildcard may be a root, a drive or a share.
    const start = (IS_WINDOWS ? /^(?:[a-z]:)?(?:[^*?[]*[/\\])?/i : /^(?:[^*?[]*\/)?/).exec(each)?.[0] ?? "";
    return matchesBelow(start, each.slice(start.length).split(IS_WINDOWS ? /[/\\]/ : "/")).sort();
  });
  return found.length > 0 ? found : [pattern];
}

/** `{a,b}.adoc` is `a.adoc` and `b.adoc`. */
function alternativesOf(pattern: string): string[] {
  const [, before, choices, after] = /^(.*)\{([^{}]*)\}(.*)$/.exec(pattern) ?? [];
  return choices?.split(",").flatMap((choice) => alternativesOf(before + choice + after)) ?? [pattern];
}

function matchesBelow(path: string, [part, ...rest]: string[]): string[] {
  if (part === undefined) return kindOf(path) === "file" ? [path] : [];
  if (!/[*?[]/.test(part)) return matchesBelow(join(path, part), rest);
  const names = namesIn(path).filter((name) => !name.startsWith(".") || part.startsWith("."));
  if (part === "**" && rest.length > 0) {
    // A link could lead in a circle.
    const folders = names
      .map((name) => join(path, name))
      .filter((each) => kindOf(each) === "folder" && !files.linkTarget(each));
    return [...matchesBelow(path, rest), ...folders.flatMap((folder) => matchesBelow(folder, [part, ...rest]))];
  }
  const pattern = patternOf(part);
  return names.flatMap((name) => (pattern.test(name) ? matchesBelow(join(path, name), rest) : []));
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
