import path from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const PROGRAM = path.join(ROOT, "bin/asciiman.cjs");
export const A2X = path.join(ROOT, "bin/asciiman-a2x.cjs");
export const HELP2MAN = path.join(ROOT, "bin/asciiman-help2man.cjs");

/** With NATIVE=build, the tests of command lines run the native programs in that folder. */
export const NATIVE = process.env.NATIVE ? path.resolve(ROOT, process.env.NATIVE) : undefined;
export const STAND_INS = path.join(NATIVE ?? path.join(ROOT, "bin"), "stand-ins");

/** The words that start one of the three programs. */
export const commandFor = (script) =>
  NATIVE ? [path.join(NATIVE, path.basename(script, ".cjs"))] : [process.execPath, script];

/** The real pages are someone else's writing, so they stay outside the repository. */
export const PAGES = path.resolve(ROOT, process.env.ASCIIMAN_PAGES ?? "../shared/pages");
