// The second of the two steps: DocBook to a manual page.
import { attempt } from "../diagnostics/report.js";
import { Context, type Settings } from "../parse/contracts/context.js";
import { openEntry, pageOf } from "../parse/docbook/entry.js";
import { childNamed, elementsNamed, textIn } from "../parse/docbook/nodes.js";
import type { Source } from "../parse/docbook/source.js";
import type { XmlElement } from "../parse/docbook/xml.js";
import { writeRoff } from "../write/roff/page.js";
import { noReading, type Reading } from "./reading.js";

interface Made {
  names: string[];
  section: string;
  roff: string;
}

export interface DocBookReading extends Reading {
  /** The first thing in the file that a real DocBook tool may read better. */
  unread: string | undefined;
  /** Our own first step wrote it, and it could be read as a whole. */
  isOurs: boolean;
}

export function readDocBook(content: Uint8Array, settings: Settings): DocBookReading {
  const context = new Context(settings);
  const { diagnostics } = context.report;
  let isOurs = false;
  const made = attempt((): Made => {
    const { entry, source } = openEntry(content, context);
    const carried = childNamed("asciiman-page", entry);
    if (carried) return carriedPage(carried, source);
    const page = pageOf(entry, source);
    const { names = [], section = "" } = page.header ?? {};
    isOurs = source.isOurs;
    return { names, section, roff: writeRoff(page, (roff) => roff).join("") };
  });
  const first = made ? diagnostics.find(({ rule }) => rule === "docbook") : diagnostics.at(-1);
  const isUnread = first?.rule === "docbook" || first?.rule === "encoding";
  // The rest of a warning says what becomes of the element here.
  const unread = isUnread ? `${first.file}:${first.line}: ${first.message.split("; ")[0]}` : undefined;
  if (!made) return { ...noReading(diagnostics), unread, isOurs };
  const { names, section, roff } = made;
  const write: Reading["write"] = (store) => ({ names, section, diagnostics, pieces: [store(roff)] });
  return { ...noReading([]), names, section, write, unread, isOurs };
}

/** Release 1.1.0 put no DocBook between the steps, but the finished roff. */
function carriedPage(page: XmlElement, source: Source): Made {
  const { options, report } = source.context;
  const advice = "make this file anew, or convert its AsciiDoc";
  if (options.safe) report.refuse("unsafe", `safe mode refuses raw roff; ${advice}`, source.placeOf(page.at));
  const roff = childNamed("roff", page) ?? report.refuse("file", `the page is missing; ${advice}`, source.start);
  const names = elementsNamed("name", page.children).map(textIn);
  return { names, section: page.attributes.section ?? "", roff: textIn(roff) };
}
