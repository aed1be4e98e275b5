// Measures whole processes side by side, and prints ratios and peak memory. This is not a test.
import { execSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { A2X, PAGES, PROGRAM, ROOT } from "../support/paths.js";
import { compare, FOLDER, works } from "./measure.js";

const CORPUS = path.resolve(process.env.ASCIIMAN_CORPUS ?? path.join(PAGES, "../corpus"));
const SMALL_PAGE = path.join(PAGES, "json-rpc-shell.adoc");
const VERSION = ["-a", "release-version=1.0"];
const PEERS = {
  Asciidoctor: process.env.ASCIIDOCTOR ?? "asciidoctor",
  "Asciidoctor.js": process.env.ASCIIDOCTOR_JS ?? "asciidoctorjs",
};

const { baseline } = parseArgs({ options: { baseline: { type: "string" } } }).values;
const node = (...args) => [process.execPath, ...args];

/** The program of another commit. */
function built(commit) {
  const cwd = path.join(FOLDER, "baseline");
  mkdirSync(cwd);
  symlinkSync(path.join(ROOT, "node_modules"), path.join(cwd, "node_modules"));
  const env = { ...process.env, ROOT, COMMIT: commit };
  execSync('git -C "$ROOT" archive "$COMMIT" | tar x && npm run build', { cwd, env });
  return node(path.join(cwd, "bin/asciiman.cjs"));
}

/** Asciidoctor's command line, for each of the programs. */
function calls(programs, backend, ...args) {
  const entries = Object.entries(programs);
  return Object.fromEntries(entries.map(([name, program]) => [name, [...program, "-q", "-b", backend, ...args]]));
}

function compareOldTools() {
  const a2xCall = ["-L", "-f", "manpage", ...VERSION, "-D", ".", SMALL_PAGE];
  if (works("a2x", "--version"))
    compare("That page, as a2x is called", 15, { "asciiman-a2x": node(A2X, ...a2xCall), a2x: ["a2x", ...a2xCall] });

  const steps = 'asciidoc -b docbook -d manpage -o page.xml "$@" && xmlto --skip-validation man page.xml';
  const withPath = (...folders) => {
    const searched = `PATH=${[...folders, process.env.PATH].join(path.delimiter)}`;
    return ["env", searched, "sh", "-c", steps, "sh", ...VERSION, SMALL_PAGE];
  };
  if (works("asciidoc", "--version") && works("xmlto", "--version")) {
    const standIns = withPath(path.join(ROOT, "bin/stand-ins"), path.dirname(process.execPath));
    compare("That page, in two steps", 15, { "the stand-ins": standIns, "asciidoc and xmlto": withPath() });
  }
}

/** Each round starts with no output, so both sides convert and write every page. */
function compareCMake(files) {
  const lists = `cmake_minimum_required(VERSION 3.20)
project(bench NONE)
find_package(Asciiman REQUIRED PATHS "${ROOT}/cmake")
asciiman_add_manpages(docs ALL ATTRIBUTES compat-mode OUTPUT_DIRECTORY ../fresh SOURCES "${files.join('" "')}")`;
  writeFileSync(path.join(FOLDER, "CMakeLists.txt"), lists);
  if (!works("cmake", "-G", "Ninja", "-B", "build", `-DASCIIMAN_NODE=${process.execPath}`)) return;
  const commands = {
    "one call": node(PROGRAM, "-a", "compat-mode", "-D", "fresh", ...files),
    "CMake and Ninja": ["cmake", "--build", "build"],
  };
  const clean = () => rmSync(path.join(FOLDER, "fresh"), { recursive: true, force: true });
  compare("Those pages in a build", 9, commands, clean);
}

function repeatedPage(times) {
  const page = readFileSync(SMALL_PAGE, "utf8");
  const body = page.indexOf("Synopsis\n");
  const file = path.join(FOLDER, `page-${times}.adoc`);
  writeFileSync(file, page.slice(0, body) + `${page.slice(body)}\n`.repeat(times));
  return file;
}

try {
  if (!existsSync(SMALL_PAGE)) throw new Error(`${SMALL_PAGE} is missing; see docs/development.adoc`);
  const ours = { asciiman: node(PROGRAM) };
  const installed = Object.entries(PEERS).filter(([, program]) => works(program, "--version"));
  const withPeers = { ...ours, ...Object.fromEntries(installed.map(([name, program]) => [name, [program]])) };
  const all = baseline ? { ...ours, [baseline]: built(baseline), ...withPeers } : withPeers;
  const toOutput = (programs, backend, file) => calls(programs, backend, ...VERSION, "-o", "-", file);

  writeFileSync(path.join(FOLDER, "empty.cjs"), "");
  compare("One small page", 61, { ...toOutput(all, "manpage", SMALL_PAGE), "node empty.cjs": node("empty.cjs") });
  compareOldTools();

  if (existsSync(CORPUS)) {
    const { pages } = JSON.parse(readFileSync(path.join(CORPUS, "manifest.json"))).find(({ name }) => name === "git");
    const files = pages.map((page) => path.join(CORPUS, "git", page));
    const args = ["-a", "compat-mode", "-D", "out", ...files];
    compare(`${files.length} pages of git in one call`, 15, calls(all, "manpage", ...args));
    compare("Those pages as HTML", 9, calls(withPeers, "html5", ...args));
    compareCMake(files);
  }

  const [large, huge] = [repeatedPage(160), repeatedPage(1600)];
  compare("A 1 MB page", 9, toOutput(all, "manpage", large));
  for (const backend of ["manpage", "html5"]) {
    const [one, ten] = [large, huge].map((file) => toOutput(ours, backend, file).asciiman);
    compare(`That page 10 times larger, as ${backend}`, 5, { "1 MB": one, "10 MB": ten });
  }
} finally {
  rmSync(FOLDER, { recursive: true });
}
