// What a browser makes of the web pages.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { test } from "node:test";
import { openBrowser } from "../support/browser.js";
import { PAGES, ROOT } from "../support/paths.js";
import { folderWith, needs, page } from "../support/run.js";
import { walk } from "../support/walk.js";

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

const LOOKS = `[.text-center]
[.centred]#Middle#

-s, --soak:: Hold.
+
----
${"0".repeat(80)}
----

//

[horizontal]
Unit:: [.value]#kelvin#

https://example.org/a[Named] and https://example.org/b image:plan.svg[]

== SYNOPSIS

*tool* one

*tool* two

${"== PART\n\nText.\n\n".repeat(12)}`;

function legibility() {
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
  };
}

function looks() {
  const [one, all] = [
    (selector) => document.querySelector(selector),
    (selector) => document.querySelectorAll(selector),
  ];
  const box = (selector) => one(selector).getBoundingClientRect();
  const [first, second] = Array.from(all(".synopsis p"), (form) => form.getBoundingClientRect());
  const middleOf = ({ left, right }) => Math.round((left + right) / 2);
  location.hash = "-s";
  one("dt .anchor").focus();
  return {
    showsContents: one("#toc a").checkVisibility(),
    contentsAreBeside: box("#toc").width > 0 && box("#toc").right <= box("main").left,
    nameIsOnScreen: box("main p").bottom + scrollY < 400,
    fitsEightyColumns: one("pre").scrollWidth <= one("pre").clientWidth,
    listingTakesFocus: one("pre").tabIndex === 0,
    valueIsBesideTerm: box(".value").top < box(".hdlist dt").top + 12,
    synopsisIsOneBox: second.top <= first.bottom - 6,
    isCentred: Math.abs(middleOf(box(".centred")) - middleOf(box("main .paragraph"))) < 2,
    marksTarget: getComputedStyle(one("dt")).backgroundColor !== "rgba(0, 0, 0, 0)",
    showsMark: document.activeElement === one("dt .anchor") && getComputedStyle(document.activeElement).opacity === "1",
    ground: getComputedStyle(one("img")).backgroundColor,
    addresses: Array.from(all('[href^="https"]'), (link) => getComputedStyle(link, "::after").content).join(),
  };
}

test("in a browser", { ...needs("chromium"), timeout: 200_000 }, async (t) => {
  const plan = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>';
  const folder = folderWith(t, { "wide.adoc": page(WIDE, long), "looks.adoc": page(LOOKS), "plan.svg": plan });
  const real = existsSync(PAGES) ? [`${PAGES}/*.adoc`] : [];
  const sources = ["wide.adoc", `${ROOT}/README.adoc`, `${ROOT}/docs/*.adoc`, `${ROOT}/golden/tour.adoc`, ...real];
  assert.equal(folder.asciiman("-bhtml5", "-Dout", "--index", ...sources).status, 0);
  assert.equal(folder.asciiman("-bhtml5", "looks.adoc").status, 0);
  const files = folder.list("out").map((name) => folder.path(`out/${name}`));

  const browser = await openBrowser(folder.path("profile"));
  try {
    const assertLegible = async (file) => {
      for (const [width, scheme] of [
        [360, "dark"],
        [1100, "light"],
      ]) {
        const { overflow, contrast } = await browser.look(width, scheme, legibility);
        assert.deepEqual({ file, width, overflow }, { file, width, overflow: 0 });
        assert.ok(contrast >= 4.5, `${file} has a contrast of ${contrast} when ${scheme}`);
      }
    };
    await t.test(
      "a manual loads nothing, fits, is legible, and its links reach every page from the index",
      async () => {
        const {
          files: reached,
          faults,
          deadOfAuthor,
        } = await walk(browser, folder.path("out/index.html"), assertLegible);
        assert.deepEqual([reached.sort(), faults, deadOfAuthor], [files, [], []]);
      },
    );

    const holds = async (width, scheme, expected) => {
      const found = await browser.visit(folder.path("looks.html"), width, scheme, looks);
      assert.deepEqual(found, { ...found, ...expected });
    };
    const everywhere = {
      nameIsOnScreen: true,
      listingTakesFocus: true,
      synopsisIsOneBox: true,
      isCentred: true,
      marksTarget: true,
      showsMark: true,
      addresses: "none,none",
    };
    await t.test("a desk has room for the contents, eighty columns and a list side by side", () =>
      holds(1100, "light", {
        ...everywhere,
        showsContents: true,
        contentsAreBeside: true,
        fitsEightyColumns: true,
        valueIsBesideTerm: true,
      }),
    );
    await t.test("a phone folds the contents, and in the dark a drawing has a white ground", () =>
      holds(360, "dark", { ...everywhere, showsContents: false, ground: "rgb(255, 255, 255)" }),
    );
    await t.test("in print, a link with text shows its address", () =>
      holds(800, "print", { showsContents: false, addresses: '" (https://example.org/a)",none' }),
    );
  } finally {
    await browser.close();
  }
});
