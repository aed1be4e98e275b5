// Holds each row of attribute-table.js to what it claims.
import assert from "node:assert/strict";
import { test } from "node:test";
import { convert, convertToHtml } from "asciiman";
import { folderWith, needs, page, run } from "../support/run.js";
import { KEEPS_WORDS, NO_WORDS, PROVIDED, PROVIDED_BY_PROGRAM, WARNS, WARNS_ON_USE, WORKS } from "./attribute-table.js";

const readInclude = (file) => {
  if (file === "a.conf") return { file, content: "[attributes]\nglaze=celadon" };
  return /\ba\.\w+$/.test(file) ? { file, content: new TextEncoder().encode(`Text of ${file}`) } : undefined;
};

function attributesOf(...settings) {
  return Object.fromEntries(settings.map((setting) => [...setting.split("="), ""].slice(0, 2)));
}

/** The output, with the rule of each warning after it. */
function outcome(body, { html, old, above = "", with: others, lacks, inBody, ...options }, ...settings) {
  const attributes = { ...others, ...attributesOf(...(inBody ? [] : settings)) };
  const entries = inBody ? settings.map((setting) => `:${setting.replace("=", ": ")}\n`).join("") : "";
  const source = above + (html ? `= Guide\n\n${body}\n` : page(entries + body, "kiln"));
  const dialect = old ? "asciidoc-py" : "asciidoctor";
  const result = (html ? convertToHtml : convert)(source, { file: "k", attributes, dialect, readInclude, ...options });
  return (result.html ?? result.roff) + result.diagnostics.map(({ rule }) => `\nRULE ${rule}`).join("");
}

for (const [setting, body, sign, where] of WORKS) {
  test(`${setting} works`, () => {
    const [plain, changed] = [outcome(body, where), outcome(body, where, setting)];
    assert.match(where.lacks ? plain : changed, sign);
    assert.doesNotMatch(where.lacks ? changed : plain, sign);
    assert.doesNotMatch(changed, /RULE ignored-attribute/);
  });
}

for (const [name, value, where] of PROVIDED) {
  test(`${name} is provided`, () =>
    assert.ok(outcome(`is={${name}};`, where).replaceAll("\\-", "-").includes(`is=${value};`)));
}

test("the program tells a page of its file and of the safe mode", (t) => {
  const names = Object.keys(PROVIDED_BY_PROGRAM);
  const folder = folderWith(t, {
    "kiln.adoc": `= Guide\n\n[subs=attributes]\n----\n${names.map((name) => `${name}={${name}};`).join("\n")}\n----\n`,
  });
  const { stdout } = folder.asciiman("--dialect=asciidoc-py", "-b", "html5", "-o", "-", "kiln.adoc");
  const shown = stdout.replaceAll(folder.cwd, "DIR").replaceAll("\\", "/");
  for (const name of names) assert.ok(shown.includes(`${name}=${PROVIDED_BY_PROGRAM[name]};`), name);
});

for (const [setting, body, rule, where] of WARNS) {
  test(`${setting} gets a warning, from the caller and as an entry`, () => {
    const entry = `:${setting.includes("=") ? setting.replace("=", ": ") : `${setting}:`}\n\n`;
    assert.doesNotMatch(outcome(body, where), /RULE/);
    for (const output of [outcome(body, where, setting), outcome(entry + body, where)])
      assert.deepEqual(output.match(/RULE .*/g), [`RULE ${rule}`]);
  });
}

for (const [name, body, rule] of WARNS_ON_USE) {
  test(`a page that depends on ${name} gets a warning`, () => {
    const { diagnostics } = convert(Buffer.concat([Buffer.from(page()), Buffer.from(body)]));
    assert.deepEqual(
      diagnostics.map((each) => each.rule),
      [rule],
    );
  });
}

/** Something for each of them to act on. */
const SAMPLE = `NOTE: See https://example.org[the site], <<_more>> and image:a.png[a cup].

.Cups
|===
|a |b
|===

[subs="verbatim"]
----
fire <1>
----
<1> Hot.

== More

[source,c]
----
int a;
----
`;
const wordsOf = (html) =>
  html
    .replace(/<(style|script|head|footer)\b.*?<\/\1>|<[^>]*>/gs, " ")
    .split(/\s+/)
    .filter(Boolean);

for (const [tool, settings] of Object.entries(NO_WORDS)) {
  const old = tool === "asciidoc";
  test(`in ${tool}'s dialect, attributes of looks change no word and get no warning`, () => {
    for (const html of [false, true]) {
      const plain = wordsOf(outcome(SAMPLE, { old, html }));
      for (const setting of [...settings, ...KEEPS_WORDS])
        assert.deepEqual(wordsOf(outcome(SAMPLE, { old, html }, setting)), plain, setting);
    }
  });

  test(`nor do they change a word in ${tool} itself`, needs(tool), () => {
    // AsciiDoc.py runs another program to colour a source block.
    const input = `= Guide\n\n${old ? SAMPLE.replace("[source,c]\n", "") : SAMPLE}`;
    // Debian's AsciiDoc.py needs Debian's Python.
    const words = (flags) => {
      const { status, stdout, stderr } = run(tool, ["-s", ...flags, "-o", "-", "-"], {
        input,
        env: { PATH: `/usr/bin:${process.env.PATH}` },
      });
      assert.equal(status, 0, stderr);
      return wordsOf(stdout);
    };
    const plain = words([]);
    assert.ok(plain.includes("Hot."));
    assert.deepEqual(words(settings.flatMap((setting) => ["-a", setting])), plain);
  });
}
