// Checks each program's manual against its --help, and makes a web site of all the docs.
import { readFileSync, rmSync } from "node:fs";
import { ROOT } from "./paths.js";
import { asciiman, run } from "./run.js";

const { version, bin } = JSON.parse(readFileSync(`${ROOT}/package.json`, "utf8"));
function check(args, input) {
  const { status, stdout, stderr } = asciiman([`-arelease-version=${version}`, ...args], { cwd: ROOT, input });
  process.stdout.write(stdout + stderr);
  if (status !== 0) process.exitCode = 1;
}

for (const [name, file] of Object.entries(bin)) {
  const help = run(process.execPath, [file, "--help"], { cwd: ROOT }).stdout;
  check(["--check", "--against-help=-", `docs/${name}.1.adoc`], help);
}

rmSync(`${ROOT}/build/docs`, { recursive: true, force: true });
const others = "-aman-url=https://manpages.debian.org/%N.%S";
check(["-bhtml5", "--index", "--failure-level=WARN", "-Dbuild/docs", others, "README.adoc", "docs/*.adoc"]);
