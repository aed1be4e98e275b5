// The first section, which gives the page its names and its purpose.

import { quote } from "../../diagnostics/report.js";
import type { Summary } from "../../tree/blocks.js";
import { plainText, styled } from "../../tree/text.js";
import type { Steps } from "../contracts/steps.js";
import { fold } from "../draft/fold.js";
import { applySteps } from "../inline/inline.js";
import { type Line, passageOf } from "../read/lines.js";
import { expandNoting } from "./attribute-entries.js";
import { diagnose, nextContent } from "./front.js";
import { readText } from "./paragraphs.js";
import { automaticId } from "./section-labels.js";
import { takeHeading } from "./sections.js";
import type { State } from "./state.js";

const ADVICE = 'write "== NAME", and under it "name - what it does"';

/** What stands between the names and the purpose, from the surest sign to the least sure. */
const DASHES = [/\s-\s/, /\s(?:--|\\-|[\u2010-\u2015\u2212\u30fc])\s|[\u2013-\u2015\uff0d]+/, /\s-$/];
const MARKUP_STEPS: Steps = ["quotes", "macros"];
const COMMA = /[,\uff0c\u3001]/;
/** A first section with one of these titles is no translation of NAME. */
const OTHER_HEADING = /^(?:synopsis|description|options|usage|overview|introduction|examples?|commands)$/i;
/** `*name*`, `` `name` `` or `+name+`. */
const WRAPPED = /^(\*\*?|``?|\+\+?|'|_(?!_))(\S(?:.*\S)?)\1$/s;

interface NameSection {
  summaries: Summary[];
  id: string;
}

/** From the attributes `manname` and `manpurpose` if both are set, or else from the NAME section. */
export function nameSectionOf(state: State, title: Line): NameSection {
  const { attributes, options } = state.context;
  const [name, purpose] = [attributes.get("manname"), attributes.get("manpurpose")];
  if (name !== undefined && purpose !== undefined)
    return { summaries: [{ names: split(attributes.get("mannames") ?? name), purpose }], id: "_name" };

  const section = readNameSection(state, title);
  const [first] = section.summaries as [Summary];
  attributes.set("manname", first.names[0]);
  attributes.set("mannames", first.names.join(", "));
  attributes.set("manpurpose", first.purpose);
  if (options.output !== "html") {
    attributes.set("docname", first.names[0]);
    attributes.set("outfilesuffix", `.${attributes.get("manvolnum")}`);
  }
  // The caller may have fixed either.
  first.names = split(attributes.get("mannames") ?? "");
  first.purpose = attributes.get("manpurpose") ?? "";
  return section;
}

function split(names: string): string[] {
  return names
    .split(COMMA)
    .map((name) => name.trim())
    .filter(Boolean);
}

function readNameSection(state: State, title: Line): NameSection {
  const { attributes, catalog, report } = state.context;
  const line = nextContent(state) ?? report.refuse("name", `no NAME section: ${ADVICE}`, title);
  const heading = takeHeading(state, line);
  if (heading?.level !== 1 || OTHER_HEADING.test(heading.title)) {
    return report.refuse("name", `the first section must be NAME: ${diagnose(state, line, ADVICE)}`, line);
  }
  const id = state.metadata?.named.get("id") ?? automaticId(styled(heading.title), state.context) ?? "_name";
  catalog.addAnchor(id, styled(heading.title), { isSection: true });
  attributes.setDefault("manname-title", expandNoting(state, heading.title, line));
  state.sectionLevel = 1;

  const first = nextContent(state) ?? report.refuse("name", `the NAME section is empty: ${ADVICE}`, line);
  state.metadata = undefined;
  const lines = readText(state, first, ({ text }) => text.startsWith("== "));
  const text = lines.map((each) => expandNoting(state, each.text.trim(), each)).join("\n");
  const summaries = entriesOf(text).map((entry) => summaryOf(state, entry, first));
  // A heading in another language may be anything, so its text must look like names.
  const isOwn = (name: string): boolean =>
    !/[\s[<]/.test(name) || name.replaceAll(" ", "-") === attributes.get("mantitle")?.replaceAll(" ", "-");
  if (!/^names?$/i.test(heading.title) && !summaries[0]?.names.some(isOwn)) {
    report.refuse("name", `the first section must be NAME: ${ADVICE}`, line);
  }
  return { summaries, id };
}

/** A forced line break starts another entry, if a dash follows it too. */
function entriesOf(text: string): string[] {
  const entries: string[] = [];
  for (const part of text.split(/ \+(?:\n|$)/)) {
    if (entries.length === 0 || (dashIn(part) && dashIn(entries.at(-1)?.slice(0, 1000) ?? ""))) entries.push(part);
    else entries.push(`${entries.pop()}\n${part}`);
  }
  return entries;
}

function dashIn(text: string): RegExpExecArray | undefined {
  for (const dash of DASHES) {
    const match = dash.exec(text);
    if (match) return match;
  }
  return undefined;
}

function summaryOf({ context }: State, entry: string, line: Line): Summary {
  const { attributes, report } = context;
  const dash = dashIn(entry);
  const plain = (text: string): string => plainText(fold(applySteps(context, passageOf(text, line), MARKUP_STEPS)));
  // Underscores may belong to a name, as in __func__.
  const isMarkedUp = (name: string): boolean =>
    name !== attributes.get("mantitle") && (WRAPPED.test(name) || /[*`]|:\S*\[/.test(name));
  const unmarked = (name: string): string => (isMarkedUp(name) ? plain(name) : name);
  const list = entry.slice(0, dash?.index ?? 0).trim();
  const names = split(WRAPPED.test(list) ? unmarked(list) : list)
    .map(unmarked)
    .filter(Boolean);
  if (!dash || names.length === 0) {
    const advice = 'write "name - what it does", with a space on each side of the hyphen';
    return report.refuse("name", `${quote(entry)} is no NAME line: ${advice}`, line);
  }
  const purpose = entry.slice(dash.index + dash[0].length).trim();
  if (!purpose) report.warn("near-miss", "NAME does not say what this is; add that after the hyphen", line);
  // Like Asciidoctor, this prints the purpose as typed, unless the names show that the author expects markup to work.
  const shown = names.join() === split(list).join() ? purpose : plain(purpose);
  context.watcher?.purpose(shown, line);
  return { names, purpose: shown };
}
