// Turns the flat run of headings into nested sections.
import type { Block, Heading } from "../../tree/blocks.js";
import { plainText } from "../../tree/text.js";
import { blocksXml, FILLER } from "./blocks.js";
import type { Document } from "./document.js";
import { container } from "./escape.js";
import { inlineXml } from "./inline.js";

export type Root = "refentry" | "article" | "book";

interface Section {
  /** The whole document has none, and neither has a section that only holds what stands before the first. */
  heading: Heading | undefined;
  blocks: Block[];
  sections: Section[];
}

/** The styles of a section that are elements of a book. */
const BOOK_STYLES = ["appendix", "preface"];

export function bodyXml(blocks: Block[], root: Root, document: Document): string {
  const whole = outlineOf(blocks, root);
  const sectionXml = (section: Section, name: string, childName: (child: Section, index: number) => string): string => {
    const { heading } = section;
    const attributes = heading ? document.attributesOf(heading.about) : { remap: "preamble" };
    const title = `<title>${inlineXml(heading?.text ?? [], document)}</title>\n`;
    const own = blocksXml(section.blocks, document, "section");
    const inner = section.sections.map((child, index) => nested(child, childName(child, index))).join("");
    const front = name === "part" && own ? container("partintro", {}, own) : own;
    return container(name, attributes, title + (front + inner || FILLER));
  };
  const nested = (section: Section, name: string): string =>
    sectionXml(section, name, (child) => {
      if (name === "part") return chapterName(child);
      return root !== "refentry" ? "section" : name === "refsect2" ? "refsect3" : "refsect2";
    });

  const own = blocksXml(whole.blocks, document, "section");
  const names = namesOf(whole.sections, root);
  return own + whole.sections.map((section, index) => nested(section, names[index] ?? "")).join("");
}

function namesOf(sections: Section[], root: Root): string[] {
  // In an article nothing may follow an appendix, and something must come before the first.
  const lastPlain = Math.max(
    0,
    sections.findLastIndex(({ heading }) => heading?.style !== "appendix"),
  );
  return sections.map((section, index) => {
    const { heading } = section;
    if (root === "article") return index > lastPlain ? "appendix" : "section";
    if (root === "book")
      return heading?.level === 0 && section.sections.length > 0 && !heading.style ? "part" : chapterName(section);
    const isSynopsis = index === 0 && sections.length > 1 && /^synopsis$/i.test(plainText(heading?.text ?? []));
    return isSynopsis ? "refsynopsisdiv" : "refsect1";
  });
}

function chapterName({ heading }: Section): string {
  return heading ? (BOOK_STYLES.find((style) => style === heading.style) ?? "chapter") : "preface";
}

function outlineOf(blocks: Block[], root: Root): Section {
  const sectionOf = (heading?: Heading): Section => ({ heading, blocks: [], sections: [] });
  const whole = sectionOf();
  const open = [{ level: -1, section: whole }];
  const start = (level: number, heading?: Heading): void => {
    const section = sectionOf(heading);
    open.at(-1)?.section.sections.push(section);
    open.push({ level, section });
  };
  for (const block of blocks) {
    const isHeading = block.kind === "heading" && !block.isDiscrete;
    // Only a book has parts, and an appendix is no part of the last one.
    const level = isHeading ? Math.max(root === "book" ? 0 : 1, block.level) : Infinity;
    const outer = isHeading && level === 1 && block.style === "appendix" && root === "book" ? 0 : level;
    while ((open.at(-1)?.level ?? -1) >= outer) open.pop();
    // Only an article may hold text outside its sections.
    if (open.length === 1 && level > 1 && root !== "article") start(1);
    if (isHeading && (root !== "refentry" || open.length <= 3)) start(level, block);
    else open.at(-1)?.section.blocks.push(block);
  }
  if (blocks.length === 0 && root === "refentry") start(1);
  return whole;
}
