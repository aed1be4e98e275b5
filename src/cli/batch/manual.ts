// Makes one manual of the web pages of a run: the links between them, and with --index its two lists.

import { readPage } from "../../convert/reading.js";
import type { Manual } from "../../convert/web-page.js";
import { codecs, dirname, join, resolve } from "../../host/index.js";
import { type Entries, type Entry, listOfPages, listOfTerms, manualTitle } from "../../write/html/indexes.js";
import { stemOf } from "../shared/paths.js";
import { addressOf, crossLinks, type Paths, sourceLinks } from "./cross-links.js";
import { goesToStandardOutput, isDevice, pathOf, sourceName } from "./destinations.js";
import { type FileCache, isInside } from "./include-files.js";
import { type Job, type Opened, openSource, suffixOf } from "./jobs.js";
import { neighbourLinks } from "./neighbours.js";
import type { Batch } from "./request.js";

/** `manual` is absent for a page that becomes no file. */
type Finish = (page: Opened, manual?: Manual) => Job;

/** Returns the jobs in the order of the pages, but with the two lists last. */
export function finishManual(pages: Opened[], batch: Batch, files: FileCache, finish: Finish): Job[] {
  const paths: Paths = new Map();
  for (const page of pages) {
    const path = webPathOf(page);
    if (path !== undefined) paths.set(page, path);
  }
  if (batch.index && paths.size > 0) return finishWithIndex(pages, paths, batch, files, finish);
  const linksFrom = crossLinks(paths);
  return pages.map((page) => {
    const path = paths.get(page);
    if (path === undefined) return finish(page);
    return finish(page, { linkToPage: batch.inputs.length > 1 ? linksFrom(path) : neighbourLinks(page, path) });
  });
}

function webPathOf(page: Opened): string | undefined {
  const { input } = page;
  const { destination } = page.order;
  if (!destination || goesToStandardOutput(input, destination)) return undefined;
  const path = pathOf(input, destination, sourceName(input, suffixOf(page)));
  return isDevice(path) ? undefined : path;
}

function finishWithIndex(pages: Opened[], paths: Paths, batch: Batch, files: FileCache, finish: Finish): Job[] {
  const top = topOf([...paths.values()], batch);
  const isOwnIndex = ([{ input, reading }, path]: [Opened, string]): boolean =>
    !reading.section && stemOf(input) === "index" && resolve(dirname(path)) === resolve(top);
  const ownIndex = [...paths].find(isOwnIndex)?.[0];
  const index = ownIndex ?? blankPage("index", top, batch, files);
  const options = blankPage("options-index", top, batch, files);
  const [indexPath = "", optionsPath = ""] = [index, options].map(webPathOf);

  const [linksFrom, filesFrom] = [crossLinks(paths), sourceLinks(paths)];
  const entries = new Map<string, Entry>();
  const finishAt = (page: Opened, path: string | undefined, list?: Manual): Job =>
    path === undefined
      ? finish(page)
      : finish(page, {
          ...list,
          takesResources: batch.destination?.folder !== undefined,
          linkToPage: linksFrom(path),
          linkToFile: filesFrom(page, path),
          indexes: { pages: addressOf(indexPath, path), options: addressOf(optionsPath, path) },
          enter: (entry) => entries.set(path, entry),
        });
  const listed = (): Entries => Array.from(entries, ([path, entry]) => [addressOf(path, indexPath), entry]);

  const jobs = pages.filter((page) => page !== index).map((page) => finishAt(page, paths.get(page)));
  const title = ownIndex ? undefined : manualTitle(listed());
  const first = finishAt(index, indexPath, { title, list: listOfPages(listed()) });
  const second = finishAt(options, optionsPath, { title: "Options and settings", list: listOfTerms(listed()) });
  return [...jobs, { ...first, lists: jobs }, { ...second, lists: [...jobs, first] }];
}

/** The folder of -D, or else the deepest one that holds all pages. */
function topOf(paths: string[], { destination }: Batch): string {
  if (destination?.folder !== undefined) return dirname(pathOf("", { ...destination, sourceDir: undefined }, "index"));
  let top = dirname(paths[0] as string);
  for (const path of paths) while (!isInside(top, path) && resolve(top) !== resolve(top, "..")) top = join(top, "..");
  return top;
}

/** It is read as the others are, so the command line's attributes, such as a stylesheet, hold for it too. */
function blankPage(name: string, folder: string, batch: Batch, files: FileCache): Opened {
  const file = name + (batch.settings.attributes?.outfilesuffix?.replace(/@$/, "") ?? ".html");
  const order = {
    ...batch,
    settings: { ...batch.settings, doctype: "article" as const },
    baseDir: batch.baseDir ?? dirname(batch.inputs[0] as string),
    destination: { file, folder, besideSource: false, suffix: ".html" },
  };
  return { ...openSource("--index", codecs.utf8("= Index\n"), order, readPage, files), isGenerated: true };
}
