// node real-xmlto.js LEAST COMPARE-A2X CORPUS...
// Fails unless at least LEAST pages have a2x's words when the real xmlto follows our first step.
import assert from "node:assert/strict";
import { rmSync } from "node:fs";
import path from "node:path";
import { a2x, run } from "./run.js";

const args = process.argv.slice(2);
if (args[0] === "convert") convert(args.slice(1));
else compare(...args);

function compare(least, script, ...corpora) {
  let [all, wrong] = [0, 0];
  for (const corpus of corpora) {
    const command = `${process.execPath} ${process.argv[1]} convert`;
    const { stdout } = run(process.execPath, [script, "--corpus", corpus, "--command", command], { timeout: 0 });
    // The script also lints the roff, which here is that of DocBook's stylesheets.
    const differences = stdout.match(/^\S+: (?:text|run): .*/gm) ?? [];
    for (const line of differences) console.log(line);
    all += Number(/ of (\d+) pages pass/.exec(stdout)[1]);
    wrong += differences.length;
  }
  console.log(`${all - wrong} of ${all} pages have the reference's words`);
  assert.ok(all - wrong >= Number(least));
}

/** The words are those of a2x, and end in `-D FOLDER PAGE`. */
function convert(words) {
  const [folder, page] = words.slice(-2);
  const middle = path.join(folder, `${path.parse(page).name}.xml`);
  const parameters = [...words.join(" ").matchAll(/--param (\S+) (\S+)/g)].flatMap(([, name, value]) => [
    "--stringparam",
    `${name}=${value}`,
  ]);
  const must = ({ status, stderr }) => assert.equal(status, 0, stderr);
  must(a2x([...words, "-f", "docbook"]));
  must(run("xmlto", [...parameters, "-o", folder, "man", middle]));
  rmSync(middle);
}
