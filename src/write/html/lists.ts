import type { Item, List } from "../../tree/blocks.js";
import { type Inline, ITALIC } from "../../tree/inline.js";
import { plainText, withStyle } from "../../tree/text.js";
import { contentHtml } from "./blocks.js";
import { element } from "./escape.js";
import { framed, wrapped } from "./frames.js";
import { inlineHtml } from "./inline.js";
import { permalink, type Site } from "./site.js";

const TYPES: Record<string, string> = { loweralpha: "a", upperalpha: "A", lowerroman: "i", upperroman: "I" };
/** `-a`, `--all` or `--[no-]all`, where a name starts in a term. */
const OPTION = /(?<=^|[,|] ?)--?(?:\[no-\])?[a-zA-Z\d][\w-]*/g;

export function listHtml(list: List, site: Site): string {
  const { about, style, items } = list;
  if (style === "terms") {
    const definitions = (): string => items.map((item) => definitionHtml(item, site)).join("");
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

function definitionHtml({ terms, blocks }: Item, site: Site): string {
  const html = terms.map((term) => termHtml(term, site)).join("");
  return `${html}${wrapped("dd", contentHtml(blocks, site))}\n`;
}

/** Each option is its own id, as in `page.html#--all`. No id of AsciiDoc's starts with a hyphen. */
function termHtml(term: Inline, site: Site): string {
  const text = plainText(term);
  const names = text.startsWith("-") ? (text.match(OPTION) ?? []).map((name) => name.replace("[no-]", "")) : [];
  const ids = [...new Set(names)].sort((a, b) => b.length - a.length).map((name) => site.numbered(name));
  const [id, ...others] = ids;
  const anchors = (id ? permalink(id) : "") + others.map((other) => element("a", { id: other }, "")).join("");
  return element("dt", { id, class: "hdlist1" }, anchors + inlineHtml(term, site) || "\u00a0");
}
