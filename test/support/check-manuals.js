// Checks each program's manual against its --help.
import { readFileSync } from "node:fs";
import { ROOT } from "./paths.js";
import { asciiman, run } from "./run.js";

const { version, bin } = JSON.parse(readFileSync(`${ROOT}/package.json`, "utf8"));
for (const [name, file] of Object.entries(bin)) {
  const input = run(process.execPath, [file, "--help"], { cwd: ROOT }).stdout;
  const args = ["--check", "--against-help=-", `-arelease-version=${version}`, `docs/${name}.1.adoc`];
  const { status, stdout, stderr } = asciiman(args, { cwd: ROOT, input });
  process.stdout.write(stdout + stderr);
  if (status !== 0) process.exitCode = 1;
}
