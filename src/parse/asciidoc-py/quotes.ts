// The sections [quotes], [tags] and [specialcharacters].

import {
  BOLD,
  type Inline,
  ITALIC,
  MONOSPACE,
  PASSED,
  ROMAN,
  type Run,
  SUBSCRIPT,
  SUPERSCRIPT,
} from "../../tree/inline.js";
import { run, styled } from "../../tree/text.js";
import type { Context, Pass } from "../contracts/context.js";
import type { Draft } from "../draft/draft.js";
import { decodeReferences } from "../draft/entities.js";
import { type Mark, symbol } from "../draft/marks.js";
import { literally, rewrite } from "../draft/search.js";
import { forEachSpan } from "../inline/spans.js";
import { firstLineOf, withText } from "../read/lines.js";
import type { Conf } from "./conf.js";
import { fillTemplate } from "./templates.js";

/** The tags of AsciiDoc.py's own marks. A `#` lets one touch a word. */
const BUILT_IN = new Map(
  Object.entries({
    "**": "#strong",
    "*": "strong",
    "'": "emphasis",
    "++": "#monospaced",
    "+": "monospaced",
    __: "#emphasis",
    _: "emphasis",
    "##": "#unquoted",
    "#": "unquoted",
    "^": "#superscript",
    "~": "#subscript",
  }),
);
const STYLES = new Map(
  Object.entries({
    strong: BOLD,
    emphasis: ITALIC,
    monospaced: MONOSPACE,
    superscript: SUPERSCRIPT,
    subscript: SUBSCRIPT,
  }),
);
/** It stands for the content while a tag is read. No text holds it. */
const CONTENT = "\0";

export function specialCharacters(conf: Conf): Pass {
  const apply: Pass["apply"] = (draft) => {
    for (const [character, value] of conf.entries("specialcharacters")) {
      if ([...character].length !== 1 || !draft.text.includes(character)) continue;
      // Such an entry only escapes its character, which the writers do by themselves.
      if ("<>&".includes(character) && [character, ""].includes(decodeReferences(value))) continue;
      replaceEach(draft, literally(character), () => ({ kind: "nodes", nodes: conf.markup.inline(value) }));
    }
  };
  return { triggers: [""], apply };
}

/** Runs the marks that the entries change before the built-in pass, and those that they add after it. */
export function withQuotes(conf: Conf, builtIn: Pass): Pass {
  const apply: Pass["apply"] = (draft, context) => {
    const [quotes, tags] = [conf.entries("quotes"), conf.entries("tags")];
    for (const [marks, usual] of quotes.size + tags.size > 0 ? BUILT_IN : []) {
      const tag = quotes.get(marks) ?? usual;
      if (tag === "") replaceEach(draft, `(?<!\\${marks[0]})${literally(marks)}(?!\\${marks[0]})`, () => symbol(marks));
      else if (tag !== usual || tags.has(tag.replace("#", ""))) applyQuote(draft, context, conf, marks, tag);
    }
    builtIn.apply(draft, context);
    for (const [marks, tag] of quotes) if (tag && !BUILT_IN.has(marks)) applyQuote(draft, context, conf, marks, tag);
  };
  return { triggers: [""], apply };
}

function applyQuote(draft: Draft, context: Context, conf: Conf, marks: string, tag: string): void {
  const [open = "", close = open] = decodeReferences(marks).split("|");
  if (!open || !close) return;
  const fit = tag.startsWith("#") ? "anywhere" : "constrained";
  const name = tag.replace("#", "");
  forEachSpan(draft, context, { open, close, fit, notAfter: ";:}", notBefore: "", notFirst: "" }, (_, __, span) => {
    const { start, opener, closer, end } = span;
    const role = start < opener ? draft.plain(start + 1, opener - 1) : undefined;
    const { before, style, after } = shapeOf(name, role, conf, context);
    draft.replace(start, opener + open.length, { kind: "nodes", nodes: before });
    draft.replace(opener + open.length, opener + open.length, { kind: "open", style });
    draft.replace(closer, closer, { kind: "close", style });
    draft.replace(closer, end, { kind: "nodes", nodes: after });
  });
}

/** What a tag such as `<emphasis>&lt;|&gt;</emphasis>` puts round its content, and the style that it gives it. */
function shapeOf(
  name: string,
  role: string | undefined,
  conf: Conf,
  context: Context,
): { before: Inline; style: number; after: Inline } {
  const tag = conf.entries("tags").get(name);
  if (!tag) return { before: [], style: STYLES.get(name) ?? ROMAN, after: [] };
  const values = new Map(role === undefined ? [] : [["1", conf.markup.of(styled(role))]]);
  const template = withText(firstLineOf(context.options.file ?? ""), tag.replace("|", CONTENT));
  const nodes = conf.markup.inline(fillTemplate([template], context, values));
  const at = nodes.findIndex((node) => node.kind === "text" && node.text.includes(CONTENT));
  const { text = "", style = ROMAN } = (nodes[at] as Run | undefined) ?? {};
  const [left = "", right = ""] = text.split(CONTENT);
  if (at < 0) return { before: [], style, after: [] };
  return {
    before: [...nodes.slice(0, at), run(left, style)],
    style: style & ~PASSED,
    after: [run(right, style), ...nodes.slice(at + 1)],
  };
}

function replaceEach(draft: Draft, pattern: string, markOf: () => Mark): void {
  rewrite(draft, new RegExp(pattern, "g"), ({ index, 0: found }) => {
    if (!draft.markAt(index)) draft.replace(index, index + found.length, markOf());
    return undefined;
  });
}
