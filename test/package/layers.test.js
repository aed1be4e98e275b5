// Imports run one way, types included.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { ROOT } from "../support/paths.js";

const SOURCE = path.join(ROOT, "src");

/** These only group parts, and each folder in them is a part of its own. */
const GROUPS = ["parse", "write"];

const COMMON = ["tree", "diagnostics"];
const PARSER = [...COMMON, "parse/read", "parse/draft", "parse/contracts"];
const WRITERS = ["write/roff", "write/html", "write/docbook"];

/** The parts of `src` that each part may import. A part may name only those above it. */
const LAYERS = {
  tree: [],
  diagnostics: [],
  "write/roff": ["tree"],
  "write/html": ["tree"],
  "write/docbook": ["tree"],
  "parse/read": COMMON,
  "parse/draft": [...COMMON, "parse/read"],
  "parse/contracts": [...COMMON, "parse/read", "parse/draft"],
  "parse/inline": PARSER,
  "parse/blocks": [...PARSER, "parse/inline"],
  "parse/docbook": PARSER,
  "parse/asciidoc-py": [...PARSER, "parse/inline", "parse/docbook"],
  import: [...PARSER, "parse/inline"],
  check: [...PARSER, "parse/inline", "import"],
  convert: [
    ...COMMON,
    ...WRITERS,
    "parse/read",
    "parse/contracts",
    "parse/blocks",
    "parse/docbook",
    "parse/asciidoc-py",
    "check",
  ],
  index: ["diagnostics", "parse/read", "convert"],
  host: [],
  cli: ["host", "diagnostics", ...WRITERS, "parse/read", "parse/contracts", "import", "check", "convert"],
};

/** Blocks hold blocks. */
const RECURSIONS = [
  "parse/blocks/paragraphs -> parse/blocks/body",
  "parse/blocks/tables/table -> parse/blocks/body",
  "parse/docbook/elements -> parse/docbook/inline",
  "parse/docbook/lists -> parse/docbook/blocks",
  "parse/docbook/tables -> parse/docbook/blocks",
  "write/docbook/elements -> write/docbook/inline",
  "write/docbook/lists -> write/docbook/blocks",
  "write/docbook/tables -> write/docbook/blocks",
  "write/html/lists -> write/html/blocks",
  "write/html/tables -> write/html/blocks",
  "write/roff/lists -> write/roff/blocks",
  "write/roff/stacked-tables -> write/roff/blocks",
];

function partOf(name) {
  const [top, next] = name.split("/");
  return GROUPS.includes(top) ? `${top}/${next}` : top;
}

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

/** Each import as a pair of names, such as `tree/text` and `tree/inline`. */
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
