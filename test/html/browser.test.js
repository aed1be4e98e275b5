// What a browser makes of the web pages.
import assert from "node:assert/strict";
import { existsSync, readdirSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { openBrowser } from "../support/browser.js";
import { PAGES, ROOT } from "../support/paths.js";
import { folderWith, needs, page } from "../support/run.js";

const long = "long".repeat(40);
const WIDE = `*--${long}*:: ${long} https://example.org/${long} \`${long}\` man:asciiman[1] <<_name>>footnote:[Note.]

[verse]
${long}
     ${long}

[cols=3]
|===
|${long} |b |${long}
|===

 ${long}

=== ${long}`;

function inspect() {
  const lightness = (colour) => {
    const [r, g, b] = colour.match(/[\d.]+/g).map((value) => (value / 255) ** 2.2);
    return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05;
  };
  const behind = (element) => {
    const { backgroundColor } = getComputedStyle(element);
    return backgroundColor === "rgba(0, 0, 0, 0)" ? behind(element.parentElement) : backgroundColor;
  };
  const contrastOf = (element) => {
    const ratio = lightness(getComputedStyle(element).color) / lightness(behind(element));
    return Math.max(ratio, 1 / ratio);
  };
  const { scrollWidth, clientWidth } = document.documentElement;
  return {
    overflow: scrollWidth - clientWidth,
    contrast: Math.min(...Array.from(document.querySelectorAll("body *"), contrastOf)),
    ids: Array.from(document.querySelectorAll("[id]"), ({ id }) => id),
    links: Array.from(document.links, ({ href }) => href).filter((href) => href.startsWith("file:")),
  };
}

test("a manual loads nothing, fits a phone, is legible, and its links arrive", {
  ...needs("chromium"),
  timeout: 200_000,
}, async (t) => {
  const folder = folderWith(t, { "wide.adoc": page(WIDE, long) });
  const real = existsSync(PAGES) ? [`${PAGES}/*.adoc`] : [];
  const sources = ["wide.adoc", `${ROOT}/docs/*.1.adoc`, `${ROOT}/golden/tour.adoc`, ...real];
  assert.equal(folder.asciiman("-bhtml5", "-Dout", "-atoc=left", "-asectanchors", ...sources).status, 0);

  const browser = await openBrowser(folder.path("profile"));
  const seen = new Map();
  try {
    for (const file of readdirSync(folder.path("out")).map((name) => folder.path(`out/${name}`))) {
      for (const [width, scheme] of [
        [360, "dark"],
        [1100, "light"],
      ]) {
        const { overflow, requests, contrast, ...found } = await browser.visit(file, width, scheme, inspect);
        assert.deepEqual({ file, width, overflow, requests }, { file, width, overflow: 0, requests: [] });
        assert.ok(contrast >= 4.5, `${file} has a contrast of ${contrast} when ${scheme}`);
        seen.set(file, found);
      }
    }
  } finally {
    await browser.close();
  }
  const links = [...seen.values()].flatMap((found) => found.links).map((href) => new URL(href));
  assert.ok(links.some(({ pathname, hash }) => path.basename(pathname) === "asciiman.1.html" && !hash));
  for (const link of links) {
    const target = seen.get(fileURLToPath(link));
    assert.ok(target && (!link.hash || target.ids.includes(decodeURIComponent(link.hash.slice(1)))), link.href);
  }
});
