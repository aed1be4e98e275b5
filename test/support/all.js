// Runs the test files, or those that start as named, such as `cli` or `roff/golden`.
// Neither cmd.exe nor Node 20 would expand a pattern.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import path from "node:path";
import { ROOT } from "./paths.js";

const starts = process.argv.length > 2 ? process.argv.slice(2) : [""];
const top = path.join(ROOT, "test");
const files = readdirSync(top)
  .flatMap((folder) => readdirSync(path.join(top, folder)).map((name) => `${folder}/${name}`))
  .filter((file) => file.endsWith(".test.js") && starts.some((start) => file.startsWith(start)))
  .map((file) => path.join(top, file));
if (files.length === 0) throw new Error(`no file of tests starts with ${starts.join(" or ")}`);
// Node would leave a core idle, which on two cores is half of them. Before 20.10 it has no flag for that.
const [major, minor] = process.versions.node.split(".").map(Number);
const flags = major > 20 || minor >= 10 ? [`--test-concurrency=${availableParallelism()}`] : [];
process.exit(spawnSync(process.execPath, ["--test", ...flags, ...files], { stdio: "inherit" }).status ?? 1);
