// Fails unless each page of a corpus for a2x comes out of asciidoc and xmlto as it does out of a2x.
import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { A2X, ROOT } from "./paths.js";
import { run } from "./run.js";

const corpus = path.resolve(process.argv[2]);
const out = mkdtempSync(path.join(tmpdir(), "asciiman-"));
const quoted = (word) => `'${word}'`;
let count = 0;
for (const { name, pages, arguments: args } of JSON.parse(readFileSync(path.join(corpus, "manifest.json")))) {
  const must = (program, ...words) => {
    const { status, stdout, stderr } = run(program, words, { cwd: path.join(corpus, name) });
    assert.equal(status, 0, stdout + stderr);
  };
  const words = args.flatMap((word) => (word.startsWith("--") ? word.split(/=(.*)/s, 2) : [word]));
  const options = words.flatMap((word, index) => {
    if (["-a", "--attribute"].includes(words[index - 1])) return ["-a", quoted(word)];
    return words[index - 1] === "--asciidoc-opts" ? [word] : [];
  });
  must(process.execPath, A2X, ...args, "-D", `${out}/one`, ...pages);
  for (const page of pages) {
    const first = `"$0/asciidoc" ${options.join(" ")} -b docbook -o "$1/page.xml" "$2"`;
    must("sh", "-c", `${first} && "$0/xmlto" -o "$1/two" man "$1/page.xml"`, `${ROOT}/bin/stand-ins`, out, page);
    count++;
  }
  must("diff", "-r", `${out}/one`, `${out}/two`);
}
rmSync(out, { recursive: true });
console.log(`${count} pages come out of the two steps as they do out of one`);
