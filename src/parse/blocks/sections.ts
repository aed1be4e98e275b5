import { ANCHOR } from "../inline/cross-references.js";
import { parseInline } from "../inline/inline.js";
import { type Line, passageOf } from "../read/lines.js";
import { addGroup } from "./about.js";
import { type Heading, prefixedHeading, underlineAdvice, underlinedHeading, underlineLevel } from "./headings.js";
import { metadataText } from "./metadata.js";
import { automaticId, signifierOf } from "./section-labels.js";
import type { State } from "./state.js";
import { SPECIAL_SECTIONS } from "./styles.js";

const TRAILING_ANCHOR = new RegExp(` ${ANCHOR.source}$`);
/** `Exit status`: a capital, and at most four words. */
const SHORT_TITLE = /^[A-Z]\w*(?: \w+){0,3}$/;

export function peekHeading(state: State, line: Line): Heading | undefined {
  if (line.kind === "heading") return prefixedHeading(line.text);
  const next = state.peek();
  return next && underlinedHeading(line.text, next.text, state.context.lineRules);
}

/** Reads a heading, with the level that `leveloffset` gives it. */
export function takeHeading(state: State, line: Line): Heading | undefined {
  const heading = peekHeading(state, line);
  if (!heading) return undefined;
  if (heading.underlined) state.reader.next();
  const level = heading.level + line.levelOffset + state.context.attributes.integer("leveloffset");
  heading.level = Math.max(0, level);
  return heading;
}

export function readSection(state: State, line: Line): boolean {
  const { context, metadata } = state;
  const isDiscrete = metadata?.style === "discrete" || metadata?.style === "float";
  if (!isDiscrete && (state.container.opener || state.innermostList)) return false;
  const heading = takeHeading(state, line);
  if (!heading) {
    warnOfBadUnderline(state, line);
    return false;
  }
  if (!isDiscrete) checkLevel(state, heading.level, line);

  const { level } = heading;
  const anchor =
    heading.title.endsWith("]]") && !metadata?.named.has("id") ? TRAILING_ANCHOR.exec(heading.title) : null;
  const title = heading.title.slice(0, anchor?.index).trimEnd();
  const text = parseInline(context, passageOf(title, line));
  const label = metadataText(state, metadata, metadata?.named.get("reftext") ?? anchor?.[2]);
  const id = metadata?.named.get("id") ?? anchor?.[1] ?? automaticId(text, context);
  // A table cell or a list item cannot hold a section of the page.
  const isSection = !isDiscrete && state.depth === 0;
  const style = SPECIAL_SECTIONS.find((each) => each === metadata?.style);
  if (isSection && level < 2)
    state.isInSynopsis = context.attributes.has("doctype-manpage") && title.toLowerCase() === "synopsis";
  const number = isSection ? state.numbers.next(level, state.isInSynopsis ? "synopsis" : style) : undefined;
  if (number) context.spend("expansion", number.length, line);
  const own = { isSection: isSection && level < 2, signifier: number && signifierOf(number, level, style, context) };
  if (id) context.catalog.addAnchor(id, label ?? text, label ? {} : own);
  if (isSection && level < 2) context.watcher?.heading(text, line);
  const about = { id, roles: [...(metadata?.roles ?? [])] };
  state.target.push({ kind: "heading", about, level, text, number, style, isDiscrete: !isSection });
  // A block title before a heading belongs to the section's first block.
  if (metadata?.title) addGroup(state, { title: parseInline(context, metadata.title) });
  return true;
}

function checkLevel(state: State, level: number, line: Line): void {
  const { report, attributes, options } = state.context;
  if (attributes.has("fragment")) return;
  // In a book it starts a part.
  if (level === 0 && options.doctype !== "book") {
    report.warn("section-level", "only the title can be at level 0; start a section with ==", line);
  } else if (level > state.sectionLevel + 1 && state.depth === 0) {
    const message = `this section is at level ${level}, but level ${state.sectionLevel + 1} was expected`;
    report.warn("section-level", message, line);
  }
  state.sectionLevel = Math.max(1, level);
}

/** A line of `-`, `=` or `+` may well open a block, so the text above it must look like a title. */
function warnOfBadUnderline(state: State, line: Line): void {
  const next = state.peek();
  if (!next || next.text.length < 3 || underlineLevel(next.text, state.context.lineRules) < 0) return;
  const title = /^[~^]/.test(next.text) ? /^\w/ : next.text.length === 4 ? /^[A-Z][A-Z ]+$/ : SHORT_TITLE;
  if (!title.test(line.text)) return;
  state.context.report.warn("near-miss", `no heading: ${underlineAdvice(line.text, next.text)}`, next);
}
