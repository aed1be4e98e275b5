import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { devNull } from "node:os";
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

// The cache holds the functions that have run, so the program first converts some pages.
const script = new Script(readFileSync("dist/asciiman.js", "utf8"));
const { run } = script.runInThisContext()(createRequire(import.meta.url));
const manuals = ["-D", "dist/man", "docs/asciiman.1.adoc", "docs/asciiman-help2man.1.adoc"];
for (const args of [manuals, ["-o", devNull, "golden/tour.adoc"]]) {
  process.exitCode ||= await run(["-a", `release-version=${version}`, ...args]);
}
writeFileSync("dist/asciiman.js.cache", script.createCachedData());
