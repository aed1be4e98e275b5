import { execFileSync } from "node:child_process";
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

const { version, bin } = JSON.parse(readFileSync("package.json", "utf8"));
const shared = { bundle: true, logLevel: "warning" };
// On the neutral platform, an import of a Node module in the core fails the build.
const library = { ...shared, entryPoints: ["src/index.ts"], platform: "neutral", target: "node20" };

const bannerOf = (name) => `#!/usr/bin/env node
// ${name} ${version}, under the 0BSD licence. This file needs nothing but Node.js.
"use strict";
if (parseInt(process.versions.node, 10) < 20) {
  console.error("${name in bin ? name : "asciiman"}: error: it needs Node.js 20 or later, and this is " + process.version);
  process.exit(1);
}`;

// By `sideEffects` in package.json, a program leaves out each module of which it uses nothing.
const program = (name) => ({
  ...shared,
  entryPoints: [`src/cli/${name.replace("asciiman-", "")}/main.ts`],
  outfile: `dist/${name}.cjs`,
  platform: "node",
  // An old Node must parse the whole file before the banner can turn it away.
  target: "node10",
  banner: { js: bannerOf(name) },
  define: { PACKAGE_VERSION: JSON.stringify(version) },
  minify: true,
  lineLimit: 200,
});

// native/Makefile compiles this with QuickJS.
const native = {
  ...shared,
  entryPoints: ["src/cli/by-name/main.ts"],
  outfile: "dist/native.js",
  format: "esm",
  platform: "neutral",
  target: "es2023",
  alias: { "#host": "./src/host/quickjs/host.ts", "qjs:std": "std", "qjs:os": "os" },
  external: ["std", "os"],
  banner: { js: `// asciiman ${version}, under the 0BSD licence.` },
  define: { PACKAGE_VERSION: JSON.stringify(version) },
  minify: true,
  lineLimit: 200,
};

const programs = [...Object.keys(bin), "stand-ins"];

rmSync("dist", { recursive: true, force: true });
await Promise.all([
  build({ ...library, format: "esm", outfile: "dist/index.js" }),
  build({ ...library, format: "cjs", outfile: "dist/index.cjs" }),
  build(native),
  ...programs.map((name) => build(program(name))),
]);

// One character beyond ASCII makes V8 keep a whole program in two bytes, and esbuild leaves those in patterns.
for (const name of programs) {
  const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  writeFileSync(`dist/${name}.cjs`, readFileSync(`dist/${name}.cjs`, "utf8").replace(/[\x80-\uffff]/g, escaped));
}

// TypeScript takes declarations for those of CommonJS only under a package.json that says so.
execFileSync(process.execPath, ["node_modules/typescript/bin/tsc"], { stdio: "inherit" });
cpSync("dist/types", "dist/types-cjs", { recursive: true });
writeFileSync("dist/types-cjs/package.json", '{ "type": "commonjs" }\n');

// With no date, the manuals are the same whenever and wherever they are built.
const { SOURCE_DATE_EPOCH, ...env } = process.env;
const manuals = ["-a", `release-version=${version}`, "-D", "dist/man", "docs/*.1.adoc"];
execFileSync(process.execPath, ["dist/asciiman.cjs", ...manuals], { env, stdio: "inherit" });
