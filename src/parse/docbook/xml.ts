// XML as a tree. No DTD, entity or address is ever opened.
import { LIMITS } from "../../diagnostics/limits.js";
import { characterOf } from "../draft/entities.js";
import { matchesIn } from "../draft/search.js";

export interface XmlElement {
  /** A processing instruction is an element whose name starts with `?`. */
  name: string;
  /** By their local names, so `xml:id` is `id`. */
  attributes: Readonly<Record<string, string | undefined>>;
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

/** An empty element has no end tag. */
type Tag = Pick<XmlElement, "name" | "attributes"> & { length: number; endTag: string | undefined };

/** A table in a table takes seven elements. */
const DEPTH = LIMITS.nesting * 8;
const DOCBOOK_5 = "http://docbook.org/ns/docbook";
const PREDEFINED: Record<string, string> = { "&lt;": "<", "&gt;": ">", "&amp;": "&", "&quot;": '"', "&apos;": "'" };
const NO_ATTRIBUTES: XmlElement["attributes"] = Object.create(null);
const LONGEST_TAG = 200;
const END_TAG = /^<\/[\w:.-]+\s*>$/;
/** Groups: the name, the attributes, and the `/` of an empty element. */
const START_TAG = /<([a-zA-Z_][\w:.-]*)((?:\s+[\w:.-]+\s*=\s*(?:"[^"<]*"|'[^'<]*'))*)\s*(\/?)>/y;
const ATTRIBUTE = /([\w:.-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;
const REFERENCE = /&(?:(?:#\d{1,8}|#x[\da-fA-F]{1,8}|[\w:.-]{1,99});)?/y;
/** In a DOCTYPE: what may hide a bracket, or a bracket. */
const DECLARATION_PART = /"[^"]*"|'[^']*'|<!--|[<>]/g;

export function parseXml(text: string): Xml {
  return new Scanner(text).scan();
}

class Scanner {
  private fault: Xml["fault"];
  /** The prefixes of DocBook's namespace. */
  private readonly prefixes = new Set<string>();
  /** Then an entity may mean something other than it does in DocBook. */
  private declaresEntities = false;

  constructor(private readonly text: string) {}

  /** Most tags take no call here but that of `indexOf` or `slice`, since calls are what a small engine pays for. */
  scan(): Xml {
    const { text } = this;
    const root: XmlElement = { name: "", attributes: NO_ATTRIBUTES, children: [], at: 0 };
    const open = [root];
    const endTags = [""];
    /** A page has few distinct tags, and each needs a pattern only once. */
    const tags = new Map<string, Tag>();
    let { children } = root;
    let [depth, done, close, ampersand] = [0, 0, -1, -1];
    for (;;) {
      // Where there is none, the shift puts it past the end.
      const at = text.indexOf("<", done) >>> 0;
      if (at > done && done < text.length) {
        if (ampersand < done) ampersand = text.indexOf("&", done) >>> 0;
        const data = text.slice(done, at);
        addText(children, ampersand < at ? this.decoded(data, done) : data);
      }
      if (at > text.length) break;

      const endTag = endTags[depth] as string;
      const sign = text[at + 1];
      if (sign === "/" && depth > 0 && text.startsWith(endTag, at)) {
        children = (open[--depth] as XmlElement).children;
        done = at + endTag.length;
        continue;
      }
      if (close < at) close = text.indexOf(">", at) >>> 0;
      const typed = close - at < LONGEST_TAG ? text.slice(at, close + 1) : "";
      const tag = tags.get(typed) ?? this.startTag(at, tags);
      if (tag) {
        const element: XmlElement = { name: tag.name, attributes: tag.attributes, children: [], at };
        children[children.length] = element;
        done = at + tag.length;
        if (!tag.endTag) continue;
        if (depth === DEPTH)
          return {
            nodes: root.children,
            fault: { message: `elements nest more than ${DEPTH} deep`, at, kind: "tags" },
          };
        open[++depth] = element;
        endTags[depth] = tag.endTag;
        children = element.children;
      } else if (END_TAG.test(typed)) {
        const wanted = typed.replace(/\s/g, "");
        const ended = endTags.lastIndexOf(wanted, depth);
        if (ended !== depth)
          this.complain(depth > 0 ? `${wanted} stands before ${endTag}` : `${wanted} ends nothing`, at);
        if (ended > 0) depth = ended - 1;
        children = (open[depth] as XmlElement).children;
        done = close + 1;
      } else {
        done = this.other(at, children);
      }
    }
    if (depth > 0) this.complain(`${endTags[depth]} is missing`, (open[depth] as XmlElement).at);
    return { nodes: root.children, fault: this.fault };
  }

  private startTag(at: number, tags: Map<string, Tag>): Tag | undefined {
    START_TAG.lastIndex = at;
    const match = START_TAG.exec(this.text);
    if (!match) return undefined;
    const { 0: typed, 1: typedName = "", 2: list, 3: slash } = match;
    const attributes: Record<string, string> = Object.create(null);
    for (const { 1: key = "", 2: double, 3: value = double ?? "" } of list ? matchesIn(list, ATTRIBUTE) : []) {
      const local = key.slice(key.indexOf(":") + 1);
      if (!key.startsWith("xmlns"))
        attributes[local] = this.decoded(value.replaceAll("\t", " ").replaceAll("\n", " "), at);
      else if (value === DOCBOOK_5) this.prefixes.add(local);
    }
    const colon = typedName.indexOf(":");
    const name = colon > 0 && this.prefixes.has(typedName.slice(0, colon)) ? typedName.slice(colon + 1) : typedName;
    const tag = { name, attributes, length: typed.length, endTag: slash ? undefined : `</${typedName}>` };
    tags.set(typed, tag);
    return tag;
  }

  /** Returns the end of an instruction, a comment, character data or a DOCTYPE. One that has none is text. */
  private other(at: number, children: XmlNode[]): number {
    const { text } = this;
    const isData = text.startsWith("<![CDATA[", at);
    const closer = text[at + 1] === "?" ? "?>" : isData ? "]]>" : text.startsWith("<!--", at) ? "-->" : "";
    if (!closer && !text.startsWith("<!DOCTYPE", at)) {
      this.complain("this < starts no tag", at, "sign");
      addText(children, "<");
      return at + 1;
    }
    const end = closer ? text.indexOf(closer, at + 2) : this.endOfDeclaration(at);
    if (end < 0) {
      this.complain("this markup never ends", at);
      addText(children, text.slice(at));
      return text.length;
    }
    if (isData) addText(children, text.slice(at + "<![CDATA[".length, end));
    if (closer === "?>") {
      const name = /^\S*/.exec(text.slice(at + 1, end))?.[0] ?? "?";
      children.push({ name, attributes: NO_ATTRIBUTES, children: [], at });
    }
    return end + closer.length;
  }

  private endOfDeclaration(at: number): number {
    const { text } = this;
    let depth = 0;
    DECLARATION_PART.lastIndex = at;
    for (let part = DECLARATION_PART.exec(text); part; part = DECLARATION_PART.exec(text)) {
      if (part[0] === "<!--")
        DECLARATION_PART.lastIndex = Math.min((text.indexOf("-->", part.index) >>> 0) + 3, text.length);
      this.declaresEntities ||= text.startsWith("<!ENTITY", part.index);
      if (part[0] === "<") depth++;
      if (part[0] === ">" && --depth === 0) return part.index + 1;
    }
    return -1;
  }

  /** A reference that is not known stays as it is. */
  private decoded(text: string, at: number): string {
    let decoded = "";
    let done = 0;
    for (let sign = text.indexOf("&"); sign >= 0; sign = text.indexOf("&", done)) {
      REFERENCE.lastIndex = sign;
      const reference = REFERENCE.exec(text)?.[0] ?? "&";
      const isNumber = reference[1] === "#";
      const character =
        PREDEFINED[reference] ?? (isNumber || !this.declaresEntities ? characterOf(reference) : undefined);
      if (!character && (isNumber || reference === "&")) this.complain("this & starts no reference", at + sign, "sign");
      else if (!character) this.complain(`the entity ${reference} is not opened`, at + sign, "entity");
      decoded += text.slice(done, sign) + (character ?? reference);
      done = sign + reference.length;
    }
    return decoded + text.slice(done);
  }

  /** The first fault counts, but one in the tags beats the others. */
  private complain(message: string, at: number, kind: Fault["kind"] = "tags"): void {
    if (!this.fault || (kind === "tags" && this.fault.kind !== kind)) this.fault = { message, at, kind };
  }
}

function addText(children: XmlNode[], text: string): void {
  const last = children.length - 1;
  if (last >= 0 && typeof children[last] === "string") children[last] += text;
  else children[last + 1] = text;
}
