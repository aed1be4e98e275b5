// A file name that comes from a document may replace only a manual page.
import { codecs, files, resolve } from "../../host/index.js";
import { followLinks } from "./paths.js";
import { writing } from "./save.js";
import { readStart, textOf } from "./streams.js";

const START_LENGTH = 16 * 1024;
const ALIAS = /^(?:[.']\\".*\n)*\.so .*\s*$/;
/** Roff from its first line on, with a title, a heading or a reference to another page. */
const PAGE = /^(?=\s*[.'\\])(?:.*\r?\n)*?[.'] *(?:TH|SH|Dd|so) /;

export function assertMayBecomePage(path: string): void {
  writing(path, () => {
    const old = startOf(path);
    if (old && !PAGE.test(old)) throw new Error("it exists and is no manual page; remove it, or name the page with -o");
  });
}

/** What stands in the place of an alias for the page at `page`. It throws unless that is the page's to replace. */
export function occupantOf(path: string, page: string, names: string[]): "nothing" | "link" | "earlier version" {
  return writing(`${path} as an alias of ${page}`, () => {
    // A link between the two, either way, is an alias already.
    if (resolve(followLinks(path)) === resolve(followLinks(page))) return "link";
    if (files.linkTarget(path) !== undefined) {
      throw new Error("it is a link to another file; remove it, or take the name out of NAME");
    }
    const old = startOf(path);
    if (!old || ALIAS.test(old)) return "nothing";
    // One shared name may be a namesake.
    if (namesIn(old).filter((name) => names.includes(name)).length > 1) return "earlier version";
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

function namesIn(roff: string): string[] {
  const [, section = ""] = roff.split(/^\.SH.*$/m, 2);
  const lines = section.replace(/\\f.|\\&|\\(?=-)/g, "").split(/^\.br$/m);
  return lines.flatMap((line) => line.split(/\s-\s/, 1)[0]?.split(",") ?? []).map((name) => name.trim());
}
