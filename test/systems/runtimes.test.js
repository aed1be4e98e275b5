// What the host for QuickJS does in its own code must be what Node does.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import path from "node:path";
import { test } from "node:test";
import { build } from "esbuild";
import { HELP2MAN, NATIVE, PROGRAM, ROOT } from "../support/paths.js";
import { asciiman, folderWith, help2man, page, run } from "../support/run.js";

async function hostModule(name) {
  const system = `export const getcwd = () => [process.cwd(), 0], strerror = String;`;
  const setup = (bundler) => {
    bundler.onResolve({ filter: /^qjs:/ }, ({ path }) => ({ path, namespace: "qjs" }));
    bundler.onLoad({ filter: /./, namespace: "qjs" }, () => ({ contents: system }));
  };
  const entryPoints = [path.join(ROOT, `src/host/quickjs/${name}.ts`)];
  const options = { bundle: true, format: "esm", write: false, plugins: [{ name: "qjs", setup }] };
  const { outputFiles } = await build({ entryPoints, ...options });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}

test("paths are spelled as Node spells them", { skip: process.platform === "win32" }, async () => {
  const { paths } = await hostModule("paths");
  const parts = ["", "/", ".", "..", "a", ".a", "a.b", "/a/"];
  const samples = [...new Set(parts.flatMap((a) => parts.flatMap((b) => parts.map((c) => a + b + c))))];
  for (const one of samples) {
    for (const name of ["dirname", "basename", "extname", "isAbsolute"])
      assert.equal(paths[name](one), path[name](one), `${name} ${one}`);
    for (const other of [...parts, "../a", "a/.."])
      for (const name of ["join", "resolve", "relative"])
        assert.equal(paths[name](other, one), path[name](other, one), `${name} ${other} ${one}`);
  }
});

test("the checksum is SHA-256, at every length round the end of a block", async () => {
  const { sha256 } = await hostModule("sha256");
  for (let length = 0; length < 200; length++) {
    const bytes = Uint8Array.from({ length }, (_, index) => index * 37 + length);
    assert.equal(sha256(bytes), createHash("sha256").update(bytes).digest("hex"));
  }
});

const onNative = { skip: !NATIVE && "compares the native program, with NATIVE=build" };
const onNode = (script, args, options) => run(process.execPath, [script, ...args], options);
const withBytes = (bytes) => Buffer.concat([Buffer.from(page("x")), Buffer.from(bytes), Buffer.from(" end\n")]);

const ONE_BYTE = `866 latin1 latin2 latin3 latin4 cyrillic arabic greek hebrew latin5 latin6 iso-8859-13 iso-8859-14
  iso-8859-15 koi8-r koi8-u cp1250 cp1251 cp1254 cp1256 cp1257 cp1258`;
test("each byte of an encoding is the same character", onNative, () => {
  const input = withBytes(Array.from({ length: 128 }, (_, index) => [index + 128, 10]).flat());
  for (const encoding of ONE_BYTE.split(/\s+/)) {
    const args = ["--encoding", encoding];
    assert.deepEqual(asciiman(args, { input }), onNode(PROGRAM, args, { input }), encoding);
  }
});

test("so is text of several bytes, and a fault in UTF-8", onNative, () => {
  for (const [encoding, hex] of [
    ["shift_jis", "93a98c7c"],
    ["euc-jp", "c6abb7dd"],
    ["gbk", "ccd5d2d5"],
    ["gb18030", "ccd59439fc36"],
    ["big5", "b3b3c3c0"],
    ["euc-kr", "b5b5bfb9"],
    ["iso-2022-jp", "1b2442462b375d1b2842"],
    ...["e282 41", "eda080", "eda0bdedb880", "c0af", "f4908080", "efbfbd", "f09f9880", "e9 c3a9"].map((hex) => [
      "utf8",
      hex,
    ]),
  ]) {
    const [args, input] = [["--encoding", encoding], withBytes(Buffer.from(hex.replace(" ", "20"), "hex"))];
    assert.deepEqual(asciiman(args, { input }), onNode(PROGRAM, args, { input }), `${encoding} ${hex}`);
  }
});

test("a program that misbehaves gets the same message", onNative, (t) => {
  const folder = folderWith(t, { "not-executable": "" });
  const scripts = {
    killed: "#!/bin/sh\nkill -SEGV $$",
    flood: "#!/bin/sh\nyes",
    "no-interpreter": "#!/nowhere\n",
    "no-first-line": "echo tool 1.0",
    complains: "#!/bin/sh\necho 'Usage: tool A' >&2; exit 3",
  };
  for (const [name, script] of Object.entries(scripts)) folder.write(name, script, 0o755);
  for (const name of folder.list()) {
    const [args, options] = [[`./${name}`], { cwd: folder.cwd }];
    assert.deepEqual(help2man(args, options), onNode(HELP2MAN, args, options), name);
  }
});

test("each runtime takes the other's --adoc file for unedited", onNative, (t) => {
  const { cwd, list } = folderWith(t, { help: "Usage: tool A\nDo Přemysl's things.\n" });
  const args = (version) => ["--adoc", "--help-file=help", `--version-string=${version}`, "-o", "tool.adoc"];
  const results = [help2man(args(1), { cwd }), onNode(HELP2MAN, args(2), { cwd }), help2man(args(3), { cwd })];
  assert.deepEqual(
    [results.map(({ status }) => status), list()],
    [
      [0, 0, 0],
      ["help", "tool.adoc"],
    ],
  );
});

test("a signal during a write ends the native run, and leaves no temporary file", onNative, (t) => {
  // The first write of a page raises the signal.
  const hook = `#include <signal.h>
    #include <sys/syscall.h>
    #include <unistd.h>
    ssize_t write(int fd, const void *bytes, size_t count) { raise(SIGTERM); return syscall(SYS_write, fd, bytes, count); }`;
  const folder = folderWith(t, { a: page("", "a"), b: page("", "b"), "hook.c": hook });
  assert.equal(run("cc", ["-shared", "-fPIC", "-o", "hook.so", "hook.c"], { cwd: folder.cwd }).status, 0);
  const options = { cwd: folder.cwd, env: { LD_PRELOAD: folder.path("hook.so") } };
  assert.equal(spawnSync(path.join(NATIVE, "asciiman"), ["-D", "out", "a", "b"], options).signal, "SIGTERM");
  assert.deepEqual(folder.list("out"), ["a.1", "b.1"]);
});

test("a small stack is an error, and no crash", onNative, () => {
  const input = page(Array.from({ length: 60 }, (_, depth) => `${"*".repeat(depth + 1)} a`).join("\n"));
  const { status, stderr } = run("sh", ["-c", 'ulimit -s 256; "$0"', path.join(NATIVE, "asciiman")], { input });
  assert.deepEqual({ status, stderr }, { status: 1, stderr: "asciiman: error: stack overflow\n" });
});
