/** A character reference keeps its character from being read as markup. */
export const BUILT_IN: Record<string, string> = {
  amp: "&#38;",
  apos: "&#39;",
  asterisk: "*",
  backslash: "\\",
  backtick: "`",
  blank: "",
  brvbar: "¦",
  caret: "^",
  cpp: "C&#43;&#43;",
  cxx: "C&#43;&#43;",
  deg: "°",
  empty: "",
  endsb: "]",
  gt: "&#62;",
  ldquo: "\u201c",
  lsquo: "\u2018",
  lt: "&#60;",
  nbsp: "\u00a0",
  plus: "&#43;",
  pp: "&#43;&#43;",
  quot: "&#34;",
  rdquo: "\u201d",
  rsquo: "\u2019",
  sp: " ",
  startsb: "[",
  tilde: "~",
  "two-colons": "::",
  "two-semicolons": ";;",
  vbar: "|",
  wj: "\u2060",
  zwsp: "\u200b",
};

/** What tells a page which tool converts it, and to what. */
export function backendAttributes(backend: string, doctype: string): Record<string, string> {
  const base = backend.replace(/^x|\d+$/g, "");
  const filetype = { manpage: "man", docbook: "xml" }[base] ?? base;
  return {
    [`backend-${backend}`]: "",
    [`backend-${backend}-doctype-${doctype}`]: "",
    [`basebackend-${base}`]: "",
    [`basebackend-${base}-doctype-${doctype}`]: "",
    [`filetype-${filetype}`]: "",
    [`doctype-${doctype}`]: "",
    basebackend: base,
    filetype,
    outfilesuffix: `.${filetype}`,
  };
}

export const ASCIIDOCTOR: Record<string, string> = { asciidoctor: "", "asciidoctor-version": "2.0.26" };

export const DEFAULTS: Record<string, string> = {
  asciiman: "",
  "attribute-missing": "skip",
  "attribute-undefined": "drop-line",
  iconsdir: "./images/icons",
  sectids: "",
  stylesheet: "",
  "appendix-caption": "Appendix",
  "appendix-refsig": "Appendix",
  "chapter-refsig": "Chapter",
  "section-refsig": "Section",
  "caution-caption": "Caution",
  "example-caption": "Example",
  "figure-caption": "Figure",
  "important-caption": "Important",
  "note-caption": "Note",
  "table-caption": "Table",
  "tip-caption": "Tip",
  "warning-caption": "Warning",
};
