// Every document attribute in the references of Asciidoctor and AsciiDoc.py, and what becomes of it here.
// A row names its attribute as `-a` does. Where it matters, `old` is AsciiDoc.py's dialect and `html` an article.

const MAN = {};
const HTML = { html: true };
const OLD = { old: true };
const OLD_HTML = { old: true, html: true };
const BOOK = { html: true, above: ":doctype: book\n" };

const NUMBERED = "\n:sectnums:\n\n[[a]]\n== Loading\n\n=== Shelves\n\n<<a>>";
const APPENDIX = "[appendix#a]\n== Cones\n\n<<a>>";
const block = (delimiter) => `.Cups\n${delimiter}\n|a\n${delimiter}`;

/** The setting, a body, what the output has only with that setting, and where. With `lacks`, what it has only without. */
export const WORKS = [
  ["attribute-missing=drop", "a{gone}b", /ab/, MAN],
  ["attribute-undefined=drop", "a{set:x!}b", /ab/, MAN],
  ["compat-mode", "'a'", /\\fIa/, MAN],
  ["experimental", "btn:[OK]", /\[.*OK.*\]/, { ...HTML, lacks: true }],
  ["reproducible", "", /2020-01-02/, { lacks: true, defaultDate: "2020-01-02" }],
  ["skip-front-matter", "", /\.TH/, { above: "---\na: b\n---\n" }],
  ["appendix-caption=Annex", APPENDIX, /Annex A: Cones/, HTML],
  ["appendix-number=C", APPENDIX, /Appendix D: Cones/, HTML],
  ["appendix-refsig=Annex", `:xrefstyle: short\n${APPENDIX}`, />Annex A</, HTML],
  ["section-refsig=Part", `:xrefstyle: short${NUMBERED}`, />Part 1</, HTML],
  ["chapter-refsig=Book", `:xrefstyle: short${NUMBERED}`, />Book 1</, BOOK],
  ["xrefstyle=full", NUMBERED, /Section 1, \\\(lqLoading/, MAN],
  ["xrefstyle=short", `<<t>>\n\n[#t]\n${block("|===")}`, />Table 1</, HTML],
  ...["caution", "important", "note", "tip", "warning"].map((name) => [
    `${name}-caption=Mind`,
    `${name.toUpperCase()}: Hot.`,
    /Mind/,
    MAN,
  ]),
  ["example-caption=Case", block("===="), /Case 1\. Cups/, HTML],
  ["example-number=4", block("===="), /Example 5\. Cups/, HTML],
  ["figure-caption=Plate", ".Cups\nimage::a.png[]", /Plate 1\. Cups/, HTML],
  ["figure-number=4", ".Cups\nimage::a.png[]", /Figure 5\. Cups/, HTML],
  ["listing-caption=Code", block("----"), /Code 1\. Cups/, HTML],
  ["listing-number=4", `:listing-caption: Code\n${block("----")}`, /Code 5\. Cups/, HTML],
  ["table-caption=Chart", block("|==="), /Chart 1\./, MAN],
  ["table-number=4", block("|==="), /Table 5\./, MAN],
  ["lang=de", "", /lang="de"/, HTML],
  ["nolang", "", /lang="en"/, { ...HTML, lacks: true }],
  ["manname-title=NOM", "", /\.SH NOM/, MAN],
  ["toc", NUMBERED, /Table of Contents/, HTML],
  ["toc2", NUMBERED, /Table of Contents/, OLD_HTML],
  ["toc-title=Parts", NUMBERED, />Parts</, { ...HTML, with: { toc: "" } }],
  ["toclevels=1", NUMBERED, /href="#_shelves">1/, { ...HTML, with: { toc: "" }, lacks: true }],
  ["version-label=Issue", "", /Issue 2/, { ...HTML, with: { revnumber: "2" } }],
  ["author=Ada Potter", "", /AUTHOR\nAda Potter/, MAN],
  ["authors=Ada; Bo", "", /AUTHORS\nAda\n.PP\nBo/, MAN],
  ["email=a@b.org", "", /mailto:a@b.org/, { ...HTML, with: { author: "Ada" } }],
  ["doctitle=oven(8)", "", /\.TH \S+ 8/, MAN],
  ["title=Pots", "", /<title>Pots/, HTML],
  ["description=Pots", "", /content="Pots"/, HTML],
  ["keywords=Pots", "", /content="Pots"/, HTML],
  ["revdate=May", "", /\.TH KILN 1 May/, MAN],
  ["docdate=May", "", /\.TH KILN 1 May/, MAN],
  ["date=May", "", /\.TH KILN 1 May/, OLD],
  ["revnumber=2.4", "", /Version 2\.4/, HTML],
  ["revision=2.4", "", /\.TH .*2\.4/, OLD],
  ["revremark=Draft", "", /Draft/, HTML],
  ["idprefix=x", "== A b", /id="xa_b"/, HTML],
  ["idseparator=-", "== A b", /id="_a-b"/, HTML],
  ["ascii-ids", "== Çà", /id="_ca"/, OLD_HTML],
  ["sectids!", "== A b", /id="_a_b"/, { ...HTML, lacks: true }],
  ["leveloffset=1", "== Deep", /\.SS Deep/, { inBody: true }],
  ["sectnums", "== Loading", /1\. Loading/, HTML],
  ["numbered", "== Loading", /1\. Loading/, OLD_HTML],
  ["sectnumlevels=1", NUMBERED, /1\.1\. Shelves/, { ...HTML, lacks: true }],
  ["fragment", "==== Deep", /section-level/, { lacks: true }],
  ["data-uri", "image::a.png[]", /src="data:image\/png/, HTML],
  ["imagesdir=art", "image::a.png[]", /src="art\/a.png"/, HTML],
  ["hardbreaks-option", "a\nb", /a\n\.br/, MAN],
  ["hide-uri-scheme", "https://example.org", />example.org</, HTML],
  ["nofooter", "", /May/, { ...HTML, with: { revdate: "May" }, lacks: true }],
  ["footer-style=none", "", /May/, { ...OLD_HTML, with: { revdate: "May" }, lacks: true }],
  ["nofootnotes", "a footnote:[Hot.]", /Hot/, { lacks: true }],
  ["noheader", "", /<h1/, { ...HTML, lacks: true }],
  ["notitle", "", /<h1/, { ...HTML, lacks: true }],
  ["showtitle", "", /<h1/, { ...HTML, embedded: true }],
  ["outfilesuffix=.htm", "xref:a.adoc[]", /href="a.htm"/, HTML],
  ["relfileprefix=../", "xref:a.adoc[]", /href="..\/a.html"/, HTML],
  ["relfilesuffix=/", "xref:a.adoc[]", /href="a\/"/, HTML],
  ["table-frame=none", block("|==="), /frame-none/, HTML],
  ["table-grid=none", block("|==="), /grid-none/, HTML],
  ["tabsize=2", "----\na\tb\n----", /a b/, MAN],
  ["source-indent=2", "[source]\n----\na\n----", /^(?:\\&)? {2}a/m, MAN],
  ["source-language=c", "[source]\n----\na\n----", /language-c/, HTML],
  ["stylesheet=a.css", "", /<style>\nText of a.css/, HTML],
  ["stylesdir=css", "", /Text of css\/a.css/, { ...HTML, with: { stylesheet: "a.css" } }],
  ["linkcss", "", /href="a.css"/, { ...HTML, with: { stylesheet: "a.css" } }],
  ["mantitle=oven", "{mantitle}", /oven/, MAN],
  ["manvolnum=8", "{manvolnum}", /^8$/m, MAN],
  ["manname=oven", "", /^oven \\- bake/m, { with: { manpurpose: "bake" } }],
  ["manpurpose=bake", "", /^kiln \\- bake/m, MAN],
  ["mansource=Kit", "", /\.TH .* Kit/, MAN],
  ["manmanual=Pots", "", /\.TH .* Pots/, MAN],
  ["manversion=2.4", "", /\.TH .*2\.4/, OLD],
  ["max-include-depth=0", "include::a.adoc[]", /Text of a/, { lacks: true }],
  ["conf-files=a.conf", "{glaze}", /celadon/, OLD],
];

/** What a page can ask about itself: the name, and its value. */
export const PROVIDED = [
  ["backend", "manpage", MAN],
  ["backend-html5", "", HTML],
  ["basebackend", "docbook", OLD],
  ["basebackend-html", "", OLD_HTML],
  ["docbook45-manpage", "", OLD],
  ["doctype", "article", HTML],
  ["doctype-manpage", "", MAN],
  ["filetype", "html", HTML],
  ["filetype-man", "", MAN],
  ["htmlsyntax", "html", HTML],
  ["embedded", "", { embedded: true }],
  ["asciidoc-version", "10.2.0", OLD],
  ...["doc", "local"].flatMap((prefix) =>
    Object.entries({ date: "2020-01-02", datetime: "2020-01-02", year: "2020", time: "" }).map(([name, value]) => [
      prefix + name,
      value,
      { defaultDate: "2020-01-02" },
    ]),
  ),
  ...Object.entries({ firstname: "Ada", middlename: "B", lastname: "Potter", authorinitials: "ABP", authored: "" }).map(
    ([name, value]) => [name, value, { with: { author: "Ada B Potter" } }],
  ),
];

/** Those that only the command line knows, for `kiln.adoc` in the folder DIR. */
export const PROVIDED_BY_PROGRAM = {
  docdir: "DIR",
  docfile: "DIR/kiln.adoc",
  indir: "DIR",
  infile: "DIR/kiln.adoc",
  docfilesuffix: ".adoc",
  docname: "kiln",
  "safe-mode-level": "0",
  "safe-mode-name": "unsafe",
  "safe-mode-unsafe": "",
};

/** The setting, a body, the rule of its warning, and where. */
export const WARNS = [
  ...["docinfo=shared", "docinfo1", "docinfo2", "footnote-number=2", "max-attribute-value-size=9"].map((setting) => [
    setting,
    "",
    "ignored-attribute",
    HTML,
  ]),
  ...["chapter-number=2", "chapter-signifier=Chapter", "part-signifier=Part", "partnums", "preface-title=First"].map(
    (setting) => [setting, "", "ignored-attribute", BOOK],
  ),
  ...["docinfo", "showcomments", "sgml", "plaintext", "no-inline-literal", "asciidoc7compatible", "deprecated-quotes"]
    .concat("future-compat", "attributeentry-subs=quotes")
    .map((setting) => [setting, "", "ignored-attribute", OLD]),
  ["noheader", "", "ignored-attribute", MAN],
  ["lang=de", "NOTE: Hot.", "ignored-attribute", OLD],
  ["lang=de", block("|==="), "ignored-attribute", OLD_HTML],
];

/** These need no setting of their own for a warning: the name, a body that depends on it, and the rule. */
export const WARNS_ON_USE = [
  ["allow-uri-read", "include::https://example.org/a.adoc[]", "include"],
  ["encoding", Buffer.from("Caf\xe9", "latin1"), "encoding"],
  ...["user-home", "user-dir", "outdir", "outfile", "python", "asciidoc-args", "asciidoc-confdir", "asciidoc-dir"]
    .concat("asciidoc-file", "backend-confdir", "front-matter", "blockname", "listindex")
    .map((name) => [name, `{${name}}`, "undefined-attribute"]),
];

/** They change only looks, or the frame round the text, in the old tool too. */
export const NO_WORDS = {
  asciidoctor: `app-name=A copyright=A orgname=A last-update-label=A untitled-label=A part-refsig=A title-separator=-
    sectanchors sectlinks asset-uri-scheme=http cache-uri docinfodir=a docinfosubs=none eqnums media=print pagewidth=300
    show-link-uri stem=latexmath table-stripes=all webfonts! iconfont-cdn=a iconfont-name=a iconfont-remote! iconsdir=a
    icontype=svg coderay-css=style coderay-linenums-mode=inline coderay-unavailable highlightjsdir=a highlightjs-theme=a
    prettifydir=a prettify-theme=a prewrap! pygments-css=style pygments-linenums-mode=inline pygments-style=a
    pygments-unavailable rouge-css=style rouge-linenums-mode=inline rouge-style=a rouge-unavailable
    source-highlighter=highlight.js source-linenums-option copycss! css-signature=a max-width=50em toc-class=a
    man-linkstyle=red`.split(/\s+/),
  asciidoc: `badges css-signature=a disable-javascript hr=x iconsdir=a max-width=50em quirks scriptsdir=a theme=flask
    toc-placement=manual pagewidth=300 asciimath latexmath mathjax legacy-compat`.split(/\s+/),
};

/** In the old tools it puts pictures in place of some words. Here the words stay. */
export const KEEPS_WORDS = ["icons=font", "icons"];
