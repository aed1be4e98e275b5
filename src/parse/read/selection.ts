// The `lines` and `tags` attributes of an include.
import { quote } from "../../diagnostics/report.js";
import type { Line } from "./lines.js";

const TAG_MARKER = /\b(tag|end)::([^\s[:]+)\[\](?: |$)/;

export function selectRanges(lines: Line[], specification: string): Line[] {
  const ranges = specification
    .split(/[,;]/)
    .map((range) => {
      const [from = "", to = from] = range.split("..");
      const last = Number.parseInt(to, 10);
      return { first: Number.parseInt(from, 10), last: last >= 0 ? last : Infinity };
    })
    .filter(({ first }) => first >= 0)
    .sort((a, b) => a.first - b.first);
  let current = 0;
  return lines.filter(({ number }) => {
    while ((ranges[current]?.last ?? Infinity) < number) current++;
    return (ranges[current]?.first ?? Infinity) <= number;
  });
}

export function selectTags(lines: Line[], specification: string, warn: (message: string) => void): Line[] {
  const { wanted, untagged, otherTags } = parseTagFilter(specification);
  const unseen = new Set([...wanted.keys()].filter((name) => wanted.get(name)));
  const open: { name: string; selected: boolean }[] = [];
  const chosen = lines.filter(({ text }) => {
    const inner = open.at(-1);
    const selected = inner?.selected ?? untagged;
    const [, edge, name] = (text.includes("::") && TAG_MARKER.exec(text)) || [];
    if (name === undefined) return selected;
    if (edge === "end") {
      if (inner?.name === name) open.pop();
      else if (wanted.has(name)) warn(`the tag ${quote(name)} ends where it is not the innermost open one`);
    } else if (wanted.has(name) || otherTags !== undefined) {
      unseen.delete(name);
      open.push({ name, selected: wanted.get(name) ?? (otherTags === true && (!inner || selected)) });
    }
    return false;
  });
  for (const { name } of open) warn(`the tag ${quote(name)} is never closed in the included file`);
  for (const name of unseen) warn(`the included file has no tag ${quote(name)}`);
  return chosen;
}

interface TagFilter {
  wanted: Map<string, boolean>;
  untagged: boolean;
  /** Undefined if a region with another tag simply follows what surrounds it. */
  otherTags: boolean | undefined;
}

/** `*` stands for every tagged region, `**` for every line, and `!` negates. */
function parseTagFilter(specification: string): TagFilter {
  const names = specification.split(/[,;]/).filter((name) => name.replace("!", "").trim());
  const wanted = new Map(names.map((name) => [name.trim().replace(/^!/, ""), !name.trim().startsWith("!")]));
  const [firstName] = wanted.keys();
  const [everything, wildcard] = [wanted.get("**"), wanted.get("*")];
  wanted.delete("**");
  wanted.delete("*");
  const [firstWanted] = wanted.values();
  if (everything !== undefined) {
    const otherTags = wildcard ?? (!everything && firstWanted === false ? true : undefined);
    return { wanted, untagged: everything, otherTags };
  }
  if (wildcard !== undefined) return { wanted, untagged: firstName === "*" && !wildcard, otherTags: wildcard };
  return { wanted, untagged: ![...wanted.values()].includes(true), otherTags: undefined };
}
