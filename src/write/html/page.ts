import type { Block, Header, Page } from "../../tree/blocks.js";
import { BOLD, BREAK, type Inline } from "../../tree/inline.js";
import { joinRuns, plainText, run, styled } from "../../tree/text.js";
import { bylineOf } from "./blocks.js";
import { element, emptyElement, escapeText, startTag, styleElement } from "./escape.js";
import { wrapped } from "./frames.js";
import { inlineHtml } from "./inline.js";
import { Outline } from "./outline.js";
import { Site, type Surroundings } from "./site.js";
import { STYLESHEET } from "./stylesheet.js";

interface Options extends Surroundings {
  /** Write only what goes inside a page of someone else's. */
  embedded?: boolean | undefined;
  isXml?: boolean | undefined;
  stylesheet: Stylesheet;
}

/** The page's own text or address, or ours, or none. */
export type Stylesheet = { css: string } | { address: string } | "own" | "none";

export function writeHtml<Piece>(page: Page, options: Options, store: (html: string) => Piece): Piece[] {
  const { header, attributes } = page;
  const site = new Site(options);
  const outline = new Outline(site, attributes.has("sectanchors") || attributes.has("sectlinks"));
  const pieces = header ? [store(outline.write(nameSectionOf(header)))] : [];
  for (const blocks of page.body) pieces.push(store(outline.write(blocks)));
  const end = outline.close();

  // The frame comes last, since the contents need all headings, and the page's own ids beat those of the frame.
  const contents = contentsHtml(page, outline, site);
  if (options.embedded) {
    const title = attributes.has("showtitle") ? wrapped("h1", inlineHtml(titleOf(page), site)) : "";
    return [store(title + contents), ...pieces, store(end)];
  }
  const side = contents && sideOf(attributes);
  const start = [
    "<!DOCTYPE html>",
    startTag("html", {
      xmlns: options.isXml ? "http://www.w3.org/1999/xhtml" : undefined,
      lang: attributes.has("nolang") ? undefined : attributes.get("lang") || "en",
    }),
    headHtml(page, options.stylesheet),
    startTag("body", { class: (header ? "manpage" : "article") + (side ? ` toc2 toc-${side}` : "") }),
    headerHtml(page, site) + contents + startTag("main", { id: site.claim("content") }),
  ];
  return [
    store(`${start.join("\n")}\n`),
    ...pieces,
    store(`${end}</main>\n${footerHtml(page, site)}</body>\n</html>\n`),
  ];
}

function nameSectionOf({ nameHeading, nameId, summaries }: Header): Block[] {
  const lines = summaries.map(({ names, purpose }) => [run(names.join(", "), BOLD), run(` - ${purpose}`)]);
  return [
    { kind: "heading", about: { id: nameId }, level: 1, text: styled(nameHeading) },
    { kind: "paragraph", text: joinRuns(lines, styled("", BREAK)) },
  ];
}

function titleOf({ header, title = [] }: Page): Inline {
  return header ? styled(`${header.title}(${header.section})`) : title;
}

function headHtml(page: Page, stylesheet: Stylesheet): string {
  const { header, attributes } = page;
  const meta = (name: string, content: string | undefined): string =>
    content ? emptyElement("meta", { name, content }) : "";
  const lines = [
    '<meta charset="UTF-8"/>',
    meta("viewport", "width=device-width, initial-scale=1"),
    meta("generator", "asciiman"),
    meta("description", attributes.get("description") ?? header?.summaries[0]?.purpose),
    meta("keywords", attributes.get("keywords")),
    element("title", {}, escapeText(attributes.get("title") || plainText(titleOf(page)) || "Untitled")),
    styleHtml(stylesheet),
  ];
  return `<head>\n${lines.filter(Boolean).join("\n")}\n</head>`;
}

function styleHtml(stylesheet: Stylesheet): string {
  if (typeof stylesheet === "string") return stylesheet === "own" ? styleElement(STYLESHEET) : "";
  return "css" in stylesheet
    ? styleElement(stylesheet.css)
    : emptyElement("link", { rel: "stylesheet", href: stylesheet.address });
}

function headerHtml(page: Page, site: Site): string {
  const { header, authors, attributes } = page;
  if (attributes.has("noheader")) return "";
  const title = attributes.has("notitle") ? "" : wrapped("h1", inlineHtml(titleOf(page), site));
  const details = header ? [escapeText(header.manual)] : authors.map((author) => inlineHtml(bylineOf(author), site));
  return landmark("header", title + detailsHtml(details), site);
}

function footerHtml({ header, attributes }: Page, site: Site): string {
  if (attributes.has("nofooter")) return "";
  const [source = "", number = ""] = [header?.source, attributes.get("revnumber")];
  const version = source.includes(number) ? "" : `${attributes.get("version-label") ?? "Version"} ${number}`.trim();
  const date = header?.date ?? attributes.get("revdate") ?? "";
  const facts = [source, version, attributes.get("revremark") ?? "", date];
  return landmark("footer", detailsHtml(facts.map(escapeText)), site);
}

function landmark(name: string, html: string, site: Site): string {
  return html && `${element(name, { id: site.claim(name) }, html)}\n`;
}

function detailsHtml(htmls: string[]): string {
  const html = htmls
    .map((each) => wrapped("span", each))
    .filter(Boolean)
    .join(" ");
  return html && element("div", { class: "details" }, html);
}

function contentsHtml({ attributes }: Page, outline: Outline, site: Site): string {
  if (!attributes.has("toc") && !attributes.has("toc2")) return "";
  const list = outline.contents(Number(attributes.get("toclevels")) || 2);
  if (!list) return "";
  const title = attributes.get("toc-title") || "Table of Contents";
  const heading = element("div", { id: site.claim("toctitle") }, escapeText(title));
  const kind = sideOf(attributes) ? "toc2" : "toc";
  return `${element("nav", { id: site.claim("toc"), class: kind, "aria-label": title }, heading + list)}\n`;
}

function sideOf(attributes: Page["attributes"]): string | undefined {
  return attributes.has("toc2") ? "left" : ["left", "right"].find((side) => side === attributes.get("toc"));
}
