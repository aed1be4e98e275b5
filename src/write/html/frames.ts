// What all blocks have round them: an id, classes and a title.

import type { About, Heading } from "../../tree/blocks.js";
import { type Attributes, element, escapeText } from "./escape.js";
import { inlineHtml } from "./inline.js";
import { permalink, type Site } from "./site.js";

export function attributesOf(kind: string, about: About | undefined, site: Site): Attributes {
  return { id: site.claim(about?.id), class: about?.roles?.length ? [kind, ...about.roles].join(" ") : kind };
}

export function titleHtml(about: About | undefined, site: Site, tag = "div"): string {
  const html = about?.title && escapeText(about.caption ?? "") + inlineHtml(about.title, site);
  return html ? element(tag, { class: "title" }, html) : "";
}

/** `write` runs after the title was written, so that ids are given out in reading order. */
export function framed(
  kind: string,
  about: About | undefined,
  site: Site,
  write: () => string,
  hasTitleBelow = false,
): string {
  const attributes = attributesOf(kind, about, site);
  const title = titleHtml(about, site);
  const html = hasTitleBelow ? write() + title : title + write();
  return html || attributes.id ? `${element("div", attributes, html)}\n` : "";
}

/** An element with nothing in it is left out. */
export function wrapped(name: string, html: string): string {
  return /\S/.test(html) ? `<${name}>${html}</${name}>` : "";
}

export function headingHtml(
  { about, level, text, number, isDiscrete }: Heading,
  site: Site,
  hasPermalink: boolean,
): string {
  const id = site.claim(about?.id);
  const html =
    (hasPermalink && id ? permalink(id) : "") +
    (number ? `${escapeText(number)} ` : "") +
    inlineHtml(text, site, "name");
  const attributes = { id, class: isDiscrete ? ["discrete", ...(about?.roles ?? [])].join(" ") : undefined };
  return `${element(`h${Math.min(Math.max(level, 1) + 1, 6)}`, attributes, html)}\n`;
}
