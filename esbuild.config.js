import { readFileSync } from "node:fs";
import { build } from "esbuild";

const { version } = JSON.parse(readFileSync("package.json", "utf8"));
const shared = { bundle: true, target: "node20", outdir: "dist", logLevel: "warning" };
const commonJs = { format: "cjs", outExtension: { ".js": ".cjs" } };

await Promise.all([
  // On the neutral platform, an import of a Node module in the core fails the build.
  build({ ...shared, entryPoints: ["src/index.ts"], platform: "neutral", format: "esm" }),
  build({ ...shared, ...commonJs, entryPoints: ["src/index.ts"], platform: "neutral" }),
  // The programs are CommonJS, which Node starts sooner than a module.
  build({
    ...shared,
    ...commonJs,
    entryPoints: ["src/cli/asciiman.ts", "src/cli/asciiman-help2man.ts"],
    platform: "node",
    supported: { "dynamic-import": false },
    define: { PACKAGE_VERSION: JSON.stringify(version) },
  }),
]);
