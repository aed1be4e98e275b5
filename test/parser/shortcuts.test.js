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

const SAY = "[macros]\n(?P<name>say):\\((?P<text>.*?)\\)=\n[say-inlinemacro]\n";

test("a repeated macro follows the attributes that its template uses", () => {
  const roff = withConf(
    `${SAY}{text} {heat=cold}.`,
    page("say:(Is)\n\n:heat: high\n\nsay:(Is)\n\n:heat!:\n\nsay:(Is)"),
  );
  assert.deepEqual(roff.match(/^Is .*/gm), ["Is cold.", "Is high.", "Is cold."]);
});

test("a repeated macro follows the fonts in its text", () => {
  const roff = withConf(`${SAY}{text}`, page("say:(*Is*)\n\nsay:(_Is_)\n\nsay:(Is)\n\nsay:(Is)"));
  assert.deepEqual(roff.match(/^.*Is.*/gm), ["\\fBIs\\fR", "\\fIIs\\fR", "Is", "Is"]);
});

test("each repeat of a macro counts towards the limit on expansion", () => {
  const confFiles = [{ file: "a.conf", content: SAY + "word ".repeat(20000) }];
  const { diagnostics } = convert(page("say:()\n\n".repeat(1000)), { confFiles });
  assert.match(diagnostics.at(-1).message, /expand to more than/);
});
