import { buildSync } from "esbuild";
import { ROOT } from "./paths.js";

/** Loads what the package does not export. `contents` is a module that exports it from `./src`. */
export function fromSource(contents) {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: ROOT },
    bundle: true,
    write: false,
    format: "cjs",
  });
  const module = {};
  new Function("module", outputFiles[0].text)(module);
  return module.exports;
}
