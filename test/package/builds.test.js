// Runs the recipes of docs/builds.adoc with the real build tools.
import assert from "node:assert/strict";
import { existsSync, mkdirSync, readFileSync, rmSync, statSync, symlinkSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { setTimeout as pause } from "node:timers/promises";
import { PAGES, PROGRAM, ROOT } from "../support/paths.js";
import { folderWith, needs, page, run, skipUnless } from "../support/run.js";

const DOCS = readFileSync(path.join(ROOT, "docs/builds.adoc"), "utf8");
const recipe = (id) => new RegExp(`#${id},.*\\n----\\n([^]*?)----`).exec(DOCS)[1];
const PART = "a part#1.adoc";
const REAL_PAGE = path.join(PAGES, "json-rpc-shell.adoc");
const realPage = (tool) => (existsSync(REAL_PAGE) ? needs("cmake", tool) : skipUnless(false, `needs ${REAL_PAGE}`));
const GREET = `#include <stdio.h>
#include <string.h>
int main(int argc, char **argv) {
  puts(strcmp(argv[argc - 1], "--help") ? "greet 3" : "Usage: greet [-l]\\n\\n  -l  shout");
}
`;

/** A project with asciiman installed, whose page has an include and an alias. */
function project(t, files, part = PART) {
  const source = page(`Version {release-version}.\n\ninclude::${part}[]`, "tool, alias");
  const folder = folderWith(t, { "tool.1.adoc": source, [part]: "First.", ...files });
  mkdirSync(folder.path("node_modules/.bin"), { recursive: true });
  symlinkSync(ROOT, folder.path("node_modules/asciiman"));
  symlinkSync(PROGRAM, folder.path("node_modules/.bin/asciiman"));
  const must = (program, ...args) => {
    const { status, stdout, stderr } = run(program, args, { cwd: folder.cwd });
    assert.equal(status, 0, stdout + stderr);
  };
  return { ...folder, part, must, time: (name) => statSync(folder.path(name)).mtimeMs };
}

/** What every recipe promises. The pauses outlast the coarse clock of a file system. */
async function assertIncremental(folder, build, output, untouched = []) {
  build();
  assert.match(folder.read(output), /Version 1\.0\.\n\.PP\nFirst\./);
  const times = () => [output, ...untouched].map(folder.time);
  const before = times();
  await pause(50);
  build();
  assert.deepEqual(times(), before, "a second build does nothing");

  folder.write(folder.part, "Second.");
  build();
  assert.match(folder.read(output), /Second\./);
  assert.deepEqual(times().slice(1), before.slice(1), "other pages are not rebuilt");

  await pause(50);
  rmSync(folder.path(folder.part));
  folder.write("tool.1.adoc", page("Alone.", "tool, alias"));
  build();
  assert.match(folder.read(output), /Alone\./);
}

const lists = (body, language = "NONE") =>
  `cmake_minimum_required(VERSION 3.20)\nproject(demo VERSION 1.0 LANGUAGES ${language})\n${body}`;

test("the module heeds both ends of a version range", needs("cmake"), (t) => {
  const find = (range) => `find_package(Asciiman ${range} QUIET PATHS ${ROOT}/cmake)\nmessage("\${Asciiman_FOUND}")\n`;
  const ranges = ["0.1...<1.0", "0.1...0.9", "99", "1.0...<99", "1.1"];
  const { cwd } = folderWith(t, { "CMakeLists.txt": lists(ranges.map(find).join("")) });
  assert.equal(run("cmake", ["-B", "build"], { cwd }).stderr, "0\n0\n0\n1\n1\n");
});

for (const [generator, tool] of [
  ["Ninja", "ninja"],
  ["Unix Makefiles", "make"],
]) {
  const configured = (t, files) => {
    const folder = project(t, files, "a part.adoc");
    folder.must("cmake", "-G", generator, "-B", "build");
    return { ...folder, build: (...args) => folder.must("cmake", "--build", "build", ...args) };
  };

  test(`the CMake module, with ${tool}`, needs("cmake", tool), async (t) => {
    const more = `
add_custom_command(OUTPUT made.adoc COMMAND \${CMAKE_COMMAND} -E copy \${CMAKE_SOURCE_DIR}/made.in made.adoc DEPENDS made.in)
asciiman_add_manpages(more SOURCES plain.adoc made.adoc OUTPUT_DIRECTORY man CHECK INSTALL)`;
    const files = { "plain.adoc": page("", "plain", "5"), "made.in": page("", "made", "3p") };
    const folder = configured(t, { "CMakeLists.txt": lists(recipe("cmake-module") + more), ...files });
    await assertIncremental(folder, folder.build, "build/tool.1", ["build/man/plain.5", "build/man/made.3p"]);

    rmSync(folder.path("build/alias.1"));
    folder.build();
    folder.must("cmake", "--install", "build", "--prefix", folder.path("usr"));
    const installed = ["man1", "man3", "man5"].map((section) => folder.list(`usr/share/man/${section}`));
    assert.deepEqual(installed, [["alias.1", "tool.1"], ["made.3p"], ["plain.5"]]);
  });

  test(
    `one process converts a target's pages, from a subfolder of a cross build, with ${tool}`,
    needs("cmake", "cc", tool),
    async (t) => {
      const cross = `set(CMAKE_SYSTEM_NAME Linux)
set(CMAKE_FIND_ROOT_PATH /nowhere)
set(CMAKE_FIND_ROOT_PATH_MODE_PACKAGE ONLY)
set(CMAKE_CROSSCOMPILING_EMULATOR sh "\${CMAKE_CURRENT_LIST_DIR}/an emulator")`;
      const sub = `${recipe("cmake-module").replace("tool.1.adoc", "../tool.1.adoc other.adoc")}
add_executable(greet greet.c)
set_target_properties(greet PROPERTIES OUTPUT_NAME wrong RUNTIME_OUTPUT_NAME hail)
asciiman_add_help_manpage(greet-page ALL EXECUTABLE greet)`;
      const files = {
        "CMakeLists.txt": lists("add_subdirectory(sub)", "C"),
        "cross.cmake": cross,
        "an emulator": '"$@" | sed s/shout/emulated/',
        "sub/CMakeLists.txt": sub,
        "sub/greet.c": GREET,
        "sub/other.adoc": page("", "other"),
      };
      const folder = project(t, files, "a part.adoc");
      folder.write(
        "counting",
        `#!/bin/sh\necho "$1" >> '${folder.path("runs")}'\nexec '${process.execPath}' "$@"\n`,
        0o755,
      );
      const choices = [
        `-DCMAKE_TOOLCHAIN_FILE=${folder.path("cross.cmake")}`,
        `-DASCIIMAN_NODE=${folder.path("counting")}`,
      ];
      folder.must("cmake", "-G", generator, "-B", "build", ...choices);
      await assertIncremental(folder, () => folder.must("cmake", "--build", "build"), "build/sub/tool.1", [
        "build/sub/other.1",
      ]);
      assert.equal(folder.read("runs").match(/asciiman\.cjs/g).length, 3, "one run for each of the three versions");
      assert.match(folder.read("build/sub/hail.1"), /emulated/);
    },
  );

  test(`json-rpc-shell builds, rests and rebuilds, with ${tool}`, realPage(tool), async (t) => {
    const source = readFileSync(REAL_PAGE, "utf8");
    const body = recipe("cmake-module").replace("tool.1.adoc", "real.adoc");
    const folder = configured(t, { "CMakeLists.txt": lists(body), "real.adoc": source });
    const built = () => {
      folder.build();
      return folder.time("build/CMakeFiles/docs-asciiman.pages");
    };
    const first = built();
    await pause(50);
    assert.equal(built(), first);
    folder.write("real.adoc", `${source}\nOne more line.\n`);
    built();
    assert.match(folder.read("build/json-rpc-shell.1"), /One more line/);
  });

  test(`a program with a version, named by an alias, with ${tool}`, needs("cmake", "cc", tool), (t) => {
    const body = `find_package(Asciiman REQUIRED PATHS node_modules/asciiman/cmake)
add_executable(greet greet.c)
set_target_properties(greet PROPERTIES VERSION 1.2.3)
add_executable(kit::greet ALIAS greet)
asciiman_add_help_manpage(page ALL EXECUTABLE kit::greet)
asciiman_add_manpages(checked ALL SOURCES own.adoc AGAINST_HELP later)
add_executable(later later.c)`;
    const files = {
      "greet.c": GREET,
      "later.c": GREET.replace(/\}\n$/, "return 1; }"),
      "own.adoc": page("-l:: Shout."),
    };
    const folder = configured(t, { "CMakeLists.txt": lists(body, "C"), ...files });
    folder.build();
    assert.match(folder.read("build/greet.1"), /^\.TH GREET 1 /);
  });

  test(`a plain custom command, with ${tool}`, needs("cmake", tool), async (t) => {
    const folder = configured(t, { "CMakeLists.txt": lists(recipe("cmake-plain")) });
    await assertIncremental(folder, folder.build, "build/tool.1");
  });

  test(`a page from an executable, and one checked against it, with ${tool}`, needs("cmake", "cc", tool), (t) => {
    const body = `find_package(Asciiman 1.0 REQUIRED PATHS node_modules/asciiman/cmake)
${recipe("cmake-help")}asciiman_add_manpages(checked SOURCES own.adoc AGAINST_HELP greet)`;
    const folder = configured(t, {
      "CMakeLists.txt": lists(body, "C"),
      "greet.c": GREET,
      "own.adoc": page("-x:: No."),
    });
    folder.build();
    folder.must("cmake", "--install", "build", "--prefix", folder.path("usr"));
    assert.match(folder.read("usr/share/man/man1/greet.1"), /greet \\- say hello\n.*shout/s);

    assert.throws(() => folder.build("--target", "checked"), /the program has -l/);
    folder.write("own.adoc", page("-l:: Shout."));
    folder.build("--target", "checked");
  });
}

