// Builds that are not edited at all.
import assert from "node:assert/strict";
import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { STAND_INS } from "../support/paths.js";
import { textOf } from "../support/roff.js";
import { folderWith, needs, page, run } from "../support/run.js";

const where = (program) => run("sh", ["-c", `command -v ${program}`]).stdout.trim();

/** A folder whose shell reaches only the stand-ins, Node and the named programs. */
function project(t, files, ...programs) {
  const folder = folderWith(t, files);
  mkdirSync(folder.path("tools"));
  symlinkSync(process.execPath, folder.path("tools/node"));
  for (const program of programs) symlinkSync(where(program), folder.path(`tools/${program}`));
  const env = { PATH: `${STAND_INS}:${folder.path("tools")}` };
  const sh = (line) => run("/bin/sh", ["-c", line], { cwd: folder.cwd, env });
  const must = (line) => {
    const { status, stdout, stderr } = sh(line);
    assert.equal(status, 0, stdout + stderr);
  };
  return { ...folder, sh, must };
}

test("a Make project with two steps, web pages and help2man", needs("make"), (t) => {
  const Makefile = `all: tool.1 tool.html greet.1
%.xml: %.txt
	asciidoc -b docbook -d manpage -f site.conf -av=2 -o $@+ $< && mv $@+ $@
%.1: %.xml
	xmlto -m local.xsl --stringparam a=b man $<
%.html: %.txt
	asciidoc -b xhtml11 -d manpage -f site.conf $<
greet.1:
	help2man -N -o $@ ./greet
`;
  const conf = `[macros]
(?P<name>see):(?P<target>\\w+)=
ifdef::backend-docbook[]
[see-inlinemacro]
<emphasis>{target}</emphasis>
endif::[]
ifdef::backend-xhtml11[]
[see-inlinemacro]
<a href="{target}.html">{target}</a>
endif::[]`;
  const folder = project(
    t,
    { Makefile, "site.conf": conf, "tool.txt": page("{v} <&> see:more", "tool, alias") },
    "make",
    "mv",
    "rm",
  );
  folder.write("greet", "#!/bin/sh\necho greet 1.0\n", 0o755);
  folder.must("make");
  assert.match(folder.read("tool.1"), /^2 <&> \\fImore\\fR$/m);
  assert.equal(folder.read("alias.1"), ".so man1/tool.1\n");
  assert.match(folder.read("tool.html"), /<a href="more\.html">more<\/a>/);
  assert.match(folder.read("greet.1"), /^\.TH GREET 1/);
});

test("a CMake project that asks for a release of Asciidoctor and passes an extension", needs("cmake", "make"), (t) => {
  const lists = `cmake_minimum_required(VERSION 3.20)
project(demo NONE)
find_program(ASCIIDOCTOR asciidoctor REQUIRED)
execute_process(COMMAND \${ASCIIDOCTOR} --version OUTPUT_VARIABLE said)
if(said MATCHES "^Asciidoctor 2[.]")
  add_custom_target(docs ALL
    COMMAND \${ASCIIDOCTOR} -r ./links.rb --failure-level WARN -b manpage -D . \${CMAKE_SOURCE_DIR}/tool.adoc
    COMMAND \${ASCIIDOCTOR} -D . \${CMAKE_SOURCE_DIR}/tool.adoc)
endif()`;
  const folder = project(t, { "CMakeLists.txt": lists, "tool.adoc": page("linkkit:ls[1]") }, "cmake", "make", "uname");
  folder.must("cmake -B build && cmake --build build");
  assert.match(textOf(folder.read("build/tool.1")), /DESCRIPTION ls\(1\)$/);
  assert.match(folder.read("build/tool.html"), /<h1>tool\(1\)/);
});

test("a Meson project that runs a2x", needs("meson", "ninja"), (t) => {
  const build = `project('demo')
custom_target('page', input: 'tool.txt', output: 'tool.1', build_by_default: true,
  command: [find_program('a2x', version: '>=9'), '-f', 'manpage', '-D', '@OUTDIR@', '@INPUT@'])`;
  const folder = project(t, { "meson.build": build, "tool.txt": page("link:other.8.txt[other(8)]") }, "meson", "ninja");
  folder.must("meson setup build && ninja -C build");
  assert.match(textOf(folder.read("build/tool.1")), /DESCRIPTION other\(8\)$/);
});

