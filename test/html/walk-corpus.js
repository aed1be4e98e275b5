// Builds manuals of the corpus with --index, and walks each in chromium.
// Usage: node test/html/walk-corpus.js CORPUS PROJECT...
import { mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { openBrowser } from "../support/browser.js";
import { asciiman } from "../support/run.js";
import { walk } from "../support/walk.js";

const [corpus, ...names] = process.argv.slice(2);
if (names.length === 0) throw new Error("usage: walk-corpus.js CORPUS PROJECT...");
const projects = JSON.parse(readFileSync(path.join(corpus, "manifest.json"), "utf8"));
const folder = realpathSync(mkdtempSync(path.join(tmpdir(), "asciiman-walk-")));
const browser = await openBrowser(path.join(folder, "profile"));
try {
  for (const name of names) {
    const { attributes, baseDir, pages } = projects.find((project) => project.name === name);
    const site = path.join(folder, name);
    const flags = [...attributes.map((attribute) => `-a${attribute}`), ...(baseDir ? ["-B", baseDir] : [])];
    const built = asciiman(["-q", "-bhtml5", "--index", "-D", site, ...flags, ...pages], {
      cwd: path.join(corpus, name),
    });
    if (built.status !== 0) throw new Error(built.stderr);

    const { files, linkCount, faults, deadOfAuthor } = await walk(browser, path.join(site, "index.html"));
    const missed = readdirSync(site).filter((file) => file.endsWith(".html") && !files.includes(path.join(site, file)));
    for (const fault of [...faults, ...missed.map((file) => `no link leads to ${file}`)]) console.log(fault);
    console.log(
      `${name}: ${files.length} of ${pages.length + 2} pages reached, ${linkCount} links, ${faults.length} faults, ` +
        `${deadOfAuthor.length} dead links of the authors' own`,
    );
    if (faults.length > 0 || files.length !== pages.length + 2) process.exitCode = 1;
  }
} finally {
  await browser.close();
  rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
}
