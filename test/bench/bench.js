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

const { values, positionals: wanted } = parseArgs({
  options: { baseline: { type: "string" } },
  allowPositionals: true,
});
const { baseline } = values;
const node = (...args) => [process.execPath, ...args];
const NATIVE = path.join(ROOT, "build");
const hasNative = existsSync(path.join(NATIVE, "asciiman"));

/** The program of another commit. */
function built(commit) {
  const cwd = path.join(FOLDER, "baseline");
  mkdirSync(cwd);
  symlinkSync(path.join(ROOT, "node_modules"), path.join(cwd, "node_modules"));
  const env = { ...process.env, ROOT, COMMIT: commit };
  execSync('git -C "$ROOT" archive "$COMMIT" | tar x && npm run build', { cwd, env });
  return node(path.join(cwd, "bin/asciiman.cjs"));
}

function eachOf(programs, change) {
  return Object.fromEntries(Object.entries(programs).map(([name, program]) => [name, change(program)]));
}

/** Asciidoctor's command line, for each of the programs. */
const calls = (programs, backend, ...args) => eachOf(programs, (program) => [...program, "-q", "-b", backend, ...args]);
const toOutput = (programs, backend, file) => calls(programs, backend, ...VERSION, "-o", "-", file);

function pagesOf(corpus, project) {
  const { pages } = JSON.parse(readFileSync(path.join(corpus, "manifest.json"))).find(({ name }) => name === project);
  return pages.map((page) => path.join(corpus, project, page));
}

/** A shell runs the line for each of the files, as Make would. */
const forEach = (files, line) => ["sh", "-c", `for file; do ${line} || exit; done`, "sh", ...files];

function compareSmallPage(programs) {
  writeFileSync(path.join(FOLDER, "empty.cjs"), "");
  const script = process.env.ASCIIMAN_AWK;
  compare("One small page", 61, {
    ...toOutput(programs, "manpage", SMALL_PAGE),
    ...(script && { "asciiman.awk": ["awk", "-f", path.resolve(script), SMALL_PAGE] }),
    "node empty.cjs": node("empty.cjs"),
  });
  const call = ["-L", "-f", "manpage", ...VERSION, "-D", ".", SMALL_PAGE];
  const ours = { ...(hasNative && { native: [path.join(NATIVE, "asciiman-a2x")] }), Node: node(A2X) };
  if (works("a2x", "--version"))
    compare(
      "That page, as a2x is called",
      15,
      eachOf({ ...ours, a2x: ["a2x"] }, (program) => [...program, ...call]),
    );
}

function compareTwoSteps() {
  if (!works("asciidoc", "--version") || !works("xmlto", "--version")) return;
  const files = pagesOf(`${CORPUS}-a2x`, "lttng-tools");
  const confs = ["asciidoc", "asciidoc-attrs"].map((name) => `-f '${path.dirname(files[0])}/${name}.conf'`).join(" ");
  const steps = forEach(files, `asciidoc -b docbook -d manpage ${confs} -o page.xml "$file" && xmlto man page.xml`);
  const folders = {
    ...(hasNative && { native: [path.join(NATIVE, "stand-ins")] }),
    Node: [path.join(ROOT, "bin/stand-ins"), path.dirname(process.execPath)],
    "asciidoc and xmlto": [],
  };
  const withPath = (first) => ["env", `PATH=${[...first, process.env.PATH].join(path.delimiter)}`, ...steps];
  // Each tool starts with no page of another's in its way.
  const clean = () => execSync("rm -f lttng*", { cwd: FOLDER });
  compare(`${files.length} pages of LTTng, each in two steps`, 3, eachOf(folders, withPath), clean);
}

function compareManual(programs) {
  const files = pagesOf(CORPUS, "git");
  const args = ["-a", "compat-mode", "-D", "out"];
  const inTurn = (words) => forEach(files, `'${words.join("' '")}' "$file"`);
  compare(`${files.length} pages of git, one process each`, 3, eachOf(calls(programs, "manpage", ...args), inTurn));
  compare("Those pages in one call", 15, calls(programs, "manpage", ...args, ...files));
  compare("Those pages as HTML", 9, calls(programs, "html5", ...args, ...files));
  compareCMake(files);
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

function compareLargePages(programs, ours) {
  const [large, huge] = [repeatedPage(160), repeatedPage(1600)];
  compare("A 1 MB page", 5, toOutput(programs, "manpage", large));
  for (const backend of ["manpage", "html5"]) {
    const [one, ten] = [large, huge].map((file) => toOutput(ours, backend, file));
    for (const name in ours)
      compare(`That page 10 times larger, as ${backend}, ${name}`, 3, { "1 MB": one[name], "10 MB": ten[name] });
  }
}

try {
  if (!existsSync(SMALL_PAGE)) throw new Error(`${SMALL_PAGE} is missing; see docs/development.adoc`);
  if (!hasNative) console.log("`npm run native` has not run, so the native program is left out");
  const ours = { ...(hasNative && { native: [path.join(NATIVE, "asciiman")] }), Node: node(PROGRAM) };
  const installed = Object.entries(PEERS).filter(([, program]) => works(program, "--version"));
  const peers = Object.fromEntries(installed.map(([name, program]) => [name, [program]]));
  const all = { ...ours, ...(baseline && { [baseline]: built(baseline) }), ...peers };

  const parts = {
    page: () => compareSmallPage(all),
    ...(existsSync(CORPUS) && { manual: () => compareManual(all), "two-steps": compareTwoSteps }),
    large: () => compareLargePages(all, ours),
  };
  for (const [name, measure] of Object.entries(parts)) if (wanted.length === 0 || wanted.includes(name)) measure();
} finally {
  rmSync(FOLDER, { recursive: true });
}
