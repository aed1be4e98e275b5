// A file name that comes from a document may replace only a page.
import { basename, codecs, dirname, files, resolve } from "../../host/index.js";
import { adviceOn } from "./identity.js";
import { followLinks, namesIn } from "./paths.js";
import { folded } from "./places.js";
import { writing } from "./save.js";
import { readStart, textOf } from "./streams.js";

const START_LENGTH = 16 * 1024;
const ALIAS = /^(?:[.']\\".*\n)*\.so .*\s*$/;
/** Roff from its first line on, with a title, a heading or a reference to another page. */
const PAGE = /^(?=\s*[.'\\])(?:.*\r?\n)*?[.'] *(?:TH|SH|Dd|so) /;

const WEB_PAGE = /^\s*(?:<\?xml[^>]*>\s*)?<(?:!doctype\s+html|html)/i;
const WEB_FRAGMENT = /^\s*(?:<(?:div|section|nav|p|h\d|[oud]l|pre|table|figure|blockquote)\b|$)/;

export function assertMayBecomePage(path: string): void {
  writing(path, () => {
    const old = startOf(path);
    if (old && !PAGE.test(old)) throw noPage("manual");
    // Where the disk ignores case, foo(3) finds the file of Foo(3).
    const name = basename(path);
    const starts = (file: string, each: string): boolean => file.startsWith(`${each}.`);
    const listed = listedNames(old);
    const twin =
      !listed.some((each) => starts(name, each)) && listed.find((each) => starts(folded(name), folded(each)));
    if (twin && !namesIn(dirname(path)).includes(name))
      throw new Error(`this disk takes it for the page of ${twin}; remove that, or write the two to different folders`);
  });
}

export function assertMayBecomeWebPage(path: string, isEmbedded: boolean): void {
  writing(path, () => {
    const old = startOf(path);
    if (old && !WEB_PAGE.test(old) && !(isEmbedded && WEB_FRAGMENT.test(old))) throw noPage("web");
  });
}

/** A front page that somebody wrote, or that another tool made, is not ours to replace. */
export function assertMayBecomeIndex(path: string, isEmbedded: boolean): void {
  writing(path, () => {
    const old = startOf(path);
    if (old && !old.includes(isEmbedded ? ' class="' : '<meta name="generator" content="asciiman"/>'))
      throw new Error("it exists and asciiman did not write it; remove it, or leave out --index");
  });
}

function noPage(kind: string): Error {
  const advice = adviceOn(["out-file", "output"], ", or name the page with -o");
  return new Error(`it exists and is no ${kind} page; remove it${advice}`);
}

/** "own page" is a page that has the alias's name, and stays. */
type Occupant = "nothing" | "link" | "earlier version" | "own page";

/**
 * What stands in the place of an alias for the page at `page`.
 * It throws unless that is the page's to replace, or the alias `yields` to it.
 */
export function occupantOf(path: string, page: string, names: string[], yields: boolean): Occupant {
  return writing(`${path} as an alias of ${page}`, () => {
    // A link between the two, either way, is an alias already.
    if (resolve(followLinks(path)) === resolve(followLinks(page))) return "link";
    if (files.linkTarget(path) !== undefined) {
      if (yields) return "link";
      throw new Error("it is a link to another file; remove it, or take the name out of NAME");
    }
    const old = startOf(path);
    if (!old || ALIAS.test(old)) return "nothing";
    if (yields && PAGE.test(old)) return "own page";
    // One shared name may be a namesake.
    if (listedNames(old).filter((name) => names.includes(name)).length > 1) return "earlier version";
    throw new Error(`it is ${PAGE.test(old) ? "another" : "no manual"} page; remove it, or take the name out of NAME`);
  });
}

/** Empty if there is nothing to lose. */
function startOf(path: string): string {
  const entry = files.entry(path);
  if (!entry) return "";
  if (entry.kind !== "file") throw new Error("it is not a regular file");
  const start = readStart(path, START_LENGTH);
  return textOf(start[0] === 0x1f && start[1] === 0x8b ? codecs.gunzipStart(start) : start);
}

function listedNames(roff: string): string[] {
  const [, section = ""] = roff.split(/^\.SH.*$/m, 2);
  const lines = section.replace(/\\f.|\\&|\\(?=-)/g, "").split(/^\.br$/m);
  return lines.flatMap((line) => line.split(/\s-\s/, 1)[0]?.split(",") ?? []).map((name) => name.trim());
}
