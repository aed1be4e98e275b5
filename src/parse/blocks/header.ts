// The title, and the lines under it.
import { quote } from "../../diagnostics/report.js";
import type { Header } from "../../tree/blocks.js";
import type { Inline } from "../../tree/inline.js";
import { nodeOf } from "../../tree/text.js";
import { decodeReferences } from "../draft/entities.js";
import { warnUndefined } from "../inline/attribute-references.js";
import { parseInline } from "../inline/inline.js";
import { type Line, passageOf } from "../read/lines.js";
import { expandNoting, namesIn } from "./attribute-entries.js";
import { setAuthors, setRevision, settleAuthors } from "./byline.js";
import { diagnose, LOST_LINE_BREAKS, lostLineBreaks } from "./front.js";
import { readMetadata } from "./metadata.js";
import { nameSectionOf } from "./name-section.js";
import { peekHeading, takeHeading } from "./sections.js";
import type { State } from "./state.js";

const TITLE_ADVICE = 'a manual page starts with a title such as "= name(1)"';
const MARGIN_ATTRIBUTES = ["manversion", "mansource", "manmanual", "revnumber", "revision", "revdate", "revremark"];

export function readHeader(state: State, line: Line): Header {
  const { attributes, options, dialect } = state.context;
  const title = readTitle(state, line);
  const section = splitTitle(state, title, line);
  const { summaries, id } = nameSectionOf(state, line);

  const docdate = attributes.get("docdate");
  const fallback = attributes.has("reproducible") ? "" : docdate;
  const date = docdate && docdate !== options.defaultDate ? docdate : attributes.get("revdate") || fallback;
  const field = (value: string | undefined): string => finishField(state, value ?? "");
  const finished = summaries.map(({ names, purpose }) => ({ names: names.map(field), purpose: field(purpose) }));
  const header = {
    title: decodeReferences(attributes.get("mantitle") ?? ""),
    runningTitle: finished[0]?.names[0] ?? "",
    summaries: finished,
    names: finished.flatMap(({ names }) => names),
    section: field(section),
    date: field(date),
    source: field(attributes.get("mansource")),
    manual: field(attributes.get("manmanual")),
    nameHeading: field(attributes.get("manname-title") ?? "NAME"),
    nameId: id,
  };
  return dialect?.header(header) ?? header;
}

/** The title of a document that is no manual page. */
export function readArticleHeader(state: State, line: Line): Inline {
  const id = peekHeading(state, line)?.level === 0 ? state.metadata?.named.get("id") : undefined;
  const title = parseInline(state.context, passageOf(readTitle(state, line), line));
  if (!id) return title;
  state.context.catalog.addAnchor(id, title);
  return [nodeOf({ kind: "anchor", id }), ...title];
}

/** Reads the whole header. The attribute doctitle beats the title's own line, and can stand in for it. */
function readTitle(state: State, line: Line): string {
  const { attributes, report, dialect } = state.context;
  const hasLine = !attributes.has("doctitle") || peekHeading(state, line)?.level === 0;
  const heading = hasLine ? takeHeading(state, line) : undefined;
  if (hasLine && heading?.level !== 0) report.refuse("title", `no title: ${diagnose(state, line, TITLE_ADVICE)}`, line);
  const own = heading && attributes.expand(heading.title, line);
  if (heading) {
    if (heading.underlined) attributes.set("compat-mode", "");
    attributes.setDefault("doctitle", own);
    state.metadata = undefined;
    readHeaderLines(state);
  } else {
    state.reader.unread(line);
  }
  if (dialect) dropIncomplete(state);
  dialect?.configure();
  const stated = attributes.get("doctitle") ?? "";
  // A doctitle that is meant for the web must not cost a manual page its name and section.
  const isUseless = !stated || (attributes.has("doctype-manpage") && !stated.endsWith(")") && own?.endsWith(")"));
  return heading && (isUseless || stated === own) ? heading.title : stated;
}

function readHeaderLines(state: State): void {
  const { attributes } = state.context;
  const readers = [setAuthors, setRevision];
  let byLine = new Map<string, string>();
  for (let line = state.reader.next(); line?.text; line = state.reader.next()) {
    if (line.kind !== "title" && line.kind !== "attributes" && readMetadata(state, line)) continue;
    const read = readers.shift();
    if (!read || peekHeading(state, line)) {
      state.reader.unread(line);
      break;
    }
    read(attributes, expandNoting(state, line.text, line));
    if (read === setAuthors) byLine = attributes.snapshot();
  }
  settleAuthors(attributes, byLine);
}

/** AsciiDoc.py leaves out a value that refers to something undefined, as when a build gives only the manual page its version. */
function dropIncomplete({ context, undefinedAt }: State): void {
  for (const attribute of MARGIN_ATTRIBUTES) {
    const name = namesIn(context.attributes.get(attribute) ?? "").find((each) => undefinedAt.has(each));
    const place = name && undefinedAt.get(name);
    if (!place) continue;
    warnUndefined(context, name, place);
    context.attributes.set(attribute, undefined);
  }
}

/** Sets `mantitle` and `manvolnum`, and returns the latter. */
function splitTitle(state: State, source: string, line: Line): string {
  const { attributes, report } = state.context;
  const title = expandNoting(state, source, line);
  const open = title.endsWith(")") && !lostLineBreaks(title) ? title.lastIndexOf("(") : -1;
  const section = (open > 0 && title.slice(open + 1, -1).trim()) || attributes.get("manvolnum");
  if (!section) {
    const advice = lostLineBreaks(title) ? LOST_LINE_BREAKS : TITLE_ADVICE;
    return report.refuse("title", `the title ${quote(title)} is not name(section): ${advice}`, line);
  }
  attributes.set("mantitle", open > 0 ? title.slice(0, open).trim() : title);
  attributes.set("manvolnum", section);
  return section;
}

/** A reference that is left here would ship in every header or footer, so it always gets a warning. */
function finishField({ context, undefinedAt }: State, value: string): string {
  for (const name of namesIn(value)) {
    const place = undefinedAt.get(name);
    if (place) warnUndefined(context, name, place);
  }
  return decodeReferences(value);
}
