// The two lists of a whole manual: its pages, and its options and settings.

import type { Block, Header, Item } from "../../tree/blocks.js";
import { BOLD, type Inline, MONOSPACE } from "../../tree/inline.js";
import { run, styled } from "../../tree/text.js";
import { linkTo } from "./page-links.js";
import type { Term } from "./terms.js";

/** What the lists know of a page. */
export interface Entry {
  header: Header | undefined;
  title: string;
  terms: Term[];
}

/** Each entry with its address. */
export type Entries = [address: string, entry: Entry][];

const SECTIONS: Record<string, string> = {
  1: "Commands",
  2: "System calls",
  3: "Library functions",
  4: "Devices",
  5: "File formats",
  6: "Games",
  7: "Overviews",
  8: "Administration",
  9: "Kernel routines",
};

/** A longer list has a heading for each letter. */
const LONGEST_LIST = 100;

/** What most of the pages say that they belong to, or else the words that most of their names start with. */
export function manualTitle(entries: Entries): string {
  const headers = entries.flatMap(([, { header }]) => header ?? []);
  const usual = (of: (header: Header) => string, share: number): string | undefined =>
    [...groupBy(headers, of)].find(([text, group]) => text && group.length > share * headers.length)?.[0];
  const start = (words: number): string | undefined =>
    usual(({ title }) => title.split(/(?=[-_.])/, words).join(""), 0.5);
  const subject = usual(({ source }) => source, 0.5) ?? start(2) ?? start(1);
  return usual(({ manual }) => manual, 0.9) ?? (subject ? `${subject} manual` : "Manual pages");
}

/** Each name with its purpose, by section, and then the articles. */
export function listOfPages(entries: Entries): Block[] {
  const rows = entries.flatMap(([address, { header }]) =>
    (header?.summaries ?? []).flatMap(({ names, purpose }) =>
      names.map((name) => ({ name, purpose, address, section: header?.section ?? "" })),
    ),
  );
  const sections = sorted([...groupBy(rows, ({ section }) => section)], ([section]) => section);
  const blocks = sections.flatMap(([section, group]) => {
    const subject = SECTIONS[section.charAt(0)];
    const items = sorted(group, ({ name }) => name).map(({ name, purpose, address }) =>
      itemOf([[linkTo(address, [run(name, BOLD), run(`(${section})`)])]], styled(purpose)),
    );
    return [
      headingOf(1, `section-${section}`, subject ? `${subject} (${section})` : `Section ${section}`),
      listOf(items),
    ];
  });
  const articles = sorted(
    entries.filter(([, { header }]) => !header),
    ([address, { title }]) => title || address,
  ).map(([address, { title }]) => itemOf([], [linkTo(address, styled(title || decodeURIComponent(address)))]));
  return articles.length > 0 ? [...blocks, headingOf(1, "articles", "Articles"), listOf(articles)] : blocks;
}

/** Each name once, with all the pages that describe it. */
export function listOfTerms(entries: Entries): Block[] {
  const uses = sorted(entries, ([, { title }]) => title).flatMap(([address, { title, terms }]) =>
    terms.map((term) => ({ ...term, link: linkTo(`${address}#${term.id}`, styled(title || address)) })),
  );
  const part = (kind: Term["kind"], id: string, title: string): Block[] => {
    const named = groupBy(
      uses.filter((use) => use.kind === kind),
      ({ name }) => name,
    );
    const rows = sorted([...named], ([name]) => name).map(([name, group]) => {
      const links = group.flatMap(({ link }) => [run(" "), link]).slice(1);
      return { letter: /^[a-z]/.exec(keyOf(name))?.[0] ?? "0\u20139", item: itemOf([styled(name, MONOSPACE)], links) };
    });
    const isDivided = rows.length > LONGEST_LIST;
    const lists = [...groupBy(rows, ({ letter }) => (isDivided ? letter : ""))].flatMap(([letter, group]) => [
      ...(letter ? [headingOf(2, `letter-${letter.charAt(0)}-of-${id}`, letter.toUpperCase())] : []),
      listOf(group.map(({ item }) => item)),
    ]);
    return rows.length > 0 ? [headingOf(1, id, title), ...lists] : [];
  };
  const blocks = [...part("option", "options", "Options"), ...part("setting", "settings", "Settings and other names")];
  const note = blocks.length > 0 ? "Search this page with your browser\u2019s Find." : "No page describes any.";
  return [{ kind: "paragraph", text: styled(note) }, ...blocks];
}

function headingOf(level: number, id: string, text: string): Block {
  return { kind: "heading", level, about: { id }, text: styled(text) };
}

function itemOf(terms: Inline[], text: Inline): Item {
  return { terms, checked: undefined, blocks: [{ kind: "paragraph", text }] };
}

function listOf(items: Item[]): Block {
  const style = items[0]?.terms.length ? "terms" : "unmarked";
  const about = { roles: ["manual-index"] };
  return { kind: "list", about, style, isHorizontal: true, start: undefined, reversed: false, items };
}

function groupBy<T>(values: T[], keyFor: (value: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const value of values) {
    const key = keyFor(value);
    if (!groups.get(key)?.push(value)) groups.set(key, [value]);
  }
  return groups;
}

/** Case and leading signs count only between equals. The order is the same in every locale. */
function sorted<T>(values: T[], textOf: (value: T) => string): T[] {
  const keyed = values.map((value) => ({ value, key: `${keyOf(textOf(value))}\t${textOf(value)}` }));
  return keyed.sort((a, b) => (a.key < b.key ? -1 : Number(a.key > b.key))).map(({ value }) => value);
}

function keyOf(text: string): string {
  return text
    .replace(/^[-_$]+/, "")
    .toLowerCase()
    .replace("(", " ");
}
