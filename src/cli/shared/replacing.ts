// A file name that comes from a document may replace only a manual page.
import { closeSync, lstatSync, openSync, readSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { textOfStart } from "./gzip.js";
import { followLinks, writing } from "./save.js";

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
    if (lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) {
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
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) return "";
  if (!stats.isFile()) throw new Error("it is not a regular file");
  const fd = openSync(path, "r");
  try {
    const buffer = Buffer.allocUnsafe(START_LENGTH);
    return textOfStart(buffer.subarray(0, readSync(fd, buffer)));
  } finally {
    closeSync(fd);
  }
}

function namesIn(roff: string): string[] {
  const [, section = ""] = roff.split(/^\.SH.*$/m, 2);
  const lines = section.replace(/\\f.|\\&|\\(?=-)/g, "").split(/^\.br$/m);
  return lines.flatMap((line) => line.split(/\s-\s/, 1)[0]?.split(",") ?? []).map((name) => name.trim());
}
