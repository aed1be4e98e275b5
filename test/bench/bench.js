// Measures whole processes side by side, and prints ratios and peak memory. This is not a test.
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { A2X, PAGES, PROGRAM, ROOT } from "../support/paths.js";

const CORPUS = path.resolve(process.env.ASCIIMAN_CORPUS ?? path.join(PAGES, "../corpus"));
const SMALL_PAGE = path.join(PAGES, "json-rpc-shell.adoc");
const PEERS = {
  Asciidoctor: process.env.ASCIIDOCTOR ?? "asciidoctor",
  "Asciidoctor.js": process.env.ASCIIDOCTOR_JS ?? "asciidoctorjs",
};

// Loading extra certificates slows every start of Node, which would flatter the first ratio.
const { NODE_EXTRA_CA_CERTS, ...env } = process.env;
const folder = mkdtempSync(path.join(tmpdir(), "asciiman-bench-"));
const run = ([program, ...args]) => spawnSync(program, args, { cwd: folder, env, stdio: ["ignore", "ignore", "pipe"] });

function seconds(command) {
  const start = performance.now();
  const { status, stderr } = run(command);
  if (status !== 0) throw new Error(`${command.slice(0, 3).join(" ")} failed: ${stderr}`);
  return (performance.now() - start) / 1000;
}

function peakMemory(command) {
  const kilobytes = run(["/usr/bin/time", "-f", "peak %M", ...command])
    .stderr?.toString()
    .match(/peak (\d+)/)?.[1];
  return kilobytes ? `${Math.round(kilobytes / 1024)} MB` : "needs GNU time";
}

/** The commands take turns, so that a busy moment costs each the same. Ratios are to the first. */
function compare(title, rounds, commands, prepare = () => {}) {
  const entries = Object.entries(commands);
  const prepared = (measure, command) => {
    prepare();
    return measure(command);
  };
  const round = () => entries.map(([, command]) => prepared(seconds, command));
  const times = Array.from({ length: rounds + 1 }, round).slice(1);
  const median = (values) => values.sort((a, b) => a - b)[values.length >> 1];
  console.log(`\n${title} (medians of ${rounds} rounds)`);
  entries.forEach(([name, command], index) => {
    const time = median(times.map((round) => round[index])) * 1000;
    const ratio = median(times.map((round) => round[index] / round[0]));
    console.log(
      `  ${name.padEnd(18)}${time.toFixed(0).padStart(6)} ms${ratio.toFixed(2).padStart(8)}x  ${prepared(peakMemory, command)}`,
    );
  });
}

function converters(...args) {
  const installed = Object.entries(PEERS).filter(([, program]) => run([program, "--version"]).status === 0);
  const all = [["asciiman", process.execPath, PROGRAM], ...installed];
  return Object.fromEntries(all.map(([name, ...command]) => [name, [...command, "-q", "-b", "manpage", ...args]]));
}

/** Each round starts with no output, so both sides convert and write every page. */
function compareCMake(files) {
  const lists = `cmake_minimum_required(VERSION 3.20)
project(bench NONE)
find_package(Asciiman REQUIRED PATHS "${ROOT}/cmake")
asciiman_add_manpages(docs ALL ATTRIBUTES compat-mode OUTPUT_DIRECTORY ../fresh SOURCES "${files.join('" "')}")`;
  writeFileSync(path.join(folder, "CMakeLists.txt"), lists);
  if (run(["cmake", "-G", "Ninja", "-B", "build"]).status !== 0) return console.log("\nCMake with Ninja is missing");
  const commands = {
    "one call": [process.execPath, PROGRAM, "-a", "compat-mode", "-D", "fresh", ...files],
    "CMake and Ninja": ["cmake", "--build", "build"],
  };
  compare("Those pages in a build", 9, commands, () =>
    rmSync(path.join(folder, "fresh"), { recursive: true, force: true }),
  );
}

function repeatedPage(times) {
  const page = readFileSync(SMALL_PAGE, "utf8");
  const body = page.indexOf("Synopsis\n");
  const file = path.join(folder, `page-${times}.adoc`);
  writeFileSync(file, page.slice(0, body) + `${page.slice(body)}\n`.repeat(times));
  return file;
}

try {
  if (!existsSync(SMALL_PAGE)) throw new Error(`${SMALL_PAGE} is missing; see docs/development.adoc`);
  writeFileSync(path.join(folder, "empty.cjs"), "");
  const toOutput = (file) => converters("-a", "release-version=1.0", "-o", "-", file);
  compare("One small page", 61, { "node empty.cjs": [process.execPath, "empty.cjs"], ...toOutput(SMALL_PAGE) });

  const a2xCall = ["-L", "-f", "manpage", "-a", "release-version=1.0", "-D", ".", SMALL_PAGE];
  if (run(["a2x", "--version"]).status === 0) {
    compare("That page, as a2x is called", 15, {
      "asciiman-a2x": [process.execPath, A2X, ...a2xCall],
      a2x: ["a2x", ...a2xCall],
    });
  }

  if (existsSync(CORPUS)) {
    const { pages } = JSON.parse(readFileSync(path.join(CORPUS, "manifest.json"))).find(({ name }) => name === "git");
    const files = pages.map((page) => path.join(CORPUS, "git", page));
    compare(`${files.length} pages of git in one call`, 9, converters("-a", "compat-mode", "-D", "out", ...files));
    compareCMake(files);
  }
  const large = toOutput(repeatedPage(160));
  compare("A 1 MB page", 9, large);
  compare("That page 10 times larger", 5, { "1 MB": large.asciiman, "10 MB": toOutput(repeatedPage(1600)).asciiman });
} finally {
  rmSync(folder, { recursive: true });
}
