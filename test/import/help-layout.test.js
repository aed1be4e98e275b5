// What holds for every help: lines are joined only where the program wrapped them, and each word prints once.
import assert from "node:assert/strict";
import { test } from "node:test";
import { randomSource } from "../support/generate.js";
import { needs, run } from "../support/run.js";
import { roffOf } from "./reader.js";

const ROUNDS = Number(process.env.FUZZ_ROUNDS ?? 1000) / 25;

/** The lines of each help's page as a terminal with no right edge shows them, less the header, NAME and the footer. */
function shown(...helps) {
  const options = { input: helps.map(roffOf).join(""), env: { LC_ALL: "C.UTF-8" } };
  const { stdout } = run("groff", ["-k", "-man", "-Tutf8", "-rLL=999n", "-P-cbou"], options);
  const pages = stdout.split(/^TOOL\(1\) .*/m).slice(1);
  return pages.map((page) =>
    page
      .split("\n")
      .filter((line) => line && !line.endsWith("TOOL(1)"))
      .slice(2),
  );
}

/** A help whose texts are wrapped at one width, and the lines that it means. */
function wrappedHelp({ below, pick, several }) {
  const width = 60 + below(40);
  const letters = (number) => [...String(number)].map((digit) => "bcdfghjklm"[digit]).join("");
  let count = 100;
  const words = (least, most) =>
    Array.from({ length: least + below(most) }, () => letters(count++) + "aeiou".slice(below(6)));
  const meant = [];
  const wrapped = (lead, indent, list) => {
    meant.push(list.join(" "));
    const lines = [lead + list[0]];
    for (const word of list.slice(1)) {
      if (lines.at(-1).length + 1 + word.length > width) lines.push(" ".repeat(indent) + word);
      else lines[lines.length - 1] += ` ${word}`;
    }
    return lines.join("\n");
  };
  const prose = () => wrapped("", 0, words(40, 30));
  const rows = (lead) => several(4, (_, index) => wrapped(lead(index), 0, words(1, 3))).join("\n");
  const blocks = several(6, () =>
    pick([
      prose,
      () => rows(() => ""),
      () => rows((index) => `${index + 1}. `),
      () => several(3, (_, index) => wrapped(`  -${"xyz"[index]}`.padEnd(16), 16, words(2, 30))).join("\n"),
    ])(),
  );
  return { help: `${[...blocks, prose()].join("\n\n")}\n`, meant };
}

test("a wrapped text is joined again, and every other line keeps its own", needs("groff"), () => {
  const helps = Array.from({ length: ROUNDS }, (_, seed) => wrappedHelp(randomSource(seed)));
  const pages = shown(...helps.map(({ help }) => help));
  for (const [seed, { help, meant }] of helps.entries()) {
    const lines = pages[seed].map((line) => line.match(/(?<![-\w])[a-z]{3,}/g)?.join(" "));
    assert.deepEqual(lines.filter(Boolean).sort(), meant.sort(), `seed ${seed}:\n${help}`);
  }
});

const wordsOf = (text) => (text.toLowerCase().match(/[a-z\d]+/g) ?? []).sort();
/** Those that label a part, and become headings or vanish. */
const LABEL = /^(?:usage|or|synopsis|description|options?|examples?|reporting|bugs|copyright|c|author)$/;

for (const program of [
  "bash",
  "cmake",
  "curl",
  "diff",
  "find",
  "git",
  "grep",
  "gzip",
  "ls",
  "make",
  "node",
  "sed",
  "tar",
]) {
  const { skip } = needs("groff", program);
  test(`the help of ${program} keeps each word, and each break that is no wrapping`, { skip }, () => {
    const help = run(program, ["--help"], { env: { LC_ALL: "C" } }).stdout.replaceAll("\t", "        ");
    const [lines] = shown(help);
    const kept = (text) => wordsOf(text).filter((word) => !LABEL.test(word));
    assert.deepEqual(kept(lines.join(" ")), kept(help));

    // No help is narrower than this. A term and a usage go on in the next line by design.
    const text = lines.map((line) => line.trim().replace(/\s+/g, " ")).join("\n");
    const flat = help.replace(/[^\S\n]+/g, " ");
    const typed = help.split("\n");
    for (const [index, line] of typed.entries()) {
      const [start = ""] = /\S+(?: \S+)?/.exec(typed[index + 1] ?? "") ?? [];
      const [end] = /\S+ \S+$/.exec(line) ?? [];
      if (!end || !start || line.length + start.split(" ")[0].length >= 56 || /^\s*[-[]|usage/i.test(line + start))
        continue;
      assert.ok(flat.includes(`${end} ${start}`) || !text.includes(`${end} ${start}`), `joined after: ${line}`);
    }
  });
}
