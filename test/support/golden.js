// Each golden file, and how to produce its content.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { PAGES, ROOT } from "./paths.js";
import { asciiman, help2man } from "./run.js";

export const GOLDEN = path.join(ROOT, "golden");
export const REAL_PAGES = ["json-rpc-shell", "wdye", "libertyxdr"];

function outputOf({ status, stdout, stderr }) {
  assert.deepEqual({ status, stderr }, { status: 0, stderr: "" });
  return stdout;
}

export const convertFile = (file, ...args) => outputOf(asciiman(["-a", "release-version=1.0", ...args, file]));

function stems(folder, extension) {
  const names = readdirSync(path.join(GOLDEN, folder)).filter((name) => name.endsWith(extension));
  return names.map((name) => path.join(GOLDEN, folder, path.basename(name, extension)));
}

export function fromHelp(stem, ...args) {
  const result = help2man(["--help-file", `${stem}.help`, "--version-file", `${stem}.version`, ...args]);
  return outputOf({ ...result, stderr: result.stderr.replace(/.*give that with --name\n/, "") });
}

export const HELP_STEMS = stems("help", ".help");

export const OWN_FILES = [
  ...stems(".", ".adoc").map((stem) => [`${stem}.roff`, () => convertFile(`${stem}.adoc`)]),
  [
    path.join(GOLDEN, "tour.html"),
    () => convertFile(path.join(GOLDEN, "tour.adoc"), "-bhtml5", "-o-", "-astylesheet!", "-atoc"),
  ],
  ...stems(".", ".cli").map((stem) => [`${stem}.roff`, () => convertFile(`${stem}.cli`, "--from", "cli")]),
  ...HELP_STEMS.map((stem) => [`${stem}.adoc`, () => fromHelp(stem, "--adoc")]),
];

export const MASKED_FILES = REAL_PAGES.map((name) => [
  path.join(GOLDEN, "real", `${name}.masked.roff`),
  () => {
    const source = path.join(PAGES, `${name}.adoc`);
    const roff = convertFile(source);
    const digest = (content) => createHash("sha256").update(content).digest("hex");
    return `.\\" source ${digest(readFileSync(source))}\n.\\" output ${digest(roff)}\n${mask(roff)}`;
  },
]);

/** Hides the words, and keeps the requests, fonts and escapes. */
function mask(roff) {
  const kept = /^\.(?:SH|SS|TH)|^\..*|\\f(?:\(..|.)|\\\(..|\\\[.*?\]|\\./;
  return roff.replace(new RegExp(`(${kept.source})|[A-Za-z\\d]`, "gm"), (_, markup) => markup ?? "x");
}
