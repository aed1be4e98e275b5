// What the real groff, mandoc and man-db make of the output.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { convert } from "asciiman";
import { isWholePage, readFixtures } from "../support/fixtures.js";
import { fromHelp, HELP_STEMS, OWN_FILES } from "../support/golden.js";
import { asciiman, folderWith, needs, page, run } from "../support/run.js";

const env = { LC_ALL: "C.UTF-8", SOURCE_DATE_EPOCH: "0" };
const groff = (input, ...args) =>
  run("groff", ["-t", "-man", "-Tutf8", "-rLL=78n", "-P-cbou", ...args], { input, env });

function allPages() {
  const head = convert(page()).roff;
  return [
    ...readFixtures()
      .filter(({ roff }) => roff)
      .map(({ file, title, roff }) => [title, isWholePage({ file }) ? roff : `'\\" t\n${head}${roff}`]),
    ...OWN_FILES.filter(([file]) => file.endsWith(".roff")).map(([file]) => [file, readFileSync(file, "utf8")]),
    ...HELP_STEMS.map((stem) => [stem, fromHelp(stem)]),
  ];
}

test("neither mandoc nor groff warns on any expected output", needs("groff", "mandoc"), (t) => {
  const pages = allPages().map(([title, roff], index) => [`${index}_${title.replace(/\W+/g, "_").slice(0, 60)}`, roff]);
  const { cwd } = folderWith(t, Object.fromEntries(pages));
  const names = pages.map(([name]) => name);
  const said =
    run("mandoc", ["-Tlint", "-Wwarning", ...names], { cwd }).stdout +
    run("groff", ["-k", "-t", "-man", "-Tutf8", "-rLL=78n", "-ww", "-z", ...names], { cwd, env }).stderr;
  assert.deepEqual(
    said.split("\n").filter((line) => line && !line.includes("missing date")),
    [],
  );
});

test("accents and shell punctuation read right with and without groff -k", needs("groff"), () => {
  const { roff } = convert(page("café Łódź λ `--a='^~'` 1\\2"));
  for (const args of [[], ["-k"]]) assert.match(groff(roff, ...args).stdout.normalize(), /café Łódź λ --a='\^~' 1\\2/);
});

test("a table with long cells fits 80 columns and loses no word", needs("groff"), () => {
  const words = Array.from({ length: 90 }, (_, index) => `word${index}`);
  const cells = [0, 30, 60].map((start) => `|${words.slice(start, start + 30).join(" ")}`);
  const { stdout } = groff(convert(page(`* item\n+\n|===\n${cells.join(" ")}\n|===`)).roff);
  assert.ok(Math.max(...stdout.split("\n").map((line) => line.length)) < 80);
  assert.deepEqual(stdout.match(/word\d+/g).sort(), words.sort());
});

test("lexgrog reads NAME in any language", needs("lexgrog"), (t) => {
  const folder = folderWith(t);
  for (const [heading, line, indexed = line] of [
    ["NAME", "a-b - it's plain"],
    ["NOM", "café - gère l'été"],
    ["NAZWA", "a - żółć"],
    ["ИМЯ", "a - описание"],
    ["NAME", "git add - two words", "git-add - two words"],
  ]) {
    folder.write("a.1", convert(`= a(1)\n\n== ${heading}\n\n${line}\n`).roff);
    assert.equal(run("lexgrog", ["a.1"], { cwd: folder.cwd, env }).stdout, `a.1: "${indexed}"\n`);
  }
});

test("an installed alias shows its page", needs("man", "groff"), (t) => {
  const folder = folderWith(t, { "a.adoc": page("Found it.", "tool, other") });
  folder.asciiman("-D", "man/man1", "a.adoc");
  assert.match(run("man", ["-M", folder.path("man"), "other"], { env }).stdout, /Found it/);
});

test("--preview shows the page through man", needs("man", "groff"), () => {
  const { status, stdout } = asciiman(["--preview"], { input: page("Seen."), env });
  assert.equal(status, 0);
  assert.match(stdout, /^TOOL\(1\).*\n {5,}Seen\.\n/s);
});
