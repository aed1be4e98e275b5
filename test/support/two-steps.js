// node two-steps.js CORPUS [PROJECT]...
// Fails unless each page comes out of the two steps as it does out of one, with valid DocBook between them.
import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { validation } from "./docbook.js";
import { STAND_INS } from "./paths.js";
import { run } from "./run.js";

const [folder, ...names] = process.argv.slice(2);
const corpus = path.resolve(folder);
const out = mkdtempSync(path.join(tmpdir(), "asciiman-"));
process.on("exit", () => rmSync(out, { recursive: true }));

/** The options of asciidoc that an a2x command line holds, for a shell. */
function asciidocOptions(args) {
  const words = args.flatMap((word) => (word.startsWith("--") ? word.split(/=(.*)/s, 2) : [word]));
  const options = words.flatMap((word, index) => {
    if (["-a", "--attribute"].includes(words[index - 1])) return ["-a", `'${word}'`];
    return words[index - 1] === "--asciidoc-opts" ? [word] : [];
  });
  return options.join(" ");
}

let count = 0;
for (const project of JSON.parse(readFileSync(path.join(corpus, "manifest.json")))) {
  const { name, pages, arguments: args, attributes, baseDir } = project;
  if (names.length > 0 && !names.includes(name)) continue;
  const cwd = path.join(corpus, name);
  const must = (program, ...words) => {
    const { status, stdout, stderr } = run(program, words, { cwd });
    assert.equal(status, 0, `${name}: ${stdout}${stderr}`);
  };
  const [one, xml, two] = ["one", "xml", "two"].map((step) => path.join(out, name, step));
  const middles = pages.map((page) => path.join(xml, `${path.parse(page).name}.xml`));
  mkdirSync(xml, { recursive: true });

  if (args) {
    must(`${STAND_INS}/a2x`, ...args, "-D", one, ...pages);
    const line = `"$0" ${asciidocOptions(args)} -b docbook -o "$1" "$2"`;
    for (const [index, page] of pages.entries()) must("sh", "-c", line, `${STAND_INS}/asciidoc`, middles[index], page);
  } else {
    const options = [...attributes.flatMap((each) => ["-a", each]), ...(baseDir ? ["-B", baseDir] : []), ...pages];
    must(`${STAND_INS}/asciidoctor`, "-b", "manpage", "-D", one, ...options);
    must(`${STAND_INS}/asciidoctor`, "-b", "docbook5", "-D", xml, ...options);
  }
  must("xmllint", ...validation(args ? "docbook45" : "docbook5"), ...middles);
  for (const middle of middles) must(`${STAND_INS}/xmlto`, "-o", two, "man", middle);
  must("diff", "-r", one, two);
  count += pages.length;
}
assert.ok(count > 0, "no page was found");
console.log(`${count} pages come out of the two steps as they do out of one, through valid DocBook`);
