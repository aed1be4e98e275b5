// Imports run one way, types included.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { ROOT } from "../support/paths.js";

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

/** Blocks hold blocks, and the text of a help's entry holds entries. */
const RECURSIONS = [
  "blocks/paragraphs -> blocks/body",
  "blocks/tables/table -> blocks/body",
  "html/lists -> html/blocks",
  "html/tables -> html/blocks",
  "roff/lists -> roff/blocks",
  "roff/stacked-tables -> roff/blocks",
  "import/help/entries -> import/help/outline",
];

const partOf = (name) => name.split("/")[0];

test("no layer may import itself or a later one", () => {
  const parts = Object.keys(LAYERS);
  for (const [index, part] of parts.entries()) {
    for (const used of LAYERS[part]) assert.ok(parts.slice(0, index).includes(used), `${part} -> ${used}`);
  }
});

const filesIn = (folder) =>
  readdirSync(path.join(SOURCE, folder), { withFileTypes: true }).flatMap((entry) => {
    const file = path.posix.join(folder, entry.name);
    return entry.isDirectory() ? filesIn(file) : [file];
  });

/** Each import as a pair of names, such as `read/lines` and `read/kinds`. */
const IMPORTS = filesIn(".").flatMap((file) => {
  const targets = readFileSync(path.join(SOURCE, file), "utf8").matchAll(/(?:from |import ?\(?|require\()"(\.[^"]*)"/g);
  return Array.from(targets, ([, target]) =>
    [file, path.posix.join(file, "..", target)].map((name) => name.slice(0, -3)),
  );
});

test("each source file imports only what its layer may", () => {
  const isAllowed = ([from, to]) => partOf(from) === partOf(to) || LAYERS[partOf(from)]?.includes(partOf(to));
  assert.ok(IMPORTS.length > 100);
  assert.deepEqual(
    IMPORTS.filter((pair) => !isAllowed(pair)),
    [],
  );
});

test("every circle of imports is the recursion of a grammar", () => {
  let rest = IMPORTS.filter((pair) => !RECURSIONS.includes(pair.join(" -> ")));
  assert.equal(IMPORTS.length - rest.length, RECURSIONS.length);
  // An import of a file that imports nothing is in no circle.
  for (let count; count !== rest.length; ) {
    count = rest.length;
    const importers = new Set(rest.map(([from]) => from));
    rest = rest.filter(([, to]) => importers.has(to));
  }
  assert.deepEqual(rest, []);
});
