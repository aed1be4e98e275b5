// Work that the parser skips for speed must be work that changes nothing.
import assert from "node:assert/strict";
import { test } from "node:test";
import { convert } from "asciiman";
import { page } from "../support/run.js";

const withConf = (content, source, readInclude) =>
  convert(source, { confFiles: [{ file: "site.conf", content }], readInclude }).roff;

for (const [pattern, text] of [
  ["(?:optional)?k!", "k!"],
  ["(?:glaze|k)!", "k!"],
  ["glaze|k!", "k!"],
  ["kilns*!", "kiln!"],
  ["kilns{0,1}!", "kiln!"],
  ["(?<!glaze)k!", "k!"],
  ["(?i)kiln!", "KILN!"],
  ["\\x6biln!", "kiln!"],
]) {
  test(`the macro ${pattern} finds ${text}`, () =>
    assert.match(withConf(`[macros]\n${pattern}=hit\n[hit-inlinemacro]\nFound`, page(text)), /^Found$/m));
}

for (const [name, conf] of Object.entries({
  "a condition": "[attributes]\nifdef::heat[]\nsaid=high\nendif::[]",
  "a comparison": '[attributes]\nifeval::["{heat}" == "high"]\nsaid=high\nendif::[]',
  "a value": "[attributes]\nsaid={heat}",
  "an included file": "[attributes]\ninclude::more.conf[]",
})) {
  test(`${name} in a .conf file sees the page's header`, () => {
    const readInclude = (file) => (file === "more.conf" ? { file, content: "said={heat}" } : undefined);
    assert.match(withConf(conf, page("Is {said}.").replace("\n", "\n:heat: high\n"), readInclude), /^Is high\.$/m);
  });
}

test("markup that a value brings reaches the later passes", () =>
  assert.match(convert(page("{see}"), { attributes: { see: "man:ls[1] (C)" } }).roff, /^\\fBls\\fR\(1\) \\\(co$/m));
