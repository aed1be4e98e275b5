import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import path from "node:path";
import { Script } from "node:vm";
import { build } from "esbuild";

const { version } = JSON.parse(readFileSync("package.json", "utf8"));
const shared = { bundle: true, target: "node20", logLevel: "warning" };
// On the neutral platform, an import of a Node module in the core fails the build.
const library = { ...shared, entryPoints: ["src/index.ts"], platform: "neutral" };
const program = {
  ...shared,
  platform: "node",
  supported: { "dynamic-import": false },
  define: { PACKAGE_VERSION: JSON.stringify(version) },
};

await Promise.all([
  build({ ...library, format: "esm", outfile: "dist/index.js" }),
  build({ ...library, format: "cjs", outfile: "dist/index.cjs" }),
  build({ ...program, entryPoints: ["src/cli/asciiman-help2man.ts"], outfile: "dist/asciiman-help2man.cjs" }),
  // One function of `require`, which bin/asciiman.cjs compiles with its cache.
  build({
    ...program,
    entryPoints: ["src/cli/asciiman.ts"],
    outfile: "dist/asciiman.js",
    format: "iife",
    globalName: "program",
    banner: { js: "(function (require) {" },
    footer: { js: "return program;\n})" },
    minify: true,
    lineLimit: 200,
  }),
]);

// The cache holds the functions that have run, so convert the project's own manual first.
const script = new Script(readFileSync("dist/asciiman.js", "utf8"));
const folder = mkdtempSync(path.join(tmpdir(), "asciiman-"));
const { run } = script.runInThisContext()(createRequire(import.meta.url));
const status = await run([
  "-q",
  "-a",
  `release-version=${version}`,
  "-D",
  folder,
  "docs/asciiman.1.adoc",
  "golden/tour.adoc",
]);
rmSync(folder, { recursive: true });
if (status !== 0) process.exit(status);
writeFileSync("dist/asciiman.js.cache", script.createCachedData());
