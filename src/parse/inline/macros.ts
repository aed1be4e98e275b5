// Page references, images and footnotes.

import { quote } from "../../diagnostics/report.js";
import type { Image, Inline } from "../../tree/inline.js";
import type { Context, Pass } from "../contracts/context.js";
import type { Draft } from "../draft/draft.js";
import { decodeReferences } from "../draft/entities.js";
import { elementMark } from "../draft/marks.js";
import { unescapeBrackets } from "../draft/search.js";
import { type AttributeList, parseAttributeList } from "../read/attribute-list.js";
import {
  contentOf,
  forEachMacro,
  type Macro,
  macroPass,
  SPACED_TARGET,
  targetOf,
  WORD_TARGET,
} from "./macro-syntax.js";

/** The `linkgit:` of `linkgit:git-add[1]`, unless that is a macro with another meaning. */
const ANY_PAGE_MACRO =
  /\b(?!(?:link|xref|image|icon|anchor|footnote|mailto|kbd|btn|menu):)[a-z]\w{1,30}:(?=[\w.+@-]{1,200}\[\d\w*\])/g;

/** By the names that a page added. */
let known = { names: "", head: /\bman:(?!\[)/g };

export const PAGE_REFERENCES: Pass = { triggers: ["["], apply: applyPageReferences };

function applyPageReferences(draft: Draft, { attributes, options }: Context): void {
  const names = attributes.get("man-macros") ?? "";
  if (names !== known.names) {
    const alternatives = ["\\bman", ...(names.slice(0, 1000).match(/[\w-]+/g) ?? [])];
    known = { names, head: new RegExp(`(?:${alternatives.join("|")}):(?!\\[)`, "g") };
  }
  const refer = (macro: Macro): void => {
    const [section = ""] = contentOf(draft, macro).split(",");
    draft.replace(macro.start, macro.end, elementMark({ kind: "page", name: targetOf(draft, macro), section }));
  };
  forEachMacro(draft, known.head, WORD_TARGET, refer);
  if (options.lacksExtensions) forEachMacro(draft, ANY_PAGE_MACRO, WORD_TARGET, refer);
}

export const IMAGES: Pass = macroPass(/(?:image|icon):(?!\[)/g, SPACED_TARGET, (draft, macro, context) => {
  const list = parseAttributeList(contentOf(draft, macro));
  const image = imageOf(targetOf(draft, macro), list, context, macro.name === "icon");
  const { named } = list;
  const roles = [named.get("role"), named.get("float")].filter(Boolean).join(" ") || undefined;
  if (image.source) context.watcher?.picture(image.source, draft.placeOf(macro.start));
  draft.replace(macro.start, macro.end, elementMark({ ...image, roles, title: named.get("title") }));
});

export function imageOf(target: string, list: AttributeList, { attributes }: Context, isIcon = false): Image {
  const { positional, named } = list;
  const stem = target.slice(target.lastIndexOf("/") + 1).replace(/\.\w+$/, "");
  const description = named.get("alt") || (!isIcon && positional[0]) || stem.replace(/[-_]/g, " ");
  const folder = /^(?:\/|\w+:)/.test(target) ? "" : attributes.get("imagesdir");
  return {
    kind: "image",
    source: isIcon ? undefined : folder ? `${folder.replace(/\/$/, "")}/${target}` : target,
    description: decodeReferences(description),
    link: named.get("link"),
    width: named.get("width") ?? positional[1],
    height: named.get("height") ?? positional[2],
  };
}

export const FOOTNOTES: Pass = macroPass(
  /footnote(?:ref)?:(?!\[\])/g,
  WORD_TARGET,
  (draft, macro, { catalog, report }) => {
    let { content } = macro;
    let id = targetOf(draft, macro);
    if (macro.name === "footnoteref") {
      [id = ""] = draft.text.slice(content, macro.close).split(",", 1);
      content = Math.min(content + id.length + 1, macro.close);
    }
    const known = catalog.footnoteNumbers.get(id);
    if (known || content === macro.close) {
      if (!known) report.warn("broken-reference", `no footnote has the id ${quote(id)}`, draft.placeOf(macro.start));
      draft.replace(macro.start, macro.end, elementMark({ kind: "footnote", number: known ?? id }));
      return;
    }
    const note: Inline = [];
    const number = catalog.footnotes.push(note);
    if (id) catalog.footnoteNumbers.set(id, number);
    draft.replace(macro.start, content, elementMark({ kind: "footnote", number }));
    draft.replace(content, content, { kind: "enter", content: note });
    unescapeBrackets(draft, content, macro.close);
    draft.replace(macro.close, macro.end, { kind: "leave", content: note });
  },
);
