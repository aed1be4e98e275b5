import type { Author, Block, Header, Page } from "../../tree/blocks.js";
import type { Context } from "../contracts/context.js";
import { decodeReferences } from "../draft/entities.js";
import type { Attributes } from "../read/attributes.js";
import { warnIfIgnored } from "../read/ignored-attributes.js";
import { firstLineOf, type Line, linesOf } from "../read/lines.js";
import { Reader } from "../read/reader.js";
import { parseBody } from "./body.js";
import { authorsOf } from "./byline.js";
import { nextContent } from "./front.js";
import { readArticleHeader, readHeader } from "./header.js";
import { peekHeading } from "./sections.js";
import { State } from "./state.js";

/** YAML between two lines of `---`. */
const FRONT_MATTER = /^\ufeff?--- *\r?\n(?:.*\r?\n)*?--- *$/m;

export function parseDocument(context: Context, text: string, file: string): Page {
  const { attributes, options, report } = context;
  const { defaultDate = "", defaultTime = "", embedded } = options;
  for (const prefix of ["doc", "local"]) {
    attributes.setDefault(`${prefix}date`, defaultDate);
    attributes.setDefault(`${prefix}time`, defaultTime);
    const [date = "", time = ""] = [attributes.get(`${prefix}date`), attributes.get(`${prefix}time`)];
    attributes.setDefault(`${prefix}datetime`, `${date} ${time}`.trim());
    attributes.setDefault(`${prefix}year`, /^\d{4}/.exec(date)?.[0] ?? defaultDate.slice(0, 4));
  }

  context.dialect?.configure();
  if (embedded) attributes.setDefault("embedded", "");
  if (options.output === "html") attributes.setDefault("htmlsyntax", options.isXml ? "xml" : "html");
  warnIfIgnored(context, firstLineOf(file));
  context.catalog.fileStem = attributes.get("docname");
  const next = linesOf(attributes.has("skip-front-matter") ? withoutFrontMatter(text) : text, file);
  const state = new State(context, new Reader(context, { file, next, isAsciiDoc: true }));
  const first = nextContent(state);
  const isArticle = (options.doctype ?? "manpage") !== "manpage";
  const hasHeader =
    first && (!(embedded || isArticle) || attributes.has("doctitle") || peekHeading(state, first)?.level === 0);
  if (first && !hasHeader) state.reader.unread(first);
  if (!first && !embedded) {
    if (isArticle) report.warn("empty", "the document is empty, so the page is blank", firstLineOf(file));
    else report.refuse("title", 'the document is empty; start with "= name(1)"', firstLineOf(file));
  }
  const header = hasHeader && !isArticle ? readHeader(state, first) : undefined;
  const title = hasHeader && isArticle ? readArticleHeader(state, first) : undefined;
  const authors = title ? bylineAuthors(attributes) : [];
  const footer = context.dialect?.footerText();
  return { header, title, authors, footer, attributes: wordsOfAttributes(context), body: bodyOf(state, header, first) };
}

/** The writers print these as text, so they lose their character references and their passed elements. */
function wordsOfAttributes({ attributes, formattedValues }: Context): Map<string, string> {
  const values = attributes.snapshot();
  values.forEach((value, name) => {
    const words = value.includes("</") && formattedValues.has(name) ? value.replace(/<[^<>]*>/g, "") : value;
    if (words !== value || words.includes("&")) values.set(name, decodeReferences(words));
  });
  return values;
}

function bylineAuthors(attributes: Attributes): Author[] {
  return authorsOf(attributes).map((name, index) => {
    const contact = attributes.get(index === 0 ? "email" : `email_${index + 1}`);
    const [, email = contact, label] = /^(?:link:|mailto:)?([^\s[]+)\[(.*?)\^?\]$/.exec(contact ?? "") ?? [];
    return { name: decodeReferences(name), email, emailLabel: label || undefined };
  });
}

/** Blank lines take the place of the YAML, so that the others keep their numbers. */
function withoutFrontMatter(text: string): string {
  return text.replace(FRONT_MATTER, (matter, at) => (at === 0 ? matter.replace(/.+/g, "") : matter));
}

function* bodyOf(state: State, header: Header | undefined, title: Line | undefined): Generator<Block[]> {
  const { context } = state;
  const { attributes, catalog, options, watcher, dialect } = context;
  const stated = authorsOf(attributes).map((name) => ({ name: decodeReferences(name) }));
  const authors = options.embedded || !header ? [] : (dialect?.authors(stated) ?? stated);
  // From the first cross reference on, the sections must wait for its target.
  const waiting: Block[][] = [];
  for (const blocks of parseBody(state)) {
    if (catalog.references.length === 0) yield blocks;
    else waiting.push(blocks);
  }
  for (const reference of catalog.resolve(context)) if (reference.checked) watcher?.brokenReference(reference);
  if (header && title) watcher?.finish(header, title, authors.length > 0);
  yield* waiting;
  if (dialect && header && !options.embedded) yield dialect.footer();
  const [notesHeading, heading] = [attributes.get("man-notes-title"), attributes.get("man-author-title")];
  if (catalog.footnotes.length > 0 && !attributes.has("nofootnotes"))
    yield [{ kind: "notes", heading: notesHeading, notes: catalog.footnotes }];
  if (authors.length > 0) yield [{ kind: "authors", heading, authors }];
}
