// XML as a tree. No DTD, entity or address is ever opened.
import { LIMITS } from "../../diagnostics/limits.js";
import { characterOf } from "../draft/entities.js";

export interface XmlElement {
  /** A processing instruction is an element whose name starts with `?`. */
  name: string;
  /** By their local names, so `xml:id` is `id`. */
  attributes: ReadonlyMap<string, string>;
  children: XmlNode[];
  /** Its offset in the text. */
  at: number;
}

export type XmlNode = XmlElement | string;

export interface Xml {
  nodes: XmlNode[];
  /** Reading goes on after a fault, since a header template leaves elements open and a footer closes them. */
  fault: Fault | undefined;
}

interface Fault {
  message: string;
  at: number;
  /** A stray "sign" and an unknown "entity" are kept as text. */
  kind: "tags" | "sign" | "entity";
}

type Tag = Pick<XmlElement, "name" | "attributes"> & { typedName: string; isEmpty: boolean };

/** A table in a table takes seven elements. */
const DEPTH = LIMITS.nesting * 8;
const DOCBOOK_5 = "http://docbook.org/ns/docbook";
const PREDEFINED = ["&lt;", "&gt;", "&amp;", "&quot;", "&apos;"];
const NO_ATTRIBUTES: ReadonlyMap<string, string> = new Map();
/** Groups: the name, the attributes, and the `/` of an empty element. */
const START_TAG = /<([a-zA-Z_][\w:.-]*)((?:\s+[\w:.-]+\s*=\s*(?:"[^"<]*"|'[^'<]*'))*)\s*(\/?)>/y;
const ATTRIBUTE = /([\w:.-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;
const REFERENCE = /&(?:#\d{1,8}|#x[\da-fA-F]{1,8}|[\w:.-]{1,99});|&/g;
/** In a DOCTYPE: what may hide a bracket, or a bracket. */
const DECLARATION_PART = /"[^"]*"|'[^']*'|<!--|[<>]/g;

export function parseXml(text: string): Xml {
  return new Scanner(text).scan();
}

class Scanner {
  private fault: Xml["fault"];
  private children: XmlNode[] = [];
  private readonly open: { typedName: string; siblings: XmlNode[]; at: number }[] = [];
  /** A page has few distinct tags, and each needs a pattern only once. */
  private readonly tags = new Map<string, Tag>();
  /** The prefixes of DocBook's namespace. */
  private readonly prefixes = new Set<string>();
  /** Then an entity may mean something other than it does in DocBook. */
  private declaresEntities = false;
  /** The next `>`, which many `<` may share. */
  private close = -1;

  constructor(private readonly text: string) {}

  scan(): Xml {
    const { text, children: nodes } = this;
    let done = 0;
    for (let at = text.indexOf("<"); at >= 0; at = text.indexOf("<", done)) {
      if (at > done) this.addText(this.decoded(text.slice(done, at), done));
      if (this.close < at) this.close = text.indexOf(">", at) >>> 0;
      const sign = text[at + 1];
      done = sign === "/" ? this.endTag(at) : sign === "!" || sign === "?" ? this.other(at) : this.startTag(at);
      if (done === at) {
        this.complain("this < starts no tag", at, "sign");
        this.addText("<");
        done++;
      }
    }
    this.addText(this.decoded(text.slice(done), done));
    const unclosed = this.open.pop();
    if (unclosed) this.complain(`<${unclosed.typedName}> is never closed`, unclosed.at);
    return { nodes, fault: this.fault };
  }

  // Each of the next three returns the end of what it read, or `at` if that is no markup.

  private startTag(at: number): number {
    const { text, close } = this;
    let end = close + 1;
    let tag = end - at < 200 ? this.tags.get(text.slice(at, end)) : undefined;
    if (!tag) {
      START_TAG.lastIndex = at;
      const match = START_TAG.exec(text);
      if (!match) return at;
      end = START_TAG.lastIndex;
      tag = this.tagOf(match, at);
      this.tags.set(match[0], tag);
    }
    const children: XmlNode[] = [];
    this.children.push({ name: tag.name, attributes: tag.attributes, children, at });
    if (tag.isEmpty) return end;
    if (this.open.length === DEPTH) {
      this.complain(`elements nest more than ${DEPTH} deep`, at);
    } else {
      this.open.push({ typedName: tag.typedName, siblings: this.children, at });
      this.children = children;
    }
    return end;
  }

  private endTag(at: number): number {
    const { text, close, open } = this;
    if (close - at > 200) return at;
    const name = text.slice(at + 2, close).trimEnd();
    let depth = open.length - 1;
    if (open[depth]?.typedName !== name) {
      if (!/^[\w:.-]+$/.test(name)) return at;
      this.complain(
        depth < 0 ? `</${name}> ends nothing` : `</${name}> stands before </${open[depth]?.typedName}>`,
        at,
      );
      depth = open.findLastIndex(({ typedName }) => typedName === name);
    }
    const element = open[depth];
    if (element) {
      this.children = element.siblings;
      open.length = depth;
    }
    return close + 1;
  }

  /** An instruction, a comment, character data or a DOCTYPE. One that never ends takes the rest as text. */
  private other(at: number): number {
    const { text } = this;
    const isData = text.startsWith("<![CDATA[", at);
    const closer = text[at + 1] === "?" ? "?>" : isData ? "]]>" : text.startsWith("<!--", at) ? "-->" : "";
    if (!closer && !text.startsWith("<!DOCTYPE", at)) return at;
    const end = closer ? text.indexOf(closer, at + 2) : this.endOfDeclaration(at);
    if (end < 0) {
      this.complain("this markup never ends", at);
      this.addText(text.slice(at));
      return text.length;
    }
    if (isData) this.addText(text.slice(at + "<![CDATA[".length, end));
    if (closer === "?>") {
      const [name = ""] = text.slice(at + 1, end).split(/\s/, 1);
      this.children.push({ name, attributes: NO_ATTRIBUTES, children: [], at });
    }
    return end + closer.length;
  }

  private endOfDeclaration(at: number): number {
    const { text } = this;
    let depth = 0;
    DECLARATION_PART.lastIndex = at;
    for (let part = DECLARATION_PART.exec(text); part; part = DECLARATION_PART.exec(text)) {
      if (part[0] === "<!--") DECLARATION_PART.lastIndex = text.indexOf("-->", part.index) + 1 || text.length;
      this.declaresEntities ||= text.startsWith("<!ENTITY", part.index);
      if (part[0] === "<") depth++;
      if (part[0] === ">" && --depth === 0) return part.index + 1;
    }
    return -1;
  }

  private tagOf({ 1: typedName = "", 2: list, 3: slash }: RegExpExecArray, at: number): Tag {
    const attributes = new Map<string, string>();
    for (const { 1: key = "", 2: double, 3: value = double ?? "" } of list ? list.matchAll(ATTRIBUTE) : []) {
      const local = key.slice(key.indexOf(":") + 1);
      if (!key.startsWith("xmlns")) attributes.set(local, this.decoded(value.replace(/[\t\n]/g, " "), at));
      else if (value === DOCBOOK_5) this.prefixes.add(local);
    }
    const colon = typedName.indexOf(":");
    const name = colon > 0 && this.prefixes.has(typedName.slice(0, colon)) ? typedName.slice(colon + 1) : typedName;
    return { typedName, name, attributes, isEmpty: slash === "/" };
  }

  private addText(text: string): void {
    const { children } = this;
    const last = children.length - 1;
    if (last >= 0 && typeof children[last] === "string") children[last] += text;
    else if (text) children.push(text);
  }

  /** A reference that is not known stays as it is. */
  private decoded(text: string, at: number): string {
    if (!text.includes("&")) return text;
    return text.replace(REFERENCE, (reference: string, offset: number) => {
      const predefined = PREDEFINED.indexOf(reference);
      if (predefined >= 0) return "<>&\"'".charAt(predefined);
      const character = reference[1] === "#" || !this.declaresEntities ? characterOf(reference) : undefined;
      if (character) return character;
      if (reference === "&" || reference[1] === "#") this.complain("this & starts no reference", at + offset, "sign");
      else this.complain(`the entity ${reference} is not opened`, at + offset, "entity");
      return reference;
    });
  }

  /** The first fault counts, but one in the tags beats the others. */
  private complain(message: string, at: number, kind: Fault["kind"] = "tags"): void {
    if (!this.fault || (kind === "tags" && this.fault.kind !== kind)) this.fault = { message, at, kind };
  }
}
