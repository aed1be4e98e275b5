import type { Block, Header, Page } from "../../tree/blocks.js";
import { BOLD, BREAK, type Inline } from "../../tree/inline.js";
import { joinRuns, plainText, run, styled } from "../../tree/text.js";
import { bylineOf } from "./blocks.js";
import { asksForContents, contentsHtml, isLong, sideOf } from "./contents.js";
import { element, emptyElement, escapeText, startTag, styleElement } from "./escape.js";
import { wrapped } from "./frames.js";
import type { Entry } from "./indexes.js";
import { inlineHtml } from "./inline.js";
import { Outline } from "./outline.js";
import { Site, type Surroundings } from "./site.js";

/** What a page has to do with the index of its manual. */
export interface Indexing {
  /** The addresses of the two lists. */
  indexes?: { pages: string; options: string } | undefined;
  /** The list that this page holds, below its own text. */
  list?: Block[] | undefined;
  /** Gets what the lists need to know of the page. */
  enter?: ((entry: Entry) => void) | undefined;
}

interface Options extends Surroundings, Indexing {
  /** Write only what goes inside a page of someone else's. */
  embedded?: boolean | undefined;
  isXml?: boolean | undefined;
  stylesheet: Stylesheet;
  /** Even if the page is long. */
  refusesContents: boolean;
}

/** It is linked, or else embedded. With neither, the page is bare. */
export interface Stylesheet {
  isOurs: boolean;
  address?: string;
  css?: string;
}

export function writeHtml<Piece>(page: Page, options: Options, store: (html: string) => Piece): Piece[] {
  const { header, attributes } = page;
  const { embedded, stylesheet } = options;
  const site = new Site(options, header?.names ?? []);
  const hasMarks = stylesheet.isOurs || attributes.has("sectanchors") || attributes.has("sectlinks");
  const outline = new Outline(site, hasMarks);
  let length = 0;
  const write = (blocks: Block[]): Piece => {
    const html = outline.write(blocks);
    length += html.length;
    return store(html);
  };
  const pieces = Array.from(site.terms.readAhead(portionsOf(page)), write);
  if (options.list) pieces.push(write(options.list));
  const end = outline.close();
  options.enter?.({ header, title: plainText(titleOf(page)), terms: [...site.terms.listed.values()] });

  // The frame comes last, since the contents need all headings, and the page's own ids beat those of the frame.
  const isAsked = asksForContents(page);
  const hasContents = isAsked || (!embedded && !options.refusesContents && isLong(outline.headings, length));
  const contents = hasContents ? contentsHtml(page, outline.headings, site, stylesheet.isOurs || !isAsked) : "";
  if (embedded) {
    const title = attributes.has("showtitle") ? wrapped("h1", inlineHtml(titleOf(page), site, "name")) : "";
    return [store(title + contents), ...pieces, store(end)];
  }
  const side = contents && sideOf(page);
  const start = [
    "<!DOCTYPE html>",
    startTag("html", {
      xmlns: options.isXml ? "http://www.w3.org/1999/xhtml" : undefined,
      lang: attributes.has("nolang") ? undefined : attributes.get("lang") || "en",
    }),
    headHtml(page, options),
    startTag("body", { class: (header ? "manpage" : "article") + (side ? ` toc2 toc-${side}` : "") }),
    indexLinksHtml(options) + headerHtml(page, site) + contents + startTag("main", { id: site.claim("content") }),
  ];
  return [
    store(`${start.join("\n")}\n`),
    ...pieces,
    store(`${end}</main>\n${footerHtml(page, site)}</body>\n</html>\n`),
  ];
}

function* portionsOf({ header, body }: Page): Generator<Block[]> {
  if (header) yield nameSectionOf(header);
  yield* body;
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

function headHtml(page: Page, options: Options): string {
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
    styleHtml(options),
  ];
  return `<head>\n${lines.filter(Boolean).join("\n")}\n</head>`;
}

function styleHtml({ stylesheet: { css, address }, isXml }: Options): string {
  if (address) return emptyElement("link", { rel: "stylesheet", href: address });
  return css === undefined ? "" : styleElement(css, isXml);
}

function indexLinksHtml({ indexes }: Indexing): string {
  if (!indexes) return "";
  const links = [
    element("a", { href: indexes.pages }, "Index"),
    element("a", { href: indexes.options }, "All options"),
  ];
  return `${element("nav", { class: "manual", "aria-label": "Manual" }, links.join(" "))}\n`;
}

function headerHtml(page: Page, site: Site): string {
  const { header, authors, attributes } = page;
  if (attributes.has("noheader")) return "";
  const title = attributes.has("notitle") ? "" : wrapped("h1", inlineHtml(titleOf(page), site, "name"));
  const details = header ? [escapeText(header.manual)] : authors.map((author) => inlineHtml(bylineOf(author), site));
  return landmark("header", title + detailsHtml(details), site);
}

function footerHtml({ header, footer, attributes }: Page, site: Site): string {
  if (attributes.has("nofooter")) return "";
  if (footer) return landmark("footer", detailsHtml([inlineHtml(footer, site, "name")]), site);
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
