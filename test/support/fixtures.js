// A fixture is "@@ title", its source, any "@@ file NAME" to include, then "@@ roff" and "@@ diagnostics".
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { convert } from "asciiman";
import { ROOT } from "./paths.js";

const FOLDER = path.join(ROOT, "test/parser/fixtures");

export function readFixtures() {
  return readdirSync(FOLDER)
    .filter((name) => name.endsWith(".txt"))
    .flatMap((name) => parse(name, readFileSync(path.join(FOLDER, name), "utf8")));
}

function parse(file, text) {
  const fixtures = [];
  let line = 1;
  for (const chunk of text.split(/^(?=@@ )/m)) {
    const [, label, body] = /^@@ (.*)\n([\s\S]*)$/.exec(chunk);
    const content = body.replace(/\n+$/, "\n").replace(/^\n$/, "");
    if (label === "roff" || label === "diagnostics") fixtures.at(-1)[label] = content;
    else if (label.startsWith("file ")) fixtures.at(-1).files.set(label.slice(5), content);
    else fixtures.push({ file, line, title: label, source: content, files: new Map(), roff: "", diagnostics: "" });
    line += chunk.split("\n").length - 1;
  }
  return fixtures;
}

/** The fixtures in header.txt and conf.txt are whole pages, and the others are bodies. */
export const isWholePage = ({ file }) => file === "header.txt" || file === "conf.txt";

export function convertFixture({ file, source, files }) {
  const readInclude = (target, from) => {
    const name = path.posix.join(path.posix.dirname(from), target);
    return files.has(name) ? { file: name, content: files.get(name) } : undefined;
  };
  const dialect = file === "asciidoc-py.txt" || file === "conf.txt" ? "asciidoc-py" : "asciidoctor";
  const { roff, diagnostics } = convert(source, {
    file: "page.adoc",
    embedded: !isWholePage({ file }),
    readInclude,
    dialect,
  });
  const lines = diagnostics.map((d) => `${d.file}:${d.line}:${d.column}: ${d.severity}: ${d.message} [${d.rule}]\n`);
  return { roff, diagnostics: lines.join("") };
}
