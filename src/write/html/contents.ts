// The table of contents.

import type { Heading, Page } from "../../tree/blocks.js";
import { element, escapeText } from "./escape.js";
import { inlineHtml } from "./inline.js";
import { fragment, type Site } from "./site.js";

/** A page is long if it has this many headings, or a few and some three screens of HTML. */
const MANY_HEADINGS = 12;
const FEW_HEADINGS = 3;
const LONG_HTML = 8000;

export function isLong(headings: Heading[], htmlLength: number): boolean {
  return headings.length >= (htmlLength > LONG_HTML ? FEW_HEADINGS : MANY_HEADINGS);
}

export function asksForContents({ attributes }: Page): boolean {
  return attributes.has("toc") || attributes.has("toc2");
}

export function sideOf({ attributes }: Page): string | undefined {
  return attributes.has("toc2") ? "left" : ["left", "right"].find((side) => side === attributes.get("toc"));
}

/** Empty if there is no section to list. Our stylesheet unfolds them where the screen has room. */
export function contentsHtml(page: Page, headings: Heading[], site: Site, isFolded: boolean): string {
  const { attributes } = page;
  const list = listOf(headings, Number(attributes.get("toclevels")) || 2, site);
  if (!list) return "";
  const isAsked = asksForContents(page);
  const title = attributes.get("toc-title") || (isAsked ? "Table of Contents" : "Contents");
  const html = element(isFolded ? "summary" : "div", { id: site.claim("toctitle") }, escapeText(title)) + list;
  const kind = sideOf(page) ? "toc2" : isAsked ? "toc" : "toc unasked";
  const nav = { id: site.claim("toc"), class: kind, "aria-label": title };
  return `${element("nav", nav, isFolded ? element("details", {}, html) : html)}\n`;
}

function listOf(headings: Heading[], levels: number, site: Site): string {
  const open: number[] = [];
  let html = "";
  for (const { about, level, number, text } of headings) {
    if (level > levels || !about?.id) continue;
    for (; (open.at(-2) ?? 0) >= level; open.pop()) html += "</li></ul>";
    html += level > (open.at(-1) ?? 0) ? `<ul class="sectlevel${open.push(level)}">` : "</li>";
    const words = text.filter(({ kind }) => kind !== "footnote" && kind !== "anchor");
    const title = inlineHtml(words, site, "label");
    html += `\n<li>${element("a", { href: fragment(about.id) }, number ? `${escapeText(number)} ${title}` : title)}`;
  }
  return html + "</li></ul>".repeat(open.length);
}
