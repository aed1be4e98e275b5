// The words that each converter makes of a body.
import { execFile } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import path from "node:path";
import { promisify } from "node:util";
import { convert } from "asciiman";
import { textOf } from "../support/roff.js";
import { page } from "../support/run.js";

const [LINES, WORDS, CHARACTERS] = [/.*\n?/g, /\S+\s*|\s+/g, /./gs];
const ASCII = {
  "→": "->",
  "←": "<-",
  "⇒": "=>",
  "⇐": "<=",
  "®": "(R)",
  "™": "(TM)",
  "—": "--",
  "…": "...",
  "©": "(C)",
  rg: "(R)",
  tm: "(TM)",
  rs: "\\",
  at: "@",
  lA: "<=",
  rA: "=>",
  "\u200b": "",
};

/** Leaves out what the look decides: capitals, the commas between terms, and the brackets round an address. */
function wordsIn(roff) {
  const body = roff
    .slice(roff.search(/^\.SH "?DESCRIPTION/m))
    .replace(/^\.TS\n(?:.*\n)*?.*\.\n|^\.T&\n(?:.*\n)*?.*\.\n|^T\}:?|T\{$|\\p|^\.SH "?NOTES"?$/gm, "")
    .replace(/\\\((rg|tm|rs|at|lA|rA)/g, (_, name) => (name === "rs" ? "\\e" : ASCII[name]))
    .replace(/\\\([:'`^~,]([a-zA-Z])/g, "$1")
    .replace(/^\\h'-04'.*|\\h'[^']*':?/gm, "")
    .replace(/\\\*\(Aq/g, "\\(aq");
  return textOf(body)
    .replace(/&#(x?[\da-f]+);/gi, (_, code) => String.fromCodePoint(Number(`0${code}`)))
    .replace(/[→←⇒⇐®™—…©\u200b]/g, (sign) => ASCII[sign])
    .normalize("NFD")
    .replace(/[‘’]/g, "'")
    .replace(/[“”]/g, '"')
    .replace(/[,<>|]|\p{M}/gu, "")
    .toUpperCase()
    .replace("DESCRIPTION", "")
    .trim();
}

function fromAsciidoctor(roff) {
  return roff
    .replace(/^\.(?:URL|MTO) "([^"]*)" "([^"]*)" ?(?:"(.*)"$)?/gm, "\\&$2 $1$3")
    .replace(/^\\fB\(\d+\)\\fP\\h'-2n':T\{$/gm, "")
    .replace(/^\.B (.*)/gm, "\\&$1")
    .replace(/\\s[-+]\d|\\[ud|]|\\c$|^\\l'.*/gm, "");
}

function fromA2x(roff) {
  return roff
    .replace(/^\\l'.*|^\\h'-04'.*/gm, "")
    .replace(/^\.TS\n(?:.*;\n)?(?:[a-z^ ]+\n)*.*\.\n/gm, "")
    .replace(/\\m\[\w*\]|\\s[-+]\d|\\[ud|]|\\c$/gm, "")
    .replace(/\\\(aq|\\\(cq/g, "\\(aq");
}

const NO_ENDNOTES = "--param man.endnotes.list.enabled 0 --param man.endnotes.are.numbered 0";

/** Calls `work` with shares of the files, one for each core. */
async function inFolder(bodies, work, read) {
  const cwd = mkdtempSync(path.join(tmpdir(), "asciiman-differ-"));
  try {
    const files = bodies.map((body, index) => {
      writeFileSync(path.join(cwd, `${index}.adoc`), page(body, `p${index}`));
      return `${index}.adoc`;
    });
    const run = (program, args) =>
      promisify(execFile)(program, args, { cwd, maxBuffer: 2 ** 28, env: { ...process.env, LC_ALL: "C.UTF-8" } });
    const cores = availableParallelism();
    await Promise.all(
      Array.from({ length: cores }, (_, core) =>
        work(
          files.filter((_, index) => index % cores === core),
          run,
        ),
      ),
    );
    return bodies.map((_, index) => {
      const file = path.join(cwd, `p${index}.1`);
      return existsSync(file) ? read(readFileSync(file, "utf8")) : undefined;
    });
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

const EACH_FILE =
  "ARGV.each { |file| Asciidoctor.convert_file(file, backend: 'manpage', doctype: 'manpage') rescue nil }";

export const PEERS = {
  asciidoctor: {
    ours: (body) => wordsIn(convert(page(body)).roff),
    theirs: (bodies) =>
      inFolder(
        bodies,
        // Its command stops at the first document that makes it raise an error, and its API need not.
        (files, run) => run("ruby", ["-rasciidoctor", "-e", EACH_FILE, ...files]),
        (roff) => wordsIn(fromAsciidoctor(roff)),
      ),
    shrinking: [
      [LINES, 3],
      [LINES, 12],
      [WORDS, 3],
      [WORDS, 12],
      [CHARACTERS, 16],
    ],
  },
  a2x: {
    ours: (body) =>
      wordsIn(
        convert(page(body), { dialect: "asciidoc-py" }).roff.replace(/^\.(?:UR|MT) .*\n|^\.(?:UE|ME) ?/gm, "\\&"),
      ),
    theirs: (bodies) =>
      inFolder(
        bodies,
        async (files, run) => {
          // It refuses many a mutated document.
          for (const file of files)
            await run("a2x", ["-L", "-f", "manpage", "--xsltproc-opts", NO_ENDNOTES, file]).catch(() => {});
        },
        (roff) => wordsIn(fromA2x(roff)),
      ),
    // Each run takes a good part of a second.
    shrinking: [
      [LINES, 2],
      [LINES, 4],
      [WORDS, 3],
    ],
  },
};
