import path from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const PROGRAM = path.join(ROOT, "bin/asciiman.cjs");
export const A2X = path.join(ROOT, "bin/asciiman-a2x.cjs");
export const HELP2MAN = path.join(ROOT, "bin/asciiman-help2man.cjs");

/** The real pages are someone else's writing, so they stay outside the repository. */
export const PAGES = path.resolve(ROOT, process.env.ASCIIMAN_PAGES ?? "../shared/pages");
