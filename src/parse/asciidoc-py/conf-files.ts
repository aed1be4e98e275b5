// Finds the .conf files, and cuts them into entries.

import { quote } from "../../diagnostics/report.js";
import type { ReadContext } from "../read/context.js";
import { firstLineOf, type Line, withText } from "../read/lines.js";
import type { IncludedFile } from "../read/options.js";
import type { Reader } from "../read/reader.js";

/** How many levels of folders may hold filters. A link could lead round in a circle. */
const FILTER_DEPTH = 3;

export function filesBesidePage(context: ReadContext): IncludedFile[] {
  const { options, attributes, report } = context;
  const { file = "", readInclude, safe, onlyNamedConfFiles } = options;
  if (!readInclude || safe || onlyNamedConfFiles || file.startsWith("<")) return [];
  const stem = file.replace(/^.*[/\\]/, "").replace(/\.[^.]*$/, "");
  const [backend = "", doctype] = [attributes.get("backend"), attributes.get("doctype")];
  const stems = ["asciidoc", backend, `${backend}-${doctype}`, ...(stem ? [stem, `${stem}-${backend}`] : [])];
  const listed = attributes.get("conf-files")?.split("|") ?? [];
  const [general = "", ...special] = stems.map((each) => `${each}.conf`);
  return [general, ...filterFiles(context, "filters"), ...special, ...listed.map((name) => name.trim())].flatMap(
    (name) => {
      try {
        const found = readInclude(name, file);
        if (!found && listed.includes(name)) throw new Error("no such file");
        return found && found.file !== file ? [found] : [];
      } catch (error) {
        return report.refuse("conf", `cannot read ${quote(name)}: ${(error as Error).message}`, firstLineOf(file));
      }
    },
  );
}

/** Those in a folder and below it, but for a folder that asks to be left alone. */
function filterFiles(context: ReadContext, folder: string, depth = 0): string[] {
  const names = depth < FILTER_DEPTH ? [...(context.options.listFolder?.(folder) ?? [])].sort() : [];
  return names.flatMap((name) => {
    if (!name.endsWith(".conf")) return filterFiles(context, `${folder}/${name}`, depth + 1);
    return names.includes("__noautoload__") ? [] : [`${folder}/${name}`];
  });
}

/** Skips comments and blank lines, and joins a line that ends in ` \` with the next. */
export function nextEntry(reader: Reader): Line | undefined {
  let line = reader.next();
  while (line && (line.text === "" || line.text.startsWith("#"))) line = reader.next();
  if (!line?.text.endsWith(" \\")) return line;
  let text = "";
  let part = line.text;
  for (; part.endsWith(" \\"); part = reader.next()?.text.trimStart() ?? "") text += part.slice(0, -1);
  return withText(line, text + part);
}
