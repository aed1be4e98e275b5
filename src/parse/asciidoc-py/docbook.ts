// The DocBook in passthroughs and templates.
import type { Block } from "../../tree/blocks.js";
import { type Inline, PASSED } from "../../tree/inline.js";
import { styled } from "../../tree/text.js";
import type { Context } from "../contracts/context.js";
import { blocksOf } from "../docbook/blocks.js";
import { isFront, tellOfUnread } from "../docbook/header.js";
import { inlineOf } from "../docbook/inline.js";
import { elementsNamed, holdsOnly } from "../docbook/nodes.js";
import { Source } from "../docbook/source.js";
import { parseXml, type Xml, type XmlNode } from "../docbook/xml.js";

/** The tree holds all that these mean, and the writer finds a valid place for each. */
const KEPT_BY_THE_TREE = /^(?:literal|emphasis|citerefentry|refentrytitle|manvolnum|ulink|simpara|\?asciidoc-br)$/;

export class Fragments {
  private readonly source: Source;

  constructor(private readonly context: Context) {
    this.source = new Source(context);
  }

  inline(text: string): Inline {
    return this.inlineOf(text, parseXml(text));
  }

  /** Undefined if the text is no markup. */
  passthrough(text: string): Inline | undefined {
    const xml = parseXml(text);
    return xml.fault?.kind === "tags" ? undefined : this.inlineOf(text, xml);
  }

  /** Within its body, only the page itself starts sections. */
  blocks(text: string): Block[] {
    const xml = parseXml(text);
    const passes = text.trimStart().startsWith("<") && this.passes(xml);
    return passes ? [{ kind: "raw", text: styled(text) }] : blocksOf(xml.nodes, this.source);
  }

  /** Only facts are taken from a [header] template. */
  tellOfUnreadHeader(nodes: XmlNode[]): void {
    for (const { children } of elementsNamed("refentry", nodes))
      for (const element of children.filter(isFront)) tellOfUnread(element, this.source);
  }

  sections(nodes: XmlNode[]): Block[] {
    return blocksOf(nodes, this.source, 1);
  }

  private inlineOf(text: string, xml: Xml): Inline {
    return !xml.fault && this.passes(xml) ? styled(text, PASSED) : inlineOf(xml.nodes, this.source);
  }

  /** Whether it goes into DocBook as it is typed. */
  private passes({ nodes }: Xml): boolean {
    const { output, safe } = this.context.options;
    return output === "docbook" && !safe && !holdsOnly(KEPT_BY_THE_TREE, nodes);
  }
}