test("a stand-in works through a link, and says who it is", (t) => {
  const folder = project(t, { "a.adoc": page("ticket:ABC[x]") });
  symlinkSync(path.join(STAND_INS, "asciidoctor"), folder.path("other"));
  const { status, stderr } = folder.sh("./other -r ext -b manpage a.adoc");
  assert.equal(status, 0);
  assert.match(
    stderr,
    /^asciidoctor \(asciiman\): warning: .*ext\nasciidoctor \(asciiman\): a\.adoc:9:1: .*unknown-macro\]\n$/,
  );
  assert.match(folder.sh("xmlto --help").stdout, /This is asciiman [\d.]+, which stands in for xmlto/);
});

test("a2x takes the file of either first step", (t) => {
  const folder = project(t, { "a.adoc": page("`Text`.") });
  folder.must("asciidoctor -b docbook5 -o A.XML a.adoc && a2x -f manpage A.XML");
  assert.equal(folder.read("tool.1"), folder.asciiman("a.adoc").stdout);
});

for (const [line, message] of [
  ["asciidoctor -b pdf a.adoc", /-b pdf: asciiman writes only/],
  ["asciidoc -b latex a.adoc", /-b latex: asciiman writes only/],
  ["asciidoc -b docbook -d slides a.adoc", /-d slides: asciiman writes only/],
  ["xmlto pdf a.xml", /pdf: asciiman writes only man/],
  ["xmlto man a.xml", /no <refname>; install the real xmlto/],
]) {
  test(`${line} stops with the reason, and leaves no file`, (t) => {
    const folder = project(t, { "a.adoc": page(), "a.xml": "<refentry/>" });
    const { status, stderr } = folder.sh(line);
    assert.match(stderr, message);
    assert.deepEqual([status > 0, folder.list()], [true, ["a.adoc", "a.xml", "tools"]]);
  });
}

test("the real xmlto takes our first step", needs("xmlto"), (t) => {
  const folder = project(t, { "a.txt": page("*Hot* < pot") });
  folder.must("asciidoc -b docbook a.txt");
  const { status, stderr } = run("xmlto", ["man", "a.xml"], { cwd: folder.cwd });
  assert.equal(status, 0, stderr);
  assert.match(folder.read("tool.1"), /^\\fBHot\\fR < pot$/m);
});

test("a file that release 1.1.0 left between the steps still converts, but not in safe mode", (t) => {
  const stored = (ending) => readFileSync(new URL(`../docbook/from-1.1.0.${ending}`, import.meta.url), "utf8");
  const folder = project(t, { "a.xml": stored("xml") });
  assert.match(folder.sh("a2x --safe -f manpage a.xml").stderr, /a\.xml:4:1: error: safe mode refuses raw roff/);
  assert.deepEqual(folder.list(), ["a.xml", "tools"]);
  folder.must("xmlto man a.xml");
  assert.deepEqual([folder.read("kiln.8"), folder.read("oven.8")], [stored("roff"), ".so man8/kiln.8\n"]);
});

test("an element that is not read goes to the real xmlto, or else keeps its text in a page of ours", (t) => {
  const folder = project(t, { "a.txt": page("+++<trademark>Kiln</trademark>+++") });
  folder.must("asciidoc -b docbook a.txt");
  folder.write("other.xml", folder.read("a.xml").replace(' remap="asciiman"', ""));
  assert.match(
    folder.sh("xmlto man other.xml").stderr,
    /error: other\.xml:\d+: .*<trademark>.*; install the real xmlto/,
  );
  assert.deepEqual(folder.list(), ["a.txt", "a.xml", "other.xml", "tools"]);
  assert.match(folder.sh("xmlto man a.xml").stderr, /warning: .*<trademark> is not read here; only its text prints/);
  assert.match(folder.read("tool.1"), /^Kiln$/m);

  folder.write("tools/xmlto", '#!/bin/sh\necho "$*"; exit 7\n', 0o755);
  const { status, stdout } = folder.sh("xmlto -o out man a.xml");
  assert.deepEqual([status, stdout], [7, "-o out man a.xml\n"]);
});

test("each XSL file with templates gets one warning", (t) => {
  const template = '<xsl:template match="literal"/>';
  const folder = project(t, {
    "a.txt": page(),
    "text.xsl": template.repeat(2),
    "look.xsl": `<xsl:param name="a"/><!-- ${template} -->`,
  });
  for (const line of [
    "asciidoc -b docbook a.txt && xmlto -m text.xsl -m look.xsl -x text.xsl man a.xml",
    "a2x -f manpage --xsl-file=text.xsl a.txt",
  ]) {
    const { status, stderr } = folder.sh(line);
    assert.match(`${status} ${stderr}`, /^0 \w+ \(asciiman\): warning: text\.xsl has XSL templates[^\n]*\n$/);
  }
});
