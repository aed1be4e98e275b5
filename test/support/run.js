import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { A2X, commandFor, HELP2MAN, NATIVE, PROGRAM, STAND_INS } from "./paths.js";

/** Generous, so that only a hang reaches it. */
const DEADLINE = 60_000;
const { SOURCE_DATE_EPOCH, NO_COLOR, ...INHERITED } = process.env;

export function run(program, args, { env, ...options } = {}) {
  const settings = { encoding: "utf8", timeout: DEADLINE, maxBuffer: 2 ** 28, env: { ...INHERITED, ...env } };
  const { error, status, stdout, stderr } = spawnSync(program, args, { ...settings, ...options });
  if (error && error.code !== "EPIPE") throw error;
  return { status, stdout, stderr };
}

function runner(script) {
  const [program, ...words] = commandFor(script);
  return (args, options) => run(program, [...words, ...args], options);
}

export const [asciiman, a2x, help2man] = [PROGRAM, A2X, HELP2MAN].map(runner);
export const ASCIIMAN_IN_SHELL = `"${commandFor(PROGRAM).join('" "')}"`;

export function page(body = "", names = "tool", section = "1") {
  return `= ${names.split(",")[0]}(${section})\n\n== NAME\n\n${names} - do things\n\n== DESCRIPTION\n\n${body}\n`;
}

/** A folder with these files, which goes when the test ends. */
export function folderWith(t, files = {}) {
  const cwd = realpathSync(mkdtempSync(path.join(tmpdir(), "asciiman-test-")));
  t.after(() => rmSync(cwd, { recursive: true, force: true }));
  const folder = {
    cwd,
    path: (name) => path.join(cwd, name),
    read: (name) => readFileSync(folder.path(name), "utf8"),
    list: (name = ".") => readdirSync(folder.path(name)).sort(),
    write(name, content, mode) {
      mkdirSync(path.dirname(folder.path(name)), { recursive: true });
      writeFileSync(folder.path(name), content, { mode });
    },
    asciiman: (...args) => asciiman(args, { cwd }),
    a2x: (...args) => a2x(args, { cwd }),
    standIn(line, options) {
      const [name, ...args] = line.split(/ +/);
      const file = path.join(STAND_INS, name);
      return NATIVE
        ? run(file, args, { cwd, ...options })
        : run(process.execPath, [file, ...args], { cwd, ...options });
    },
    help2man: (...args) => help2man(args, { cwd }),
  };
  for (const [name, content] of Object.entries(files)) folder.write(name, content);
  return folder;
}

/** The options of a test that cannot run everywhere. With ASCIIMAN_NO_SKIP it runs anyway, and fails. */
export function skipUnless(condition, reason) {
  return { skip: !condition && !process.env.ASCIIMAN_NO_SKIP && reason };
}

export function needs(...programs) {
  const missing = programs.filter((program) => spawnSync("sh", ["-c", `command -v ${program}`]).status !== 0);
  return skipUnless(missing.length === 0, `needs ${missing.join(" and ")}`);
}
