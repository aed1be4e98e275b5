// Imports run one way, types included.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { ROOT } from "./support/paths.js";

const SOURCE = path.join(ROOT, "src");

const PARSER = ["tree", "diagnostics", "read", "draft", "contracts"];

/** The top-level parts of `src` that each part may import. A part may name only those above it. */
const LAYERS = {
  tree: [],
  diagnostics: [],
  roff: ["tree"],
  html: ["tree"],
  read: ["tree", "diagnostics"],
  draft: ["tree", "diagnostics", "read"],
  contracts: ["tree", "diagnostics", "read", "draft"],
  inline: [...PARSER],
  blocks: [...PARSER, "inline"],
  "asciidoc-py": [...PARSER, "inline"],
  import: [...PARSER, "inline"],
  check: [...PARSER, "inline", "import"],
  convert: ["tree", "diagnostics", "read", "contracts", "blocks", "roff", "html", "check", "asciidoc-py"],
  index: ["diagnostics", "read", "convert"],
  cli: ["diagnostics", "read", "contracts", "import", "check", "roff", "html", "convert"],
};

const partOf = (file) => path.relative(SOURCE, file).split(/[/\\.]/)[0];

test("no layer may import itself or a later one", () => {
  const parts = Object.keys(LAYERS);
  for (const [index, part] of parts.entries()) {
    for (const used of LAYERS[part]) assert.ok(parts.slice(0, index).includes(used), `${part} -> ${used}`);
  }
});

test("each source file imports only what its layer may", () => {
  const filesIn = (folder) =>
    readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      const file = path.join(folder, entry.name);
      return entry.isDirectory() ? filesIn(file) : [file];
    });
  const imports = filesIn(SOURCE).flatMap((file) =>
    Array.from(readFileSync(file, "utf8").matchAll(/(?:from |import ?\(?|require\()"(\.[^"]*)"/g), ([, target]) => ({
      file,
      used: partOf(path.resolve(path.dirname(file), target)),
    })),
  );
  assert.ok(imports.length > 100);
  assert.deepEqual(
    imports.filter(({ file, used }) => used !== partOf(file) && !LAYERS[partOf(file)]?.includes(used)),
    [],
  );
});
