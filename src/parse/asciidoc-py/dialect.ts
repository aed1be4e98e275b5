// The AsciiDoc of AsciiDoc.py, as a2x and asciidoc read it.

import type { Author, Block, Header } from "../../tree/blocks.js";
import type { Inline } from "../../tree/inline.js";
import type { Context, Dialect, Pass } from "../contracts/context.js";
import type { Stage } from "../contracts/steps.js";
import { authorsIn, factsIn } from "../docbook/header.js";
import { parseXml, type XmlNode } from "../docbook/xml.js";
import { decodeReferences } from "../draft/entities.js";
import type { LineRules } from "../read/dialect.js";
import type { Line } from "../read/lines.js";
import { Conf } from "./conf.js";
import { Fragments } from "./docbook.js";
import { idOf } from "./ids.js";
import { adaptedPass } from "./inline.js";
import { lineRulesFor } from "./lines.js";
import { docBookMarkup, htmlMarkup } from "./markup.js";
import { blockMacro, fillTemplate } from "./templates.js";

const ATTRIBUTES: Record<string, string> = {
  "asciidoc-version": "10.2.0",
  brvbar: "&#124;",
  encoding: "UTF-8",
  two_colons: "::",
  two_semicolons: ";;",
};

/** The older names of two attributes. */
const SYNONYMS = [
  ["date", "revdate"],
  ["revision", "revnumber"],
] as const;

export class AsciiDocPy implements Dialect {
  readonly lineRules: LineRules;
  private readonly conf: Conf;
  private readonly docBook: Fragments;
  /** Otherwise passthroughs and templates hold HTML. */
  private readonly isDocBook: boolean;

  constructor(private readonly context: Context) {
    const { attributes, options } = context;
    const { output, backend = output === "html" ? "xhtml11" : "docbook45", doctype = "manpage" } = options;
    this.isDocBook = backend.startsWith("docbook");
    const own: Record<string, string> = this.isDocBook
      ? { "backend-docbook": "", "a2x-format": output === "html" ? "xhtml" : "manpage" }
      : { [`basebackend-${backend}`]: "" };
    attributes.useBackend(backend, doctype, { ...ATTRIBUTES, ...own, [`${backend}-${doctype}`]: "" });
    attributes.fix({ "compat-mode": "" });
    // Through DocBook, a guide has contents and numbers unless it says otherwise.
    if (this.isDocBook && doctype !== "manpage")
      for (const name of ["toc", "numbered"]) if (!attributes.wasUnset(name)) attributes.setDefault(name, "");
    attributes.setDefault("indir", attributes.get("docdir"));
    attributes.setDefault("infile", attributes.get("docfile"));
    this.docBook = new Fragments(context);
    this.conf = new Conf(context, (this.isDocBook ? docBookMarkup : htmlMarkup)(this.docBook));
    this.lineRules = lineRulesFor(context, this.conf);
  }

  configure(): void {
    const { attributes } = this.context;
    this.conf.load();
    for (const [older, newer] of SYNONYMS) {
      if (attributes.has(older)) attributes.setDefault(newer, attributes.get(older));
      else attributes.set(older, attributes.get(newer));
    }
  }

  readEntry(key: string, value: string, line: Line): boolean {
    return this.conf.readEntry(key, value, line);
  }

  adapt(stage: Stage, builtIn: Pass): Pass {
    return adaptedPass(stage, builtIn, this.conf);
  }

  rawInline(text: string): Inline | undefined {
    return this.isDocBook && /[<&]/.test(text) ? this.docBook.passthrough(text) : undefined;
  }

  rawBlocks(text: string, opener: Line): Block[] | undefined {
    return this.isDocBook ? this.docBook.blocks(this.context.attributes.expand(text, opener)) : undefined;
  }

  hidesAddress(address: string): boolean {
    return !/^(?:[a-z][a-z\d+.-]*:|\/)/i.test(address);
  }

  blockMacro(line: Line): Block[] | undefined {
    return blockMacro(this.conf, this.context, line);
  }

  idOf(title: Inline): string {
    return idOf(title, this.isDocBook, this.context.attributes.has("ascii-ids"));
  }

  footerText(): Inline | undefined {
    if (this.context.attributes.get("footer-style") === "none") return [];
    const lines = this.isDocBook ? undefined : this.conf.template("footer-text");
    return lines && this.conf.markup.inline(fillTemplate(lines, this.context));
  }

  header(header: Header): Header {
    const { attributes } = this.context;
    const template = this.template("header");
    const version = decodeReferences(attributes.get("manversion") ?? attributes.get("revnumber") ?? "");
    if (template) this.docBook.tellOfUnreadHeader(template);
    const facts = template ? factsIn(template) : { version };
    const {
      title = header.title,
      source = template ? "" : header.source,
      manual = template ? "" : header.manual,
    } = facts;
    const footer = [source, facts.version].filter(Boolean).join(" ");
    return { ...header, runningTitle: title, source: footer, manual, date: facts.date || header.date };
  }

  footer(): Block[] {
    return this.docBook.sections(this.template("footer") ?? []);
  }

  authors(stated: Author[]): Author[] {
    const template = this.template("header");
    if (template && !this.conf.uses("header", "docinfo")) return authorsIn(template);
    return stated.map((author, index) =>
      index === 0 ? { ...author, email: this.context.attributes.get("email") } : author,
    );
  }

  private template(name: string): XmlNode[] | undefined {
    // For HTML these two would hold the frame of the page, which is the writer's.
    const lines = this.isDocBook ? this.conf.template(name) : undefined;
    return lines && parseXml(fillTemplate(lines, this.context)).nodes;
  }
}
