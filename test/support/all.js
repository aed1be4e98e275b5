// Runs the test files, or those in the folders that are named. Neither cmd.exe nor Node 20 would expand a pattern.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import path from "node:path";
import { ROOT } from "./paths.js";

const top = path.join(ROOT, "test");
const named = process.argv.slice(2);
const files = (named.length > 0 ? named : readdirSync(top)).flatMap((folder) =>
  readdirSync(path.join(top, folder))
    .filter((name) => name.endsWith(".test.js"))
    .map((name) => path.join(top, folder, name)),
);
// Node would leave a core idle, which on two cores is half of them. Before 20.10 it has no flag for that.
const [major, minor] = process.versions.node.split(".").map(Number);
const flags = major > 20 || minor >= 10 ? [`--test-concurrency=${availableParallelism()}`] : [];
process.exit(spawnSync(process.execPath, ["--test", ...flags, ...files], { stdio: "inherit" }).status ?? 1);
