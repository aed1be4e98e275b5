// The inline elements that mean more than a style.
import type { Element, Image, Inline } from "../../tree/inline.js";
import { plainText, run, shownAddress, targetOf } from "../../tree/text.js";
import { inlineOf, wordsOf } from "./inline.js";
import { childNamed } from "./nodes.js";
import type { Source } from "./source.js";
import type { XmlElement } from "./xml.js";

/** Undefined if the element is not known. */
export function elementOf(node: XmlElement, source: Source, style: number): Element | undefined {
  const { name, attributes } = node;
  const { catalog } = source.context;
  const words = (element: XmlElement): string => wordsOf(element, source);
  const wordsOfParts = (...names: string[]): string[] => source.parts(node, ...names).map(words);

  switch (name) {
    case "citerefentry": {
      const page = { kind: "page" as const, name: "", section: "" };
      for (const part of source.parts(node, "refentrytitle", "manvolnum"))
        page[part.name === "manvolnum" ? "section" : "name"] += words(part);
      return page;
    }
    case "email":
      return { kind: "link", address: `mailto:${words(node)}`, label: [], hidesScheme: false };
    case "xref":
    case "link":
    case "phrase":
      return referenceOf(node, source, style);
    case "anchor":
      source.parts(node);
      return { kind: "anchor", id: attributes.id ?? "" };
    case "footnote":
      return footnoteOf(node, source);
    case "footnoteref": {
      source.parts(node);
      const id = attributes.linkend ?? "";
      return { kind: "footnote", number: catalog.footnoteNumbers.get(id) ?? id };
    }
    case "co":
      source.parts(node);
      return { kind: "callout", number: attributes.label ?? ++source.marks };
    case "keycap":
      return { kind: "keys", keys: [words(node)] };
    case "keycombo":
      return { kind: "keys", keys: wordsOfParts("keycap") };
    case "guibutton":
      return { kind: "button", caption: words(node) };
    case "guimenu":
      return { kind: "menu", path: [words(node)] };
    case "menuchoice":
      return { kind: "menu", path: wordsOfParts("guimenu", "guisubmenu", "guimenuitem") };
    case "inlinemediaobject":
      return mediumOf(node, source);
    case "inlineequation": {
      const notation = childNamed("mathphrase", node)?.attributes.role ?? "asciimath";
      return { kind: "formula", source: wordsOfParts("mathphrase").join(""), notation };
    }
    default:
      return undefined;
  }
}

export function linkOf(address: string, node: XmlElement, source: Source, style: number): Element {
  const hint = source.hint(node);
  const label = inlineOf(node.children, source, style);
  const image = hint === "image" && label.length === 1 ? label[0] : undefined;
  if (image?.kind === "image") return { ...image, link: address };
  if (hint === "reference") return { kind: "reference", target: { ...targetOf(""), file: address }, label };
  const hidesScheme = hint === "schemeless";
  const shown = shownAddress(address, hidesScheme);
  const isBare = hint !== "label" && plainText(label) === shown;
  return { kind: "link", address, label: isBare ? [] : label, hidesScheme, hidesAddress: hint === "label" };
}

function referenceOf(node: XmlElement, source: Source, style: number): Element {
  const target = targetOf(node.attributes.linkend ?? "");
  const label = inlineOf(node.children, source, style);
  if (source.hint(node) === "section")
    return { kind: "reference", target: { ...target, title: label, isSection: true }, label: [] };
  if (label.length === 0) source.lookUp(target);
  return { kind: "reference", target, label };
}

function footnoteOf(node: XmlElement, source: Source): Element {
  const { catalog } = source.context;
  const note: Inline = [];
  const number = catalog.footnotes.push(note);
  catalog.footnoteNumbers.set(node.attributes.id ?? "", number);
  source.notesHeading = source.hint(node);
  for (const paragraph of source.parts(node, "simpara", "para")) {
    if (note.length > 0) note.push(run(" "));
    inlineOf(paragraph.children, source, undefined, note);
  }
  return { kind: "footnote", number };
}

/** The content of a media object. */
export function mediumOf(node: XmlElement, source: Source): Element {
  const image: Image = {
    kind: "image",
    source: undefined,
    description: "",
    link: undefined,
    width: undefined,
    height: undefined,
  };
  for (const object of source.parts(node, "imageobject", "videoobject", "audioobject", "textobject")) {
    const kind = object.name.slice(0, -"object".length);
    for (const data of source.parts(object, kind === "text" ? "phrase" : `${kind}data`)) {
      const address = data.attributes.fileref ?? "";
      if (kind === "video" || kind === "audio") return { kind, address };
      if (kind === "image") image.source = address;
      else image.description += wordsOf(data, source);
    }
  }
  return image;
}
