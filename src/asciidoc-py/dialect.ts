// The AsciiDoc of AsciiDoc.py, as a2x reads it for a manual page.
import type { Context } from "../inline/context.js";
import type { Dialect, Stage } from "../inline/dialect.js";
import { decodeReferences } from "../inline/entities.js";
import type { Pass } from "../inline/passes.js";
import type { LineRules } from "../read/dialect.js";
import type { Line } from "../read/lines.js";
import type { Author, Block, Header } from "../tree/blocks.js";
import type { Inline } from "../tree/inline.js";
import { Conf } from "./conf.js";
import { blocksOf, inlineOf } from "./docbook.js";
import { authorsIn, factsIn } from "./header.js";
import { adaptedPass } from "./inline.js";
import { lineRulesFor } from "./lines.js";
import { blockMacro, fillTemplate } from "./templates.js";
import { parseXml, type XmlNode } from "./xml.js";

const ATTRIBUTES: Record<string, string> = {
  "a2x-format": "manpage",
  "asciidoc-version": "10.2.0",
  "backend-docbook": "",
  "backend-docbook45": "",
  basebackend: "docbook",
  "basebackend-docbook": "",
  brvbar: "&#124;",
  "docbook45-manpage": "",
  encoding: "UTF-8",
  filetype: "xml",
  "filetype-xml": "",
  outfilesuffix: ".xml",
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

  constructor(private readonly context: Context) {
    context.attributes.useBackend(ATTRIBUTES, { backend: "docbook45", "compat-mode": "" });
    context.attributes.setDefault("indir", context.attributes.get("docdir"));
    context.attributes.setDefault("infile", context.attributes.get("docfile"));
    this.lineRules = lineRulesFor(context);
    this.conf = new Conf(context);
  }

  configure(): void {
    const { attributes } = this.context;
    this.conf.load();
    for (const [older, newer] of SYNONYMS) {
      if (attributes.has(older)) attributes.setDefault(newer, attributes.get(older));
      else attributes.set(older, attributes.get(newer));
    }
  }

  adapt(stage: Stage, builtIn: Pass): Pass {
    return adaptedPass(stage, builtIn, this.conf);
  }

  rawInline(text: string): Inline | undefined {
    if (!/[<&]/.test(text)) return undefined;
    const { nodes, isWellFormed } = parseXml(text);
    return isWellFormed ? inlineOf(nodes) : undefined;
  }

  rawBlocks(text: string): Block[] {
    // Only the page itself starts sections.
    return blocksOf(parseXml(text).nodes, "title");
  }

  blockMacro(line: Line): Block[] | undefined {
    return blockMacro(this.conf, this.context, line);
  }

  header(header: Header): Header {
    const { attributes } = this.context;
    const template = this.template("header");
    const version = decodeReferences(attributes.get("manversion") ?? attributes.get("revnumber") ?? "");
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
    return blocksOf(this.template("footer") ?? [], "section");
  }

  authors(stated: Author[]): Author[] {
    const template = this.template("header");
    if (template && !this.conf.uses("header", "docinfo")) return authorsIn(template);
    return stated.map((author, index) =>
      index === 0 ? { ...author, email: this.context.attributes.get("email") } : author,
    );
  }

  private template(name: string): XmlNode[] | undefined {
    const lines = this.conf.template(name);
    return lines && parseXml(fillTemplate(lines, this.context)).nodes;
  }
}
