// Takes an a2x command line that ends in `-D FOLDER PAGE`, and runs our first step and the real xmlto in its place.
// It is a --command for the script that compares pages with a2x's.
import assert from "node:assert/strict";
import { rmSync } from "node:fs";
import path from "node:path";
import { A2X } from "./paths.js";
import { run } from "./run.js";

const args = process.argv.slice(2);
const [folder, page] = args.slice(-2);
const middle = path.join(folder, `${path.parse(page).name}.xml`);
const parameters = Array.from(args.join(" ").matchAll(/--param (\S+) (\S+)/g), ([, name, value]) => `${name}=${value}`);
for (const [program, ...words] of [
  [process.execPath, A2X, ...args, "-f", "docbook"],
  ["xmlto", ...parameters.flatMap((each) => ["--stringparam", each]), "-o", folder, "man", middle],
]) {
  const { status, stderr } = run(program, words);
  assert.equal(status, 0, stderr);
}
rmSync(middle);
