// What only a web page shows of the parser's work.
import assert from "node:assert/strict";
import { test } from "node:test";
import { convertToHtml } from "asciiman";

const OLD = { dialect: "asciidoc-py" };
const conf = (content) => ({ confFiles: [{ file: "site.conf", content }] });

/** The title, the source, what the page must hold, the options, and what stands above the title. */
const CASES = [
  ["a figure's title in its macro", 'image::a.png[A,title="Cups"]', /Figure 1\. Cups/],
  ["a figure's id in its macro", "image::a.png[id=cups,title=Cups]\n\n<<cups>>", /href="#cups">Cups/],
  ["a figure's description above its macro", '[alt="Two cups"]\nimage::a.png[]', /alt="Two cups"/],
  ["a figure's place", "image::a.png[align=center,float=right]", /class="imageblock text-center right"/],
  ["a film by its id", "video::abc[youtube]", /href="https:\/\/www.youtube.com\/watch\?v=abc"/],
  ["no-break spaces in a cell", "|===\n| \u00a0\u00a0a\n|===", />\u00a0\u00a0a/],
  ["no-break spaces in an item", "* \u00a0a +\n \u00a0b\n\nt:: \u00a0c", /\u00a0a.*\u00a0b.*\u00a0c/s],
  ["markup in a passed value", ":n: pass:[<br>]\n:m: {n}{n}\n\na{n}b{m}c", /a<br>b<br><br>c/],
  ["markup in a conf's value", "a{n}b", /a<b>x<\/b>b/, conf("[attributes]\nn=<b>x</b>")],
  ["no markup in a caller's value", "{n}", /&lt;b&gt;/, { attributes: { n: "<b>" } }],
  ["an address in a passed value", ":n: pass:[A <a@b.org>]\n\n{n}", /href="mailto:a@b.org"/],
  ["no markup in a plain value", ":n: <br>\n:m: pass:c[<br>]\n\n{n}{m}", /&lt;br&gt;&lt;br&gt;/],
  [
    "no markup in safe mode",
    ":n: pass:[<br>]\n\n{n}{m}",
    /&lt;br&gt;&lt;b&gt;/,
    { safe: true, attributes: { m: "<b>" } },
  ],
  ["a title before its anchor", "== Cooling [[cool]]\n\n<<Cooling,this>>", /href="#cool">this/],
  ["appendices", ":sectnums:\n\n== A\n\n[appendix]\n== B\n\n=== C\n\n== D", /1\. A.*Appendix A: B.*A\.1\. C.*2\. D/s],
  ["an appendix without its word", ":appendix-caption!:\n\n[appendix]\n== B", />A\. B/],
  ["a link's id", "https://example.org[site,id=home]\n\n<<home,back>>", /id="home".*>site<.*href="#home"/s],
  ["a passed element in a title", "== A", />Parts</, { attributes: { toc: "" } }, ":toc-title: pass:[<b>Parts</b>]\n"],
  [
    "an anchor above the title",
    "<<top>>",
    /id="top".*href="#top">Book/s,
    { attributes: { showtitle: "" } },
    "[[top]]\n",
  ],
  ["a numbered source", "<<1>>\n\n- [[[1]]] Clay.", /href="#1">\[1\].*id="1"><\/a>\[1\] Clay/s, OLD],
  ["unfloat", "a\n\nunfloat::[]\n\nb", /^(?!.*unfloat)/s, OLD],
  ["old ids", "== A/b\n\n== A b\n\n== Çà 1.2", /id="_a_b".*id="_a_b_2".*id="_çà_1_2"/s, OLD],
  ["old ids with markup", "== The `x` isn't <y>", /id="_the_code_x_code_isn_8217_t_lt_y_gt"/, OLD],
  ["old ids with an anchor", "== [[x]]Y", /id="_a_id_x_a_y"/, OLD],
  ["old ids in ASCII", ":ascii-ids:\n\n== Çà", /id="_ca"/, OLD],
  ["DocBook in a tag", "%a%", /<em>\(a\)<\/em>/, conf("[quotes]\n%|%=#s\n[tags]\ns=<emphasis>(|)</emphasis>")],
];

for (const [title, body, expected, options, above = ""] of CASES) {
  test(title, () => {
    const { html, diagnostics } = convertToHtml(`${above}= Book\n\n${body}\n`, { embedded: true, ...options });
    assert.deepEqual(diagnostics, []);
    assert.match(html, expected);
  });
}

test("a version that refers to nothing is left out, with a warning", () => {
  const source = "= kiln(8)\n:man source: Kit\n:man version: {release}\n\n== NAME\n\nkiln - fire\n";
  const { html, diagnostics } = convertToHtml(source, OLD);
  assert.match(html, />Kit</);
  assert.deepEqual(
    diagnostics.map(({ rule, line }) => [rule, line]),
    [["undefined-attribute", 3]],
  );
});

test("a long caption cannot multiply without bound", () => {
  const long = "x".repeat(20_000);
  for (const source of [
    `:appendix-caption: ${long}\n\n${"[appendix]\n== A\n\n".repeat(500)}`,
    `:example-caption: ${long}\n\n${".A\n====\n====\n\n".repeat(500)}`,
    `:xrefstyle: short\n\n[#a,caption=${long}]\n.A\n====\n====\n\n${"<<a>> ".repeat(500)}`,
  ])
    assert.equal(convertToHtml(`= Book\n\n${source}`).diagnostics[0]?.rule, "limit");
});