for (const part of [PART, "a;b|c'd&e*f.adoc", "a&"]) {
  test(`the Make recipe, with an include named ${part}`, needs("make"), async (t) => {
    const folder = project(t, { Makefile: recipe("make") }, part);
    await assertIncremental(folder, () => folder.must("make"), "tool.1");
  });
}

test("the Make recipe for a whole manual", needs("make"), async (t) => {
  const folder = project(t, { Makefile: recipe("make-manual"), "other.5.adoc": page("", "other", "5") });
  await assertIncremental(folder, () => folder.must("make"), "man/tool.1", ["man/other.5"]);
  rmSync(folder.path("man/other.5"));
  folder.must("make");
  assert.deepEqual(folder.list("man"), ["alias.1", "other.5", "tool.1"]);
});

test("the HTML recipe", needs("cmake", "make"), (t) => {
  const folder = project(t, { "CMakeLists.txt": lists(recipe("cmake-module") + recipe("cmake-html")) }, "a part.adoc");
  folder.must("cmake", "-B", "build");
  folder.must("cmake", "--build", "build");
  folder.must("cmake", "--install", "build", "--prefix", folder.path("usr"));
  assert.match(folder.read("usr/share/doc/demo/tool.1.html"), /<p>First\.<\/p>/);
});

test("the Meson recipe", needs("meson", "ninja"), async (t) => {
  const folder = project(t, { "meson.build": `project('demo', version: '1.0')\n${recipe("meson")}` });
  folder.must("meson", "setup", "build");
  await assertIncremental(folder, () => folder.must("ninja", "-C", "build"), "build/tool.1");
});

test(
  "a manual on the web keeps its folders, below the data root that a packager names",
  needs("cmake", "cc", "make"),
  (t) => {
    const web = `${recipe("cmake-module")}
asciiman_add_manpages(web SOURCES doc/man5/b.adoc HTML INDEX INSTALL OUTPUT_DIRECTORY web OPTIONS -R \${CMAKE_SOURCE_DIR}/doc)`;
    const folder = project(
      t,
      { "CMakeLists.txt": lists(web, "C"), "doc/man5/b.adoc": page("", "b", "5") },
      "part.adoc",
    );
    folder.must("cmake", "-B", "build", "-DCMAKE_INSTALL_MANDIR=man", "-DCMAKE_INSTALL_DATAROOTDIR=data");
    folder.must("cmake", "--build", "build");
    folder.must("cmake", "--install", "build", "--prefix", folder.path("usr"));
    assert.deepEqual(
      ["man/man1", "data/doc/demo", "data/doc/demo/man5"].map((name) => folder.list(`usr/${name}`)),
      [["alias.1", "tool.1"], ["index.html", "man5", "options-index.html"], ["b.html"]],
    );
  },
);
