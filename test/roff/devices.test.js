// A page shows the same words on every device and at every width.
import assert from "node:assert/strict";
import { test } from "node:test";
import { convert } from "asciiman";
import { randomSource, tabular, wellFormed } from "../support/generate.js";
import { folderWith, needs, page, run } from "../support/run.js";

const ROUNDS = Number(process.env.FUZZ_ROUNDS ?? 1000) / 10;
const env = { LC_ALL: "C.UTF-8" };
const roffOf = (body, ...header) => convert(page(body, ...header), { defaultDate: "2020-01-02" }).roff;
const groff = (input, columns, ...args) =>
  run("groff", ["-t", "-man", "-Tutf8", `-rLL=${columns}n`, `-rLT=${columns}n`, "-P-cbou", "-ww", ...args], {
    input,
    env,
  });
const mandoc = (input, ...args) => run("mandoc", ["-Wwarning", ...args], { input, env });
const numbered = (text) => (text.match(/w\d+/gi) ?? []).map((word) => Number(word.slice(1))).sort((a, b) => a - b);
const widest = (text, start) => Math.max(...text.split("\n").map((line) => (start.test(line) ? line.length : 0)));
const words = (count) => Array.from({ length: count }, (_, index) => `w${index}`);

for (const make of [wellFormed, tabular]) {
  test(
    `groff and mandoc show every word of ${make.name} documents, and neither warns`,
    needs("groff", "mandoc"),
    () => {
      for (let seed = 0; seed < ROUNDS; seed++) {
        const { body, count } = make(randomSource(seed));
        const roff = roffOf(body);
        for (const { stdout, stderr } of [groff(roff, 78), mandoc(roff, "-Tutf8")]) {
          // biome-ignore lint/suspicious/noControlCharactersInRegex: mandoc overstrikes
          const shown = numbered(stdout.replace(/.\x08/g, ""));
          assert.deepEqual(
            { shown, stderr },
            { shown: [...Array(count).keys()], stderr: "" },
            `seed ${seed}:\n${body}`,
          );
        }
      }
    },
  );
}

test("a table that is taller than a sheet prints whole", needs("groff"), () => {
  const all = words(900);
  for (const rows of [all.slice(0, 150).join(" |x\n|"), `a |${all.join(" ")}`, `a |${all.slice(0, 90).join(" +\n")}`]) {
    const input = roffOf(`[cols=2]\n|===\n|${rows} |x\n|===`);
    const { stdout, stderr } = run("groff", ["-t", "-man", "-Tps", "-Z", "-ww"], { input, env });
    // groff 1.23 tells that the box goes on over the end of the sheet.
    const warnings = stderr.replace(/.*boxed, unkept table.*\n/g, "");
    assert.deepEqual([stdout.match(/^tw\d+/gm).length, warnings], [numbered(rows).length, ""]);
  }
});

test("a table follows the width of the terminal", needs("groff", "mandoc"), () => {
  const text = words(60).join(" ");
  for (const cells of [`key |${text}`, `key |${text} |${text}`]) {
    const roff = roffOf(`|===\n|${cells}\n|===`);
    // Before groff 1.23, tbl draws the right edge in the column after the line, which man keeps free.
    for (const columns of [48, 78, 130])
      assert.ok([columns, columns + 1].includes(widest(groff(roff, columns).stdout, /│/)));
    for (const columns of [60, 130])
      assert.equal(widest(mandoc(roff, "-Tutf8", `-Owidth=${columns}`).stdout, /│/), columns + 1);
  }
});

test("a span that is wider than its columns' text does not hang mandoc", needs("mandoc"), () => {
  const roff = roffOf("|===\n|aaa |bbb |c\n2+|w0 w1 w2 +\n +\nw3 w4 |d\n|===");
  assert.deepEqual(numbered(mandoc(roff, "-Tutf8").stdout), [0, 1, 2, 3, 4]);
});

test("links can be clicked in HTML, with their addresses whole", needs("mandoc"), () => {
  const address = `https://example.org/~a-b/${"long/".repeat(20)}?x=1`;
  const html = mandoc(roffOf(`(${address}[a guide]), mailto:a-b@example.org[mail]`), "-Thtml").stdout;
  const links = Array.from(html.matchAll(/href="(https:.*?|mailto:.*?)"/g), ([, target]) => target);
  assert.deepEqual(links, [address, "mailto:a-b@example.org"]);
});

test("no line of Japanese starts with closing punctuation", needs("groff"), () => {
  const body = [..."、。？！」）：ー"].flatMap((sign) =>
    [34, 35, 36].map((count) => `${"あ".repeat(count)}${sign}いい`),
  );
  for (const args of [[], ["-mja"]]) {
    assert.doesNotMatch(groff(roffOf(body.join("\n\n")), 78, ...args).stdout, /^ *[、。？！」）：ー]/m);
  }
});

test("a long name overprints nothing, and the manual's title shows where it has room", needs("groff"), () => {
  for (const length of [28, 34, 50]) {
    const name = "n".repeat(length);
    const { roff } = convert(page("", name), { attributes: { manmanual: "The Maintenance Manual" } });
    const header = (columns) => groff(roff, columns).stdout.split("\n")[0].split(/ {2,}/);
    const title = `${name.toUpperCase()}(1)`;
    assert.deepEqual(header(78), [title, title]);
    assert.equal(run("groff", ["-man", "-Tutf8", "-ww", "-z"], { input: roff }).stderr, "");
    assert.deepEqual(header(160), [title, "The Maintenance Manual", title]);
  }
});

test("nothing is hyphenated after a link", needs("groff"), () => {
  const roff = roffOf(`https://example.org[Home] ${"considerations notwithstanding internationalization ".repeat(9)}`);
  for (const columns of [60, 70, 78]) assert.doesNotMatch(groff(roff, columns).stdout, /[-‐]$/m);
});

test("po4a extracts a page with a long name, a table, long terms and a link", needs("po4a-updatepo"), (t) => {
  const body = `${"a".repeat(40)}::\n${"b".repeat(40)}:: https://example.org[Home]\n\n|===\n|a |b\n|===\n\nThe end.`;
  const { roff } = convert(page(body, "n".repeat(40)), { attributes: { manmanual: "The Manual" } });
  const folder = folderWith(t, { roff });
  const { stderr } = run("po4a-updatepo", ["-f", "man", "-m", "roff", "-p", "a.pot"], { cwd: folder.cwd, env });
  assert.doesNotMatch(stderr, /macro/i);
  assert.match(folder.read("a.pot"), /The end\./);
});

test("a long version does not run under the date", needs("groff"), () => {
  const name = "kiln-package-list-installed";
  for (const mansource of [`${name} 15.0.192`, "The Kiln and Glaze Suite for Potters 15.0.192"]) {
    const { roff } = convert(page("", name), { attributes: { mansource }, defaultDate: "2020-01-02" });
    assert.match(groff(roff, 78).stdout, /15\.0\.192 +2020.01.02 +KILN/);
  }
});
