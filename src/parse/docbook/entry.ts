// A whole file: one reference entry.
import type { Block, Header, Page } from "../../tree/blocks.js";
import type { Context } from "../contracts/context.js";
import { decode } from "../read/decode.js";
import { blocksOf } from "./blocks.js";
import { authorsIn, factsIn, isFront, tellOfUnread, wordsIn } from "./header.js";
import { elementsNamed, isBlank, textIn } from "./nodes.js";
import { Source } from "./source.js";
import { parseXml, type XmlElement, type XmlNode } from "./xml.js";

const DECLARED_ENCODING = /^<\?xml[^>]*encoding\s*=\s*["']([\w-]+)/;

/** The root of a file. It refuses one that is no well-formed reference entry. */
export function openEntry(content: Uint8Array, context: Context): { entry: XmlElement; source: Source } {
  const { report, options } = context;
  context.spend("input", content.length, new Source(context).start.line);
  const encoding = DECLARED_ENCODING.exec(String.fromCharCode(...content.subarray(0, 100)))?.[1];
  const decoded = decode(content, options.file ?? "", report, encoding);
  const text = decoded.includes("\r") ? decoded.replace(/\r\n?/g, "\n") : decoded;
  const source = new Source(context, text);
  const { nodes, fault } = parseXml(text);
  if (fault?.kind === "entity") report.refuse("docbook", `in DocBook, ${fault.message}`, source.placeOf(fault.at));
  if (fault) report.refuse("xml", `this DocBook is not well formed: ${fault.message}`, source.placeOf(fault.at));
  const [entry, other] = nodes.filter((node) => (typeof node === "string" ? !isBlank(node) : node.name[0] !== "?"));
  if (typeof entry !== "object" || entry.name !== "refentry" || other)
    return report.refuse("docbook", "only DocBook that consists of one <refentry> is read", source.start);
  source.isOurs = entry.attributes.remap === "asciiman";
  source.isIndented = source.isOurs && /^\n[ \t]/.test(textIn(entry.children[0]));
  return { entry, source };
}

export function pageOf(entry: XmlElement, source: Source): Page {
  const { context } = source;
  const front = entry.children.filter(isFront);
  for (const element of front) tellOfUnread(element, source);
  const words = source.isOurs ? exactWords : wordsIn;
  const header = headerOf(front, words, source);

  const sections = entry.children.filter((node) => !isFront(node));
  const body: Block[] = blocksOf(sections, source, 1);
  source.resolveReferences();
  const { footnotes: notes } = context.catalog;
  if (notes.length > 0) body.push({ kind: "notes", heading: source.notesHeading, notes });
  const [authors, [group]] = [authorsIn(front, words), elementsNamed("authorgroup", front)];
  if (authors.length > 0) body.push({ kind: "authors", heading: group && source.hint(group), authors });
  return { header, title: undefined, authors: [], attributes: new Map(), body: [body] };
}

/** Our own text is taken to the letter. A no-break space alone stands for none. */
function exactWords(node: XmlNode | undefined): string | undefined {
  const text = textIn(node);
  return text === "" || text === "\u00a0" ? undefined : text;
}

function headerOf(front: XmlElement[], words: typeof wordsIn, source: Source): Header {
  const divisions = front.filter(({ name }) => name === "refnamediv");
  const summaries = divisions.map(({ children }) => ({
    names: elementsNamed("refname", children).flatMap((name) => words(name) ?? []),
    purpose: elementsNamed("refpurpose", children).map(words).join(" "),
  }));
  const names = summaries.flatMap((summary) => summary.names);
  const [division] = divisions;
  if (!division || !names[0])
    return source.context.report.refuse("docbook", "the entry has no <refname>", source.start);
  const facts = factsIn(
    front.filter(({ name }) => name !== "refnamediv"),
    words,
  );
  const { title = names[0], section = "1", date = "", manual = "" } = facts;
  return {
    title,
    runningTitle: title,
    summaries,
    names,
    section,
    date,
    source: [facts.source, facts.version].filter(Boolean).join(" "),
    manual,
    nameHeading: source.hint(division) ?? "NAME",
    nameId: division.attributes.id ?? "_name",
  };
}
