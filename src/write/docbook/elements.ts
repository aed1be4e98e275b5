// The inline elements.
import { BOLD, type Element, type Image, type Inline, ITALIC, type Link, type Target } from "../../tree/inline.js";
import { plainText, shownAddress } from "../../tree/text.js";
import type { Document } from "./document.js";
import { type Attributes, element, escapeText, textElement } from "./escape.js";
import { inlineXml } from "./inline.js";

export function elementXml(node: Element & { style: number }, document: Document, isListing: boolean): string {
  const labelOf = (label: Inline): string => inlineXml(label, document, false, node.style & (BOLD | ITALIC));
  switch (node.kind) {
    case "link":
      return linkXml(node, labelOf(node.label), document);
    case "reference":
      return referenceXml(node.target, labelOf(node.label), document);
    case "anchor":
      return document.anchor(node.id);
    case "page": {
      const section = node.section && textElement("manvolnum", node.section);
      return `<citerefentry>${textElement("refentrytitle", node.name)}${section}</citerefentry>`;
    }
    case "footnote":
      return footnoteXml(node.number, document);
    case "callout":
      return isListing ? markXml(String(node.number), document) : `<emphasis role="strong">(${node.number})</emphasis>`;
    case "keys": {
      const keys = node.keys.map((key) => textElement("keycap", key)).join("");
      return node.keys.length > 1 ? element("keycombo", {}, keys) : keys;
    }
    case "button":
      return textElement("guibutton", node.caption);
    case "menu": {
      const last = node.path.length - 1;
      const steps = node.path.map((step, at) =>
        textElement(at === 0 ? "guimenu" : at < last ? "guisubmenu" : "guimenuitem", step),
      );
      return last > 0 ? element("menuchoice", {}, steps.join("")) : steps.join("");
    }
    case "image": {
      const image = element("inlinemediaobject", {}, imageXml(node));
      return node.link ? document.link(node.link, { remap: "image" }, image) : image;
    }
    case "video":
    case "audio": {
      const data = element(`${node.kind}object`, {}, element(`${node.kind}data`, { fileref: node.address }));
      return element("inlinemediaobject", {}, data + alternative(node.address));
    }
    case "formula":
      return element("inlineequation", {}, element("mathphrase", { role: node.notation }, escapeText(node.source)));
  }
}

function linkXml({ address, hidesScheme, hidesAddress }: Link, label: string, document: Document): string {
  if (label) return document.link(address, { remap: hidesAddress === true && "label" }, label);
  const shown = shownAddress(address, hidesScheme);
  return document.link(address, { remap: hidesScheme && "schemeless" }, escapeText(shown));
}

function referenceXml({ name, file, id, title, isSection }: Target, label: string, document: Document): string {
  const linkend = file === undefined ? document.cite(id) : undefined;
  const heading = document.facts.sections.get(id);
  // The stylesheets choose the words that name a section.
  if (linkend && !label && title && heading && isSection === heading.level < 2 && isSame(title, heading.text))
    return element("xref", { linkend });
  const text = label || (title ? inlineXml(title, document) : escapeText(`[${name}]`));
  if (file !== undefined) return document.link(file + (id && `#${id}`), { remap: "reference" }, text);
  const attributes: Attributes = { linkend, remap: !label && isSection && "section" };
  return linkend ? element("link", attributes, text) : element("phrase", { remap: "reference" }, text);
}

function isSame(title: Inline, heading: Inline): boolean {
  return heading.every(({ kind }) => kind !== "reference") && plainText(title) === plainText(heading);
}

function footnoteXml(number: number | string, document: Document): string {
  const { facts, writtenNotes } = document;
  if (typeof number === "string") return escapeText(`[${number}]`);
  const id = `_footnotedef_${number}`;
  if (writtenNotes.has(number)) return element("footnoteref", { linkend: id });
  writtenNotes.add(number);
  const attributes = { ...document.claim(id), remap: facts.notesHeading };
  return element("footnote", attributes, element("simpara", {}, inlineXml(facts.notes[number - 1] ?? [], document)));
}

function markXml(number: string, document: Document): string {
  const id = document.freeId("CO");
  const ids = document.marks.get(number) ?? [];
  ids.push(id);
  document.marks.set(number, ids);
  return element("co", { ...document.claim(id), label: number });
}

/** The content of a media object. */
export function imageXml({ source, description, width, height }: Image): string {
  const data = source && element("imagedata", { fileref: source, contentwidth: width, contentdepth: height });
  return (data ? element("imageobject", {}, data) : "") + alternative(description);
}

function alternative(text: string): string {
  return element("textobject", {}, textElement("phrase", text));
}
