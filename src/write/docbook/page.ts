// The root of a document, and what it says about itself.
import type { Author, Block, Header, Heading, Page } from "../../tree/blocks.js";
import { FILLER } from "./blocks.js";
import { Document, type Facts } from "./document.js";
import { type Attributes, container, element, escapeText, textElement } from "./escape.js";
import { inlineXml } from "./inline.js";
import { bodyXml, type Root } from "./sections.js";

interface Options {
  isVersion5: boolean;
  root: Root;
  /** Write only the body, whose links may lead into the document round it. */
  embedded: boolean | undefined;
}

const DTD = '"-//OASIS//DTD DocBook XML V4.5//EN" "http://www.oasis-open.org/docbook/xml/4.5/docbookx.dtd"';
const VERSION_5 = {
  xmlns: "http://docbook.org/ns/docbook",
  "xmlns:xlink": "http://www.w3.org/1999/xlink",
  version: "5.0",
};

export function writeDocBook(page: Page, { isVersion5, root, embedded }: Options): string {
  const sections = new Map<string, Heading>();
  const facts: Facts = { isVersion5, sections, notes: [], notesHeading: undefined };
  const body: Block[] = [];
  let credits: Credits = { authors: page.authors, heading: undefined };
  for (const block of [...page.body].flat()) {
    if (block.kind === "notes") Object.assign(facts, { notes: block.notes, notesHeading: block.heading });
    else if (block.kind === "authors") credits = block;
    else body.push(block);
    if (block.kind === "heading" && !block.isDiscrete && block.about?.id && !sections.has(block.about.id))
      sections.set(block.about.id, block);
  }

  const document = new Document(facts);
  if (embedded) return bodyXml(body, root, document);
  const xml = documentXml(page, body, credits, root, document);
  // Only at the end is it known which links lead nowhere. Few pages have one.
  const missing = document.unknownTargets();
  return missing.size === 0 ? xml : documentXml(page, body, credits, root, new Document(facts, missing));
}

interface Credits {
  authors: Author[];
  heading: string | undefined;
}

function documentXml(page: Page, body: Block[], credits: Credits, root: Root, document: Document): string {
  const { header, attributes } = page;
  const { isVersion5 } = document.facts;
  const lang = attributes.has("nolang") ? undefined : attributes.get("lang")?.match(/^[\w-]+$/)?.[0] || "en";
  // The reader knows by the name in `remap` that the others of that attribute are ours too.
  const own: Attributes = { ...(isVersion5 ? { ...VERSION_5, "xml:lang": lang } : { lang }), remap: "asciiman" };
  const info = (header ? fact("date", header.date) : factsXml(page, document)) + authorsXml(credits);
  const front =
    (info && container(isVersion5 ? "info" : `${root}info`, {}, info)) + (header ? headerXml(header, document) : "");
  const prolog = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    !isVersion5 && `<!DOCTYPE ${root} PUBLIC ${DTD}>`,
    // The stylesheets of both old tools look for these two.
    !header && (attributes.has("toc") || attributes.has("toc2")) && "<?asciidoc-toc?>",
    !header && (attributes.has("sectnums") || attributes.has("numbered")) && "<?asciidoc-numbered?>",
  ];
  const content = bodyXml(body, root, document) || (root === "article" ? FILLER : "");
  return `${prolog.filter(Boolean).join("\n")}\n${container(root, own, front + content)}`;
}

function fact(name: string, text: string | undefined): string {
  return text ? `${textElement(name, text)}\n` : "";
}

/** Those of an article or a book. */
function factsXml({ title, attributes }: Page, document: Document): string {
  return [
    `<title>${title ? inlineXml(title, document) : "Untitled"}</title>\n`,
    fact("date", attributes.get("revdate")),
    fact("releaseinfo", attributes.get("revnumber")),
    fact("orgname", attributes.get("orgname")),
  ].join("");
}

function authorsXml({ authors, heading }: Credits): string {
  const xmls = authors.map(({ name, email }) => {
    const space = name.lastIndexOf(" ");
    const parts =
      space > 0
        ? textElement("firstname", name.slice(0, space)) + textElement("surname", name.slice(space + 1))
        : textElement("firstname", name);
    return container("author", {}, `<personname>${parts}</personname>\n${fact("email", email)}`);
  });
  return xmls.length > 1 || heading ? container("authorgroup", { remap: heading }, xmls.join("")) : xmls.join("");
}

function headerXml(header: Header, document: Document): string {
  const { runningTitle, section, summaries, nameHeading, nameId } = header;
  // With nothing there, the stylesheets print FIXME.
  const info = (kind: "source" | "manual"): string =>
    `${element("refmiscinfo", { class: kind }, escapeText(header[kind]) || "&#160;")}\n`;
  const meta = `${textElement("refentrytitle", runningTitle)}\n${fact("manvolnum", section)}${info("source")}${info("manual")}`;
  const divisions = summaries.map(({ names, purpose }) => {
    const attributes = { ...document.claim(nameId), remap: nameHeading.toUpperCase() !== "NAME" && nameHeading };
    const refnames = names.map((name) => fact("refname", name)).join("") || "<refname/>\n";
    return container("refnamediv", attributes, `${refnames}${textElement("refpurpose", purpose)}\n`);
  });
  return container("refmeta", {}, meta) + divisions.join("");
}
