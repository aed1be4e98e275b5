// Gives the HTML writer what lies outside the page: other pages, a stylesheet and pictures.

import type { ReadContext } from "../parse/read/context.js";
import type { Page } from "../tree/blocks.js";
import { styled } from "../tree/text.js";
import { type Indexing, writeHtml } from "../write/html/page.js";
import type { Surroundings } from "../write/html/site.js";
import { pictureEmbedder } from "./pictures.js";
import { type Place, Resources } from "./resources.js";
import { stylesheetOf } from "./stylesheet.js";

/** What the caller knows of the manual that a page is a part of. */
export interface Manual extends Indexing, Place, Pick<Surroundings, "linkToPage" | "linkToFile"> {
  /** That of a list with no source of its own. */
  title?: string | undefined;
}

export function writeWebPage<Piece>(
  page: Page,
  context: ReadContext,
  file: string,
  store: (html: string) => Piece,
  manual: Manual = {},
): Piece[] {
  const { embedded, safe, isXml } = context.options;
  const resources = new Resources(context, file, manual);
  const options = {
    ...manual,
    embedded,
    safe,
    isXml,
    linkToPage: pageLinker(page, manual),
    embed: pictureEmbedder(page, resources),
    stylesheet: embedded ? { isOurs: false } : stylesheetOf(page, resources),
    refusesContents: context.attributes.wasUnset("toc"),
  };
  return writeHtml(manual.title ? { ...page, title: styled(manual.title) } : page, options, store);
}

/** A page of the manual comes first. `man-url` finds any other, but `exit(0)` and `O(1)` are none. */
function pageLinker({ header, attributes }: Page, { linkToPage }: Manual): Manual["linkToPage"] {
  const pattern = attributes.get("man-url");
  if (!pattern) return linkToPage;
  const own = new Set(header && [header.title, ...header.names].map((name) => `${name}(${header.section})`));
  return (name, section) => {
    const address = linkToPage?.(name, section);
    const isPage = /^(?![A-Z]$)[\w.:+@[-]+$/.test(name) && /^(?:[1-9][a-z]*|0p|3X|n|)$/.test(section);
    if (address || !isPage || own.has(`${name}(${section})`)) return address;
    return pattern.replace(/%[NS]/g, (field) => (field === "%N" ? encodeURIComponent(name) : section || "1"));
  };
}
