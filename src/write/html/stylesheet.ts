/** It holds no sign that XHTML would read as markup, and names only fonts that the system has. */
export const STYLESHEET: string = `
:root { color-scheme: light dark; --text: #22262b; --strong: #0b0d10; --soft: #58606a; --page: #fefdfb; --panel: #f4f2ed; --line: #dbd8d0; --link: #0b57b0; --accent: #9a3412; --found: #fdf0c2; --mono: ui-monospace, "SF Mono", Menlo, Consolas, "DejaVu Sans Mono", monospace }
@media screen and (prefers-color-scheme: dark) { :root { --text: #d3d7dc; --strong: #f3f5f7; --soft: #9ba4ae; --page: #16191d; --panel: #20242a; --line: #383e46; --link: #86b9ff; --accent: #f2ab7c; --found: #433a17 } }
* { box-sizing: border-box }
html { -webkit-text-size-adjust: 100%; text-size-adjust: 100% }
body { max-width: 48rem; margin: 0 auto; padding: 0 1.25rem; background: var(--page); color: var(--text); font: 1rem/1.6 system-ui, -apple-system, "Segoe UI", Roboto, "Liberation Sans", sans-serif; overflow-wrap: break-word }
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
.manpage h2 code { text-transform: none }
.manpage h3 { font-size: 1.1rem }
p, pre, dl, ul, ol, blockquote { margin: 0 }
.paragraph, .dlist, .hdlist, .ulist, .olist, .colist, .listingblock, .literalblock, .verseblock, .quoteblock, .imageblock, .admonitionblock, .exampleblock, .sidebarblock, .scroll { margin: .8rem 0 }
a { color: var(--link); text-decoration-thickness: 1px; text-underline-offset: .15em }
strong, b, dt { color: var(--strong); font-weight: 600 }
a strong, a code, h2 strong, h2 code { color: inherit }
code, pre, kbd { font-family: var(--mono); font-size: .875em }
code { color: var(--strong) }
pre code { color: inherit; font-size: 1em }
pre { padding: .7rem .9rem; border-radius: 6px; background: var(--panel); line-height: 1.5; overflow-x: auto }
kbd, .button { padding: 0 .35em; border: 1px solid var(--line); border-radius: 4px; background: var(--panel) }
mark, dt:target, li:target, .footnote:target { background: var(--found); color: var(--strong) }
sup, sub { line-height: 0 }
img { max-width: 100%; height: auto }
hr { margin: 2rem 0; border: 0; border-top: 1px solid var(--line) }
.nobreak, .nowrap { white-space: nowrap }
.underline { text-decoration: underline }
.line-through { text-decoration: line-through }
.title { margin-bottom: .3rem; color: var(--strong); font-weight: 600; text-align: left; break-after: avoid }
.line { display: inline-block; width: 100%; padding-left: 4ch; text-indent: -4ch; vertical-align: top }
.indented { display: inline-flex; width: 100%; vertical-align: top }
.indented span { min-width: 0 }
.indent { flex: none; max-width: 50%; white-space: pre; overflow: hidden }
.verseblock pre { white-space: pre-wrap }
.synopsis .paragraph p { padding: .7rem .9rem; border-radius: 6px; background: var(--panel) }
.synopsis .paragraph + .paragraph { margin-top: -.4rem }
dt { position: relative; break-after: avoid }
dt:has(strong) { font-weight: 400 }
dd + dt { margin-top: 1rem }
dd { margin: .15rem 0 0 min(2rem, 4.5vw) }
ul, ol { padding-left: 1.6rem }
li + li { margin-top: .35rem }
li::marker { color: var(--soft) }
ul.none { padding-left: 0; list-style: none }
li.checked { list-style: "\\2611  " }
li.unchecked { list-style: "\\2610  " }
ol.decimal { list-style: decimal-leading-zero }
ol.lowergreek { list-style: lower-greek }
.conum { color: var(--accent); user-select: none }
.anchor { position: absolute; left: -1.1rem; width: 1.1rem; color: var(--soft); font-weight: 400; text-decoration: none; opacity: 0 }
.anchor::before { content: "#" }
dt:hover .anchor, h2:hover .anchor, h3:hover .anchor, h4:hover .anchor, h5:hover .anchor, h6:hover .anchor { opacity: 1 }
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
nav { margin-top: 1.5rem; font-size: .9rem; line-height: 1.35 }
nav ul { padding-left: 0; list-style: none }
nav ul ul { margin-top: .35rem; padding-left: 1rem }
nav a { text-decoration: none }
#toctitle { margin-bottom: .6rem; color: var(--soft); font-weight: 600 }
@media (max-width: 36rem) { .synopsis .indent { max-width: 4ch } }
@media (min-width: 48rem) { .manpage .sectionbody { margin-left: 1.75rem } }
@media screen and (min-width: 66rem) {
  body.toc2 { max-width: 64rem; padding-left: 17.25rem }
  body.toc-right { padding: 0 17.25rem 0 1.25rem }
  nav.toc2 { position: fixed; top: 0; bottom: 0; width: 14.5rem; margin: 0 0 0 -16rem; padding: 3.2rem 0 2rem; overflow-y: auto }
  .toc-right nav.toc2 { margin-left: 47rem }
}
@media print { body { max-width: none; background: none; font-size: 10.5pt } pre { white-space: pre-wrap } .anchor { display: none } a { color: inherit } tr, .admonitionblock { break-inside: avoid } }
`;
