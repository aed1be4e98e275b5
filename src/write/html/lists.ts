import type { Item, List } from "../../tree/blocks.js";
import { type Inline, ITALIC } from "../../tree/inline.js";
import { withStyle } from "../../tree/text.js";
import { contentHtml } from "./blocks.js";
import { element } from "./escape.js";
import { framed, wrapped } from "./frames.js";
import { inlineHtml } from "./inline.js";
import { permalink, type Site } from "./site.js";

const TYPES: Record<string, string> = { loweralpha: "a", upperalpha: "A", lowerroman: "i", upperroman: "I" };

export function listHtml(list: List, site: Site): string {
  const { about, style, items } = list;
  if (style === "terms") {
    const definitions = (): string => items.map((item) => definitionHtml(item, list.isHorizontal, site)).join("");
    return framed(list.isHorizontal ? "hdlist" : "dlist", about, site, () => `<dl>\n${definitions()}</dl>`);
  }
  const itemsHtml = (): string => `\n${items.map((item) => itemHtml(item, site)).join("")}`;
  if (style === "bullet" || style === "unmarked") {
    const isChecklist = items.some(({ checked }) => checked !== undefined);
    const look = style === "unmarked" ? "none" : isChecklist ? "checklist" : undefined;
    return framed("ulist", about, site, () => element("ul", { class: look }, itemsHtml()));
  }
  const attributes = {
    class: style === "callout" ? undefined : style,
    type: TYPES[style],
    start: list.start === 1 ? undefined : list.start,
    reversed: list.reversed ? "reversed" : undefined,
  };
  return framed(style === "callout" ? "colist arabic" : `olist ${style}`, about, site, () =>
    element("ol", attributes, itemsHtml()),
  );
}

function itemHtml({ id, terms, checked, blocks }: Item, site: Site): string {
  const attributes = {
    id: site.claim(id),
    class: checked === undefined ? undefined : checked ? "checked" : "unchecked",
  };
  // In a list of questions, the terms are the questions.
  const questions = terms.map((term) => wrapped("p", inlineHtml(withStyle(term, ITALIC), site)));
  return `${element("li", attributes, questions.join("") + contentHtml(blocks, site) || "\u00a0")}\n`;
}

function definitionHtml({ terms, blocks }: Item, isHorizontal: boolean | undefined, site: Site): string {
  // Beside their text, the terms must be one cell.
  const html = (isHorizontal ? [terms] : terms.map((term) => [term])).map((lines) => termHtml(lines, site)).join("");
  const outer = site.described;
  site.described = new Set(terms.flatMap((term) => site.terms.idsOf(term)));
  const text = contentHtml(blocks, site);
  site.described = outer;
  return `${html}${wrapped("dd", text)}\n`;
}

function termHtml(lines: Inline[], site: Site): string {
  const ids = lines.map((term) => site.terms.idsOf(term).filter((each) => site.claim(each)));
  const id = ids[0]?.[0];
  const htmls = lines.map((term, index) => {
    const own = ids[index] ?? [];
    const anchors = own.map((each) => (each === id ? "" : element("a", { id: each }, "")));
    return (own[0] ? permalink(own[0]) : "") + anchors.join("") + inlineHtml(term, site, "name");
  });
  return element("dt", { id, class: "hdlist1" }, htmls.join("<br/>") || "\u00a0");
}
