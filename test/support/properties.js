// What the property tests share.
import assert from "node:assert/strict";
import { randomSource } from "./generate.js";

export const ROUNDS = Number(process.env.FUZZ_ROUNDS ?? 1000);
/** Characters of a hostile input. A megabyte takes long, but also finds the quadratic time of a cheap search. */
export const HOSTILE_SIZE = Number(process.env.HOSTILE_SIZE ?? 2 ** 17);
const REQUEST =
  /^\.(?:(?:TH|SH|SS|IP|UR|MT) .*|[UM]E(?: .*)?|(?:TP|RS) \d+|TQ|PP|RE|EX|EE|TS|TE|nf|fi|br|ce|nr HY 0|nh|ds AD l|ad l)$/;
/** The requests and escapes that fit a header or a table to the terminal. */
const FITTING =
  /^\.ds Ma[01] |^\.nr (?:LT|Ma|col\d+) \S+$|^\.sp \\n\(\.Vu$|(?<=^\.TH .*)\\\*\[Ma\\n\[Ma\]\]|(?<=w\()\\n\[col\d+\]/gm;
const ESCAPE = /\\(?:f[RBI]|f\(BI|\([!-~]{2}|\[u[\dA-F]{4,6}\]|[-e&:~%pc ])/g;
const PREAMBLE = /^(?:'\\" t.*|\.\\" -\*- coding.*)\n/;
const INDEX_BLOCK = /^\.ig\n\.SH NAME\n[^.'].*\n(?:\.br\n[^.'].*\n)*\.SH\n\.\.\n/m;

export function assertSound(whole) {
  const roff = whole.replace(PREAMBLE, "").replace(INDEX_BLOCK, "").replace(FITTING, "");
  assert.doesNotMatch(roff.replace(ESCAPE, ""), /\\|[^\t\n -~]/, "only the writer's escapes, and only ASCII");
  const open = [];
  let font = "R";
  for (const line of roff.split("\n")) {
    if (/^[.']/.test(line)) assert.match(line, REQUEST);
    if (/^\.(?!br)/.test(line)) assert.equal(font, "R", `the font before ${line}`);
    else font = [...line.matchAll(/\\f(\(BI|.)/g)].at(-1)?.[1] ?? font;
    const opener = { ".RE": ".RS", ".EE": ".EX", ".TE": ".TS", ".fi": ".nf", ".UE": ".UR", ".ME": ".MT" }[
      line.slice(0, 3)
    ];
    if (opener) assert.equal(open.pop(), opener);
    else if (/^\.(?:RS|EX|TS|nf|UR|MT)/.test(line)) open.push(line.slice(0, 3));
    else if (/^\.S[HS]/.test(line)) assert.deepEqual(open, []);
  }
  assert.deepEqual({ open, font }, { open: [], font: "R" });
}

export function forEachSeed(make, check, rounds = ROUNDS) {
  for (let seed = 0; seed < rounds; seed++) {
    const made = make(randomSource(seed));
    try {
      check(made);
    } catch (error) {
      throw new Error(`seed ${seed}: ${JSON.stringify(made)}`, { cause: error });
    }
  }
}
