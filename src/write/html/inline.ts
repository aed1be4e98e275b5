import {
  BOLD,
  BREAK,
  CODE,
  type Element,
  type Image,
  type Inline,
  type InlineNode,
  ITALIC,
  type Link,
  MARKED,
  PASSED,
  ROMAN,
  type Run,
  SUBSCRIPT,
  SUPERSCRIPT,
} from "../../tree/inline.js";
import { shownAddress } from "../../tree/text.js";
import { element, emptyElement, escapeText, passedThrough } from "./escape.js";
import { withOptionLinks } from "./option-links.js";
import { withPageLinks } from "./page-links.js";
import { fragment, type Site } from "./site.js";

/** Outermost first. */
const TAGS: [style: number, name: string][] = [
  [MARKED, "mark"],
  [SUPERSCRIPT, "sup"],
  [SUBSCRIPT, "sub"],
  [CODE, "code"],
  [BOLD, "strong"],
  [ITALIC, "em"],
];
/** `-a` or `--all-files` in escaped text, but not the end of `café-bar`. A browser would break it after a hyphen. */
const OPTION = /(?<![\w\u00c0-\u1fff-])--?(?:\[no-\])?[a-zA-Z][\w-]{0,28}(?![\w-])/g;

/** Links do not nest, a term or a heading does not lead to an option, and a listing is left as it is. */
export type Setting = "text" | "label" | "name" | "listing";

type LinkLook = Pick<Link, "roles" | "title" | "window" | "hidesAddress">;
const BARE: LinkLook = { hidesAddress: true };

export function inlineHtml(text: Inline, site: Site, setting: Setting = "text"): string {
  let html = "";
  let open = ROMAN;
  let nodes = setting === "label" ? text : withPageLinks(text, site, setting === "listing");
  if (setting === "text") nodes = withOptionLinks(nodes, site);
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index] as InlineNode;
    const style = styleOf(node, open);
    if (style !== open) html += change(open, style);
    open = style;
    html += node.kind === "text" ? runHtml(node, setting) : elementHtml(node, site, setting);
  }
  return open === ROMAN ? html : html + change(open, ROMAN);
}

function styleOf(node: InlineNode, open: number): number {
  // White space opens no element, and a label has the styles of the text round it already.
  if (node.kind === "text") return node.text.trim() ? node.style : open & ~node.style ? ROMAN : open;
  return "label" in node && node.label.length > 0 ? ROMAN : node.style;
}

/** A page makes the same few changes again and again. */
const changes: string[][] = [];

function change(from: number, to: number): string {
  changes[from] ??= [];
  changes[from][to] ??= tagsBetween(from, to);
  return changes[from][to];
}

/** Those that both styles start with stay open. */
function tagsBetween(from: number, to: number): string {
  let tags = "";
  let opened = "";
  let differs = false;
  for (const [style, name] of TAGS) {
    differs ||= (from & style) !== (to & style);
    if (differs && from & style) tags = `</${name}>${tags}`;
    if (differs && to & style) opened += `<${name}>`;
  }
  return tags + opened;
}

function runHtml({ text, style, roles }: Run, setting: Setting): string {
  if (style & BREAK) return setting === "listing" ? "" : "<br/>";
  if (style & PASSED) return passedThrough(text);
  let html = escapeText(text);
  if (setting !== "listing" && html.includes("-")) html = html.replace(OPTION, '<span class="nobreak">$&</span>');
  return roles ? element("span", { class: roles }, html) : html;
}

function elementHtml(node: Element & { style: number }, site: Site, setting: Setting): string {
  const link = (address: string | undefined, content: string, look: LinkLook = {}): string => {
    const href = setting === "label" ? undefined : site.address(address)?.replaceAll(" ", "%20");
    return href ? linkHtml(href, content, look) : content;
  };
  switch (node.kind) {
    case "link": {
      const shown = shownAddress(node.address, node.hidesScheme);
      // A scheme by itself leads nowhere.
      const address = node.address.endsWith("://") ? undefined : site.moved(node.address);
      const label = inlineHtml(node.label, site, "label");
      return link(address, label || escapeText(shown), { ...node, hidesAddress: !label || node.hidesAddress === true });
    }
    case "reference": {
      const { file = "", id, name, title } = node.target;
      const text = inlineHtml(node.label.length > 0 ? node.label : (title ?? []), site, "label");
      return link(site.moved(file) + (id || !file ? fragment(id) : ""), text || escapeText(file || `[${name}]`));
    }
    case "anchor":
      return site.claim(node.id) ? element("a", { id: node.id }, "") : "";
    case "page": {
      const name = node.style & BOLD ? escapeText(node.name) : element("strong", {}, escapeText(node.name));
      const section = node.section && escapeText(`(${node.section})`);
      return link(site.surroundings.linkToPage?.(node.name, node.section), name + section, BARE);
    }
    case "footnote": {
      const { number } = node;
      const mark = link(typeof number === "number" ? `#_footnotedef_${number}` : undefined, escapeText(String(number)));
      return element("sup", { class: "footnote", id: site.claim(`_footnoteref_${number}`) }, `[${mark}]`);
    }
    case "callout":
      return element("b", { class: "conum" }, escapeText(`(${node.number})`));
    case "keys":
      return node.keys.map((key) => element("kbd", {}, escapeText(key))).join("+");
    case "button":
      return element("b", { class: "button" }, escapeText(node.caption));
    case "menu":
      return element("b", { class: "menuseq" }, escapeText(node.path.join("\u00a0\u203a ")));
    case "image":
      return link(node.link, imageHtml(node, site));
    // A player would load something.
    case "video":
    case "audio":
      return `${link(node.address, escapeText(node.address), BARE)} (${node.kind})`;
    case "formula":
      return element("span", { class: "stem" }, escapeText(node.source));
  }
}

/** In print, a link shows its address unless it is bare. */
function linkHtml(href: string, content: string, { roles, title, window, hidesAddress }: LinkLook): string {
  const classes = `${hidesAddress && href.includes("://") ? "bare " : ""}${roles ?? ""}`.trim();
  const rel = window === "_blank" ? "noopener" : undefined;
  return element("a", { href, class: classes || undefined, title, target: window, rel }, content);
}

function imageHtml({ source, description, width, height, roles, title }: Image, site: Site): string {
  const src = (source && site.surroundings.embed?.(source)) || site.address(source);
  const size = (value = ""): string | undefined => (/^\d+%?$/.test(value) ? value : undefined);
  if (!src) return escapeText(`[${description}]`);
  return emptyElement("img", { src, alt: description, width: size(width), height: size(height), class: roles, title });
}
