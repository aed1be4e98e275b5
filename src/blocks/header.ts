// From the title to the end of the NAME line.
import { quote } from "../diagnostics/report.js";
import { warnUndefined } from "../inline/attribute-references.js";
import { decodeReferences } from "../inline/entities.js";
import { REFERENCE } from "../read/attributes.js";
import type { Line } from "../read/lines.js";
import type { Header } from "../tree/blocks.js";
import { styled } from "../tree/text.js";
import { expandNoting } from "./attribute-entries.js";
import { setAuthors, setRevision } from "./byline.js";
import { type Heading, underlineAdvice, underlineLevel } from "./headings.js";
import { readMetadata } from "./metadata.js";
import { readText } from "./paragraphs.js";
import { peekHeading, takeHeading } from "./sections.js";
import type { State } from "./state.js";

const TITLE_ADVICE = 'a manual page starts with a title such as "= name(1)"';
const NAME_ADVICE = 'write "== NAME", and under it "name - what it does"';

/** The next line that prints something. A leading dot may start a name here, so it is no block title. */
export function nextContent(state: State): Line | undefined {
  const isSilent = (line: Line): boolean =>
    line.kind === "blank" || (line.kind !== "title" && readMetadata(state, line));
  let line = state.reader.next();
  while (line && isSilent(line)) line = state.reader.next();
  return line;
}

export function readHeader(state: State, line: Line): Header {
  const { attributes, options } = state.context;
  const title = readTitle(state, line);
  readHeaderLines(state);
  const section = splitTitle(state, title, line);
  if (!attributes.has("manname") || !attributes.has("manpurpose")) readNameSection(state, line);

  const docdate = attributes.get("docdate");
  const fallback = attributes.has("reproducible") ? "" : docdate;
  const date = docdate && docdate !== options.defaultDate ? docdate : attributes.get("revdate") || fallback;
  const field = (value: string | undefined): string => finishField(state, value ?? "");
  const names = field(attributes.get("mannames") ?? attributes.get("manname")).split(",");
  return {
    title: decodeReferences(attributes.get("mantitle") ?? ""),
    names: names.map((name) => name.trim()).filter(Boolean),
    purpose: field(attributes.get("manpurpose")),
    section: field(section),
    date: field(date),
    source: field(attributes.get("mansource")),
    manual: field(attributes.get("manmanual")),
    nameHeading: field(attributes.get("manname-title") ?? "NAME"),
  };
}

function readTitle(state: State, line: Line): string {
  const { attributes, report } = state.context;
  const heading = takeHeading(state, line);
  if (heading?.level !== 0) return report.refuse("title", `no title: ${diagnose(state, line, TITLE_ADVICE)}`, line);
  if (heading.underlined) attributes.set("compat-mode", "");
  attributes.setDefault("doctitle", attributes.expand(heading.title, line));
  state.metadata = undefined;
  return heading.title;
}

/** Why a line that should be a heading is none. */
function diagnose(state: State, { text }: Line, advice: string): string {
  const next = state.peek()?.text ?? "";
  if (underlineLevel(next) >= 0 && Math.abs(next.length - text.length) > 1) return underlineAdvice(text, next);
  if (lostLineBreaks(text)) return "the page seems to have lost its line breaks";
  if (/^=+[^\s=]/.test(text)) return "put a space after the equals signs";
  if (/^\s+=+ /.test(text)) return "remove the space before the equals signs";
  return /^(?:\.[A-Z\\]|'\\")/.test(text) ? "this looks like roff, not AsciiDoc" : advice;
}

function lostLineBreaks(text: string): boolean {
  return /\(\w+\).{0,300}(?::doctype:|==|\bNAME\b)/.test(text.slice(0, 1000));
}

function readHeaderLines(state: State): void {
  const { attributes } = state.context;
  const readers = [setAuthors, setRevision];
  for (let line = state.reader.next(); line?.text; line = state.reader.next()) {
    if (line.kind !== "title" && line.kind !== "attributes" && readMetadata(state, line)) continue;
    const read = readers.shift();
    if (!read || peekHeading(state, line)) {
      state.reader.unread(line);
      return;
    }
    read(attributes, expandNoting(state, line.text, line));
  }
}

/** Sets `mantitle` and `manvolnum`, and returns the latter. */
function splitTitle(state: State, source: string, line: Line): string {
  const { attributes, report } = state.context;
  const title = expandNoting(state, source, line);
  const open = title.endsWith(")") && !lostLineBreaks(title) ? title.lastIndexOf("(") : -1;
  const section = (open > 0 && title.slice(open + 1, -1).trim()) || attributes.get("manvolnum");
  if (!section) {
    const advice = lostLineBreaks(title) ? "the page seems to have lost its line breaks" : TITLE_ADVICE;
    return report.refuse("title", `the title ${quote(title)} is not name(section): ${advice}`, line);
  }
  attributes.set("mantitle", open > 0 ? title.slice(0, open).trim() : title);
  attributes.set("manvolnum", section);
  return section;
}

function readNameSection(state: State, title: Line): void {
  const { attributes, catalog, report } = state.context;
  const line = nextContent(state) ?? report.refuse("name", `no NAME section: ${NAME_ADVICE}`, title);
  const heading: Heading | undefined = takeHeading(state, line);
  if (heading?.level !== 1) {
    report.refuse("name", `the first section must be NAME: ${diagnose(state, line, NAME_ADVICE)}`, line);
    return;
  }
  const id = state.metadata?.named.get("id");
  const [idPrefix = "_", idSeparator = "_"] = [attributes.get("idprefix"), attributes.get("idseparator")];
  catalog.sections.push({
    title: styled(heading.title),
    isTopLevel: true,
    id,
    label: undefined,
    idPrefix,
    idSeparator,
  });
  attributes.setDefault("manname-title", expandNoting(state, heading.title, line));
  state.sectionLevel = 1;

  const first = nextContent(state) ?? report.refuse("name", `the NAME section is empty: ${NAME_ADVICE}`, line);
  state.metadata = undefined;
  const lines = readText(state, first, ({ text }) => text.startsWith("== "));
  const text = lines.map((each) => expandNoting(state, each.text.trim(), each)).join(" ");
  const hyphen = /\s-\s/.exec(text) ?? /\s(?:--|\\-|[\u2010-\u2015\u2212])\s|[\u2013\u2014]/.exec(text);
  const names = text.slice(0, hyphen?.index ?? 0);
  if (!hyphen || !/[^\s,]/.test(names)) {
    const advice = 'write "name - what it does", with a space on each side of the hyphen';
    report.refuse("name", `${quote(text)} is no NAME line: ${advice}`, first);
    return;
  }
  attributes.set("manname", names.split(",")[0]?.trim());
  attributes.set("mannames", names);
  attributes.set("manpurpose", text.slice(hyphen.index + hyphen[0].length).trim());
}

/** A reference that is left here would ship in every header or footer, so it always gets a warning. */
function finishField({ context, undefinedAt }: State, value: string): string {
  REFERENCE.lastIndex = 0;
  for (const [, , name = ""] of value.includes("{") ? value.matchAll(REFERENCE) : []) {
    const place = undefinedAt.get(name);
    if (place) warnUndefined(context, name, place);
  }
  return decodeReferences(value);
}
