/** It holds no sign that XHTML would read as markup, and names only fonts that the system has. */
export const STYLESHEET: string = `
:root { color-scheme: light dark; --text: #22262b; --strong: #0b0d10; --soft: #58606a; --page: #fefdfb; --panel: #f4f2ed; --line: #dbd8d0; --link: #0b57b0; --accent: #9a3412; --found: #fdf0c2; --mono: ui-monospace, "SF Mono", Menlo, Consolas, "DejaVu Sans Mono", monospace }
@media screen and (prefers-color-scheme: dark) { :root { --text: #d3d7dc; --strong: #f3f5f7; --soft: #9ba4ae; --page: #16191d; --panel: #20242a; --line: #383e46; --link: #86b9ff; --accent: #f2ab7c; --found: #433a17 } }
* { box-sizing: border-box }
html { -webkit-text-size-adjust: 100%; text-size-adjust: 100% }
body { max-width: 53rem; margin: 0 auto; padding: 0 1.25rem; background: var(--page); color: var(--text); font: 1rem/1.6 system-ui, -apple-system, "Segoe UI", Roboto, "Liberation Sans", sans-serif; overflow-wrap: break-word }
header { padding: 2.5rem 0 1rem; border-bottom: 2px solid var(--strong) }
header, .details { display: flex; flex-wrap: wrap; align-items: baseline; justify-content: space-between; gap: .25rem 1.5rem }
footer { margin-top: 3rem; padding: 1rem 0 2.5rem; border-top: 1px solid var(--line) }
main:last-child { padding-bottom: 3rem }
.details, .attribution, #footnotes { color: var(--soft); font-size: .9rem }
h1, h2, h3, h4, h5, h6 { position: relative; margin: 1.8em 0 .6em; color: var(--strong); font-size: 1rem; line-height: 1.25; break-after: avoid }
h1 { min-width: 0; margin: 0; font-size: clamp(1.5rem, 6vw, 2rem); letter-spacing: -.01em }
h2 { margin-top: 2.4rem; color: var(--accent); font-size: 1.4rem }
h3 { font-size: 1.15rem }
h5, h6 { color: var(--soft) }
.manpage h2 { font-size: 1.05rem; letter-spacing: .06em; text-transform: uppercase }
.manpage h2 :is(code, .nobreak) { text-transform: none }
.manpage h3 { font-size: 1.1rem }
p, pre, dl, ul, ol, blockquote { margin: 0 }
p { max-width: 46rem }
.paragraph, .dlist, .hdlist, .ulist, .olist, .colist, .listingblock, .literalblock, .verseblock, .quoteblock, .imageblock, .admonitionblock, .exampleblock, .sidebarblock, .scroll { margin: .8rem 0 }
a { color: var(--link); text-decoration-thickness: 1px; text-underline-offset: .15em }
strong, b, dt { color: var(--strong); font-weight: 600 }
a[href^="#-"]:not(.anchor) { color: inherit; text-decoration-style: dotted; text-decoration-color: var(--link); text-underline-offset: .25em }
a[href^="#-"]:hover, nav a:hover, .manual-index a:hover { text-decoration: underline }
:focus-visible { outline: 2px solid var(--link); outline-offset: 1px }
a:not([href^="#-"]) :is(strong, code), h2 strong, h2 code { color: inherit }
code, pre, kbd { font-family: var(--mono); font-size: .875em }
code { color: var(--strong) }
pre code { color: inherit; font-size: 1em }
pre { padding: .7rem .9rem; border-radius: 6px; background: var(--panel); line-height: 1.5; overflow-x: auto }
kbd, .button { padding: 0 .35em; border: 1px solid var(--line); border-radius: 4px; background: var(--panel) }
mark, dt:target, dt:has(:target), li:target, .footnote:target { background: var(--found); color: var(--strong) }
sup, sub { line-height: 0 }
img { max-width: 100%; height: auto }
hr { margin: 2rem 0; border: 0; border-top: 1px solid var(--line) }
.nobreak, .nowrap { white-space: nowrap }
.text-left, .text-left .title { text-align: left }
.text-center, .text-center .title { text-align: center }
.text-right, .text-right .title { text-align: right }
.text-justify { text-align: justify }
.text-center p, .text-right p { max-width: none }
.imageblock.left, img.left { float: left; margin: .3rem 1rem .6rem 0 }
.imageblock.right, img.right { float: right; margin: .3rem 0 .6rem 1rem }
table.center { margin-inline: auto }
table.right { margin-left: auto }
h2, h3, footer, .unfloat { clear: both }
.underline { text-decoration: underline }
.line-through { text-decoration: line-through }
.title { margin-bottom: .3rem; color: var(--strong); font-weight: 600; text-align: left; break-after: avoid }
.line { display: inline-block; width: 100%; padding-left: 4ch; text-indent: -4ch; vertical-align: top }
.indented { display: inline-flex; width: 100%; vertical-align: top }
.indented span { min-width: 0 }
.indent { flex: none; max-width: 50%; white-space: pre; overflow: hidden }
.verseblock pre { white-space: pre-wrap }
.synopsis .paragraph p, .paragraph.synopsis p { max-width: none; padding: .7rem .9rem; border-radius: 6px; background: var(--panel) }
.synopsis :is(.paragraph, .verseblock) + :is(.paragraph, .verseblock), .paragraph.synopsis + .paragraph.synopsis { margin-top: -1.4rem }
.synopsis .title { margin-top: 2.2rem }
.synopsis :first-child > .title { margin-top: 0 }
.synopsis :is(p, pre) { position: relative }
dt { position: relative; break-after: avoid }
dt:has(strong) { font-weight: 400 }
dd + dt { margin-top: 1rem }
dd { margin: .15rem 0 0 min(2rem, 4.5vw) }
.manual-index a { display: inline-block; max-width: calc(100% - .6rem); text-decoration: none }
.manual-index dd a { margin-right: .6rem }
.manual-index dd p { max-width: none }
.manual-index dd + dt { margin-top: .6rem }
.manual-index dd { margin-top: 0 }
ul, ol { padding-left: 1.6rem }
li + li { margin-top: .35rem }
li::marker { color: var(--soft) }
ul.none { padding-left: 0; list-style: none }
li.checked { list-style: "\\2611  " }
li.unchecked { list-style: "\\2610  " }
ol.decimal { list-style: decimal-leading-zero }
ol.lowergreek { list-style: lower-greek }
.conum { color: var(--accent); user-select: none }
.anchor { position: absolute; left: -1.25rem; width: 1.25rem; padding-left: .25rem; color: var(--soft); font-size: min(1em, 1rem); font-weight: 400; line-height: 1lh; text-decoration: none; opacity: 0 }
.anchor::before { content: "#" }
:hover > .anchor, :target > .anchor, .anchor:focus { opacity: 1 }
@media (hover: none) { .anchor { opacity: .45 } }
[id] { scroll-margin-top: 1rem }
.admonitionblock, .quoteblock, .exampleblock, .sidebarblock { padding-left: 1rem; border-left: 3px solid var(--line) }
.admonitionblock { border-color: var(--link) }
.icon { margin-bottom: -.6rem; color: var(--link); font-size: .8rem; font-weight: 600; letter-spacing: .06em; text-transform: uppercase }
.icon + .content .title:first-child { margin-top: .8rem }
.warning, .caution, .important { --link: var(--accent) }
.scroll { overflow-x: auto }
table { border-collapse: collapse; font-size: .95em; line-height: 1.45 }
th, td { padding: .4rem .7rem; text-align: left; vertical-align: top }
th { background: var(--panel); color: var(--strong); font-weight: 600 }
.frame-all, .frame-ends, .grid-all tr + tr, .grid-rows tr + tr, .grid-all thead, .grid-rows thead { border-block: 1px solid var(--line) }
.frame-all, .frame-sides { border-inline: 1px solid var(--line) }
.grid-all tr .tableblock + .tableblock, .grid-cols tr .tableblock + .tableblock { border-left: 1px solid var(--line) }
td pre { padding: 0; background: none }
.halign-center { text-align: center }
.halign-right { text-align: right }
.valign-middle { vertical-align: middle }
.valign-bottom { vertical-align: bottom }
#footnotes { margin-top: 2rem; padding-top: 1rem; border-top: 1px solid var(--line) }
nav { font-size: .9rem; line-height: 1.35 }
nav a { display: inline-block; padding: .2rem 0; text-decoration: none }
nav ul { padding-left: 0; list-style: none }
nav ul ul { padding-left: .9rem }
nav li + li { margin-top: 0 }
.manpage .sectlevel1 > li > a { font-size: .85rem; letter-spacing: .02em; text-transform: uppercase }
.manpage .sectlevel1 :is(code, .nobreak) { text-transform: none }
#toc ul ul:has(a[href^="#letter-"]) { display: flex; flex-wrap: wrap }
#toc a[href^="#letter-"] { min-width: 1.9rem; white-space: nowrap }
#toc { margin-top: 1rem }
#toctitle { padding: .3rem 0; color: var(--soft); font-weight: 600 }
summary { cursor: pointer }
nav.manual { display: flex; gap: 1.25rem; padding-top: .9rem }
nav.manual + header { padding-top: .6rem }
@media screen and (prefers-color-scheme: dark) { img { background: #fff } }
@media (max-width: 36rem) { .synopsis .indent { max-width: 4ch } header { padding-top: 1.5rem } }
@media (min-width: 36rem) {
  .hdlist > dl { display: grid; grid-template-columns: fit-content(40%) minmax(0, 1fr); gap: .5rem 1.5rem; align-items: baseline }
  .hdlist > dl > dt { grid-column: 1; min-width: 0; margin: 0 }
  .hdlist > dl > dd { grid-column: 2; margin: 0 }
  .hdlist > dl > dd > :first-child { margin-top: 0 }
  .hdlist.manual-index > dl { grid-template-columns: 36% minmax(0, 1fr); gap: 0; align-items: stretch }
  .manual-index > dl > * { padding: .25rem 1rem .25rem 0; border-top: 1px solid var(--panel) }
}
@media (min-width: 48rem) { .manpage .sectionbody { margin-left: 1.75rem } }
@media screen and (min-width: 68rem) {
  body:has(> nav) { margin-left: max(15rem, 50% - 26.5rem) }
  body.toc-right:has(> nav) { margin: 0 max(15rem, 50% - 26.5rem) 0 auto }
  body > nav { position: fixed; width: 13rem; margin-left: -15rem }
  .toc-right > nav { margin-left: 52rem }
  body > #toc { top: 0; bottom: 0; margin-top: 2.9rem; padding: 0 .25rem 2rem; overflow-y: auto; scrollbar-width: thin }
  nav.manual { top: 0; padding: 3rem .25rem .8rem; border-bottom: 1px solid var(--line) }
  nav.manual ~ #toc { top: 3.3rem }
  nav.manual + header { padding-top: 2.5rem }
  #toc ::details-content { content-visibility: visible }
  @supports selector(::details-content) { #toctitle { display: block; pointer-events: none } }
}
@media print {
  body { max-width: none; background: none; font-size: 10.5pt }
  p { max-width: none }
  pre { white-space: pre-wrap }
  .anchor, nav.manual, nav.unasked { display: none }
  #toc ::details-content { content-visibility: visible }
  a { color: inherit; text-decoration: none }
  a[href^="#-"]:not(.anchor) { text-decoration: none }
  a[href*="://"]:not(.bare)::after { content: " (" attr(href) ")"; font-size: .9em; overflow-wrap: anywhere }
  tr, .admonitionblock { break-inside: avoid }
}
`;
