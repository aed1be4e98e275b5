// The anchors, links and contents that the author did not write.
import assert from "node:assert/strict";
import { test } from "node:test";
import { convertToHtml } from "asciiman";
import { page } from "../support/run.js";

const bodyOf = (source, options) => convertToHtml(source, options).html.replace(/^.*<\/head>/s, "");
const idsOf = (body) => Array.from(bodyOf(page(body)).matchAll(/<(?:dt|a) id="([^"]*)"/g), ([, id]) => id).join(" ");

/** The last paragraph, with each link as `{text address}`. */
function linksIn(body, options, names = "tool") {
  const [, html] = [...bodyOf(page(body, names), options).matchAll(/<(?:p|pre)\b[^>]*>(.*?)<\/(?:p|pre)>/gs)].at(-1);
  return html.replace(/<a href="([^"]*)"[^>]*>(.*?)<\/a>/g, "{$2 $1}").replace(/<[^>]*>/g, "");
}

for (const [term, ids] of [
  ["*-s*, *--soak*=_N_", "--soak -s"],
  ["*--soak* or *--soak-long*", "--soak-long --soak"],
  ["-h --help", "--help -h"],
  ["-a/--all, -?", "--all -a -question"],
  ["--[no-]vent", "--vent --no-vent"],
  ["--stat[=<width>] (see -p)", "--stat"],
  ["*kiln.maxHeat*", "kiln.maxHeat"],
  ["branch.<name>.remote = URL", "branch.name.remote"],
  ["`$TMPDIR`, `TMP`", "TMPDIR TMP"],
  ["*server* _host_ [_option_]", "server"],
  ["bare repository", "bare-repository"],
  ["温度", "温度"],
  ["%%", "term"],
  ["-<n>", "n"],
  ["header", "header.2"],
  ["[[heat]]*limit*", "heat"],
  ["[[heat]]--limit", "--limit heat"],
  ["heat:: a\nheat", "heat heat.2"],
]) {
  test(`the term ${JSON.stringify(term)} has the ids ${ids}`, () => assert.equal(idsOf(`${term}:: Text.`), ids));
}

test("a term takes no id that the author gives, even further down", () => {
  for (const own of ["[[heat]]\n== Heat", "* _a [[heat]]_", "|===\n|[[heat]]a\n|===", '++++\n<p id="heat">\n++++'])
    assert.match(idsOf(`heat:: a\n\n//\n\n${own}`), /^heat\.2/);
});

const OPTIONS = "-s:: a\n--soak:: b\n--[no-]vent:: c\n\n== NOTES\n\n";
for (const [text, linked] of [
  ["*--soak*=1, `-s` and --no-vent.", "{--soak #--soak}=1, {-s #-s} and {--no-vent #--no-vent}."],
  ["--soak-long, café-s, --x=-s, --soak.x", "--soak-long, café-s, --x=-s, --soak.x"],
  ["`ls -s`, *ls* *-s*, *ls* -s or -s", "ls -s, ls -s, ls -s or {-s #-s}"],
  ["man:ls[1] *-s*", "ls(1) -s"],
  ["`kiln fire -s` or *-s* _n_ *--soak*", "kiln fire {-s #-s} or {-s #-s} n {--soak #--soak}"],
  ["https://a.b[use --soak]", "{use --soak https://a.b}"],
  [" kiln --soak", "kiln --soak"],
  ["--dry:: Unlike --soak, --dry is.", "Unlike {--soak #--soak}, --dry is."],
  ["-s:: Again.\n\nSo -s.", "So {-s #-s.2}."],
]) {
  test(`the options in ${JSON.stringify(text)}`, () => assert.equal(linksIn(OPTIONS + text, {}, "kiln-fire"), linked));
}

test("a reference to a page links in any font, but not in code", () => {
  const options = { linkToPage: (name, section) => (name === "a-b" && section === "1" ? "x.html" : undefined) };
  const link = "{a-b(1) x.html}";
  assert.equal(linksIn("(a-b(1), *a-b*(1), _see a-b(1)_)", options), `(${link}, ${link}, see ${link})`);
  for (const text of ["ca-b(1) c/a-b(1) a-b(5)", " a-b(1);"]) assert.equal(linksIn(text, options), text.trim());
});

test("man-url links the pages outside the manual", () => {
  const attributes = { "man-url": "https://m.org/%S/%N" };
  const linkToPage = (name) => (name === "own" ? "own.html" : undefined);
  assert.equal(
    linksIn("g++(1) man:ls[] own(5) tool(1) exit(0) O(1) sleep(10)", { attributes, linkToPage }),
    "{g++(1) https://m.org/1/g%2B%2B} {ls https://m.org/1/ls} {own(5) own.html} tool(1) exit(0) O(1) sleep(10)",
  );
  assert.equal(linksIn("ls(1)", { attributes: { "man-url": "javascript:%N" }, safe: true }), "ls(1)");
});

test("a long page has folded contents, unless it refuses them or is embedded", () => {
  const [many, tall] = [page("== Part\n\nText.\n\n".repeat(10)), page(`${"Some text.\n\n".repeat(200)}== END`)];
  for (const source of [many, tall]) assert.match(bodyOf(source), /<nav.*<details>.*href="#_description"/s);
  for (const html of [
    bodyOf(page("== END")),
    bodyOf(many, { attributes: { toc: null } }),
    bodyOf(many.replace("\n", "\n:toc!:\n")),
    bodyOf(many, { embedded: true }),
  ])
    assert.doesNotMatch(html, /<nav/);
  // Only our stylesheet unfolds them.
  assert.doesNotMatch(bodyOf(many, { attributes: { toc: "", stylesheet: null } }), /<details/);
});

test("an address holds no space", () => {
  assert.equal(linksIn("<<No Such,a>> link:++a b.html++[b]"), "{a #No%20Such} {b a%20b.html}");
});

test("a page too long to be read ahead as a whole still has single ids and its links", () => {
  const html = bodyOf(page(`--soak:: a\n\n${"== Part\n\nText.\n\n".repeat(6000)}--vent:: See --soak.\n--soak:: b`));
  assert.match(html, /See <a href="#--soak\.2".*<dt id="--soak\.2"/s);
  assert.equal(html.match(/<p>Text/g).length, 6000);
});
