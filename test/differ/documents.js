// Generated bodies, and real paragraphs changed as an editor might change them.
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { inlineJumble, wellFormed } from "../support/generate.js";
import { PAGES } from "../support/paths.js";

const CORPORA = { asciidoctor: "../corpus", a2x: "../corpus-a2x" };
const paragraphs = new Map();

function realParagraphs(peer) {
  const corpus = path.join(PAGES, CORPORA[peer]);
  if (!paragraphs.has(peer) && existsSync(corpus)) {
    const projects = JSON.parse(readFileSync(path.join(corpus, "manifest.json")));
    const texts = projects.flatMap(({ name, pages }) =>
      pages.map((page) => readFileSync(path.join(corpus, name, page), "utf8")),
    );
    // A body is converted with no .conf file, and so without the attributes and macros that one defines.
    const isPlain = (text) =>
      !(peer === "a2x" && /\{|\bman:/.test(text)) &&
      text.length < 600 &&
      !/^(?:include|ifn?def|ifeval|endif)::|^:|^= |^==+$|^\/{4}|^\+{4}/m.test(text);
    paragraphs.set(peer, texts.flatMap((text) => text.split(/\n\n+/).slice(3)).filter(isPlain));
  }
  return paragraphs.get(peer);
}

const NEIGHBOURS = [
  "* item",
  "term::",
  "term:: text",
  ". step",
  "+",
  ".Title",
  "NOTE: note",
  "// remark",
  "[verse]",
  "[[id]]",
  "=== Part",
  "----\ncode\n----",
  "--\nopen\n--",
  "",
  "",
];

const LINE_EDITS = [
  (line) => ` ${line}`,
  (line) => `\t${line}`,
  (line) => line.trimStart(),
  (line) => line.replace(" ", "\t"),
  (line) => `${line} +`,
  (line) => `${line} \r`,
  (line) => line.replace(/ (?=\S+$)/, "\n"),
  (line, { pick }) => `${pick(NEIGHBOURS)}\n${line}`,
  (line, { pick }) => `${line}\n${pick(NEIGHBOURS)}`,
];

function edited(random, text) {
  const lines = text.split("\n");
  for (const edit of random.several(3, () => random.pick(LINE_EDITS))) {
    const index = random.below(lines.length);
    lines[index] = edit(lines[index], random);
  }
  return lines.join("\n");
}

export function documentFor(random, peer) {
  const real = realParagraphs(peer);
  const mutate = () =>
    edited(random, random.several(2, () => random.pick(real)).join(random.pick(["\n\n", "\n", "\n+\n"])));
  const makers = [
    () => wellFormed(random).body,
    () => `a ${inlineJumble(random)}`,
    ...(real ? [mutate, mutate, mutate, mutate] : []),
  ];
  const mode = peer === "asciidoctor" && random.below(3) === 0 ? ":compat-mode:\n" : "";
  return mode + random.pick(makers)();
}
