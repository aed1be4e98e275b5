import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { convertFile, GOLDEN, MASKED_FILES, OWN_FILES, REAL_PAGES } from "../support/golden.js";
import { PAGES } from "../support/paths.js";
import { wordsOf } from "../support/roff.js";
import { asciiman, skipUnless } from "../support/run.js";

const withPages = skipUnless(
  existsSync(PAGES),
  "needs ASCIIMAN_PAGES, a folder with the pages of Přemysl Eric Janouch's json-rpc-shell and liberty projects; " +
    "see docs/development.adoc",
);

for (const [files, options] of [
  [OWN_FILES, {}],
  [MASKED_FILES, withPages],
]) {
  for (const [file, produce] of files) {
    test(`golden/${path.relative(GOLDEN, file)}`, options, () => assert.equal(produce(), readFileSync(file, "utf8")));
  }
}

for (const name of REAL_PAGES) {
  const source = path.join(PAGES, `${name}.adoc`);
  test(`${name} has the words and fonts that asciiman.awk gives it`, withPages, () => {
    const script = readFileSync(path.join(PAGES, `${name}.asciiman-awk.roff`), "utf8");
    assert.deepEqual(wordsOf(convertFile(source)), wordsOf(script));
  });
  test(`--check has nothing to say on ${name}`, withPages, () => {
    assert.deepEqual(asciiman(["--check", "-arelease-version=1.0", source]), { status: 0, stdout: "", stderr: "" });
  });
}
