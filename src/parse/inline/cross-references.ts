import type { Target } from "../../tree/inline.js";
import { styled } from "../../tree/text.js";
import type { Context, Pass } from "../contracts/context.js";
import type { Draft } from "../draft/draft.js";
import { decodeReferences } from "../draft/entities.js";
import { elementMark, symbol } from "../draft/marks.js";
import { finder, rewrite } from "../draft/search.js";
import { labelRange } from "./links.js";
import { contentOf, macroPass, putLabelled, type Range, SPACED_TARGET, targetOf, WORD_TARGET } from "./macro-syntax.js";

/** `[[id]]` or `[[id,label]]`. Groups: the id and the label. */
export const ANCHOR: RegExp =
  /\[\[([a-zA-Z_:\u00c0-\uffff][\w:.\u00c0-\uffff-]*)(?:,((?:[^[\]\n]|\[[^[\]\n]*\])+))?\]\]/g;

export const ANCHORS: Pass = anchors(ANCHOR);
export const SHORT_REFERENCES: Pass = { triggers: ["<<"], apply: applyShortReferences };

export function anchors(pattern: RegExp): Pass {
  return { triggers: ["[["], apply: (draft, context) => applyAnchors(draft, pattern, context) };
}

function applyAnchors(draft: Draft, pattern: RegExp, { catalog }: Context): void {
  const { text } = draft;
  rewrite(draft, pattern, ({ index: start, 0: anchor, 1: id = "", 2: rawLabel }) => {
    const end = start + anchor.length;
    const label = rawLabel && draft.plain(end - 2 - rawLabel.length, end - 2).trim();
    if (text[start - 1] === "\\") {
      draft.remove(start - 1, 1);
    } else if (start === 1 && text[0] === "[" && text[end] === "]") {
      // A bibliography entry shows the label by which the text cites it.
      catalog.addAnchor(id, styled(`[${label || id}]`));
      draft.replace(0, end, elementMark({ kind: "anchor", id }));
      draft.replace(end, end + 1, symbol(`[${label || id}]`));
    } else {
      catalog.addAnchor(id, label ? styled(label) : undefined);
      draft.replace(start, end, elementMark({ kind: "anchor", id }));
    }
    return end;
  });
}

export const ANCHOR_MACROS: Pass = macroPass(/anchor:(?=[a-zA-Z_])/g, WORD_TARGET, (draft, macro, { catalog }) => {
  const [id, label] = [targetOf(draft, macro), contentOf(draft, macro)];
  catalog.addAnchor(id, label ? styled(label) : undefined);
  draft.replace(macro.start, macro.end, elementMark({ kind: "anchor", id }));
});

/** `<<id>>` and `<<id,text>>`. */
function applyShortReferences(draft: Draft, context: Context): void {
  const { text } = draft;
  const findClose = finder(text, />>/g);
  rewrite(draft, /<<(?=[\w#/.:{\u00c0-\uffff])/g, ({ index: start }) => {
    const close = findClose(start + 3);
    if (close === Infinity) return text.length;
    if (text[start - 1] === "\\") {
      draft.remove(start - 1, 1);
    } else {
      const [head = "", id = ""] = /^([^,]*),?\s*/.exec(text.slice(start + 2, close)) ?? [];
      refer(draft, context, [start + 2, start + 2 + id.length], [start, close + 2], [start + 2 + head.length, close]);
    }
    return close + 2;
  });
}

export const REFERENCE_MACROS: Pass = macroPass(
  /xref:(?=[\w#/.{\u00c0-\uffff])/g,
  SPACED_TARGET,
  (draft, macro, context) => {
    const [from, to] = labelRange(draft.text.slice(macro.content, macro.close));
    refer(
      draft,
      context,
      [macro.target, macro.content - 1],
      [macro.start, macro.end],
      [macro.content + from, macro.content + to],
    );
  },
);

function refer(draft: Draft, context: Context, name: Range, whole: Range, text: Range): void {
  const { attributes, catalog, report, watcher } = context;
  const typed = draft.plain(...name);
  const isMacro = draft.text[whole[0]] === "x";
  if (/^\w+:\/\//.test(typed) && !isMacro) {
    putLabelled(draft, { kind: "link", address: typed, label: [], hidesScheme: false }, whole, text);
    return;
  }
  const target = targetNamed(typed, isMacro, context);
  const hasOwnText = text[0] < text[1];
  if (target.file === undefined && target.id === "") {
    const title = attributes.get("doctitle");
    target.title = title ? styled(decodeReferences(title)) : undefined;
  } else if (target.file !== undefined) {
    watcher?.fileReference(typed.split("#")[0] ?? "", draft.placeOf(whole[0]));
  } else if (!hasOwnText || watcher || /[ A-Z.]/.test(typed)) {
    catalog.references.push({
      target,
      titles: [typed, draft.plain(...name, "text")],
      place: draft.placeOf(whole[0]),
      needsTitle: !hasOwnText,
      style: /\bxrefstyle="?(\w+)/.exec(draft.text.slice(text[1], whole[1]))?.[1] ?? attributes.get("xrefstyle"),
      checked: !report.ignores("broken-reference"),
      mayBeFile: isMacro && /^[^#]*\.\w+$/.test(typed),
    });
  }
  putLabelled(draft, { kind: "reference", target, label: [] }, whole, text);
}

/** `id`, `other.adoc#id`, `other#` or, in the macro, `other.adoc`. */
function targetNamed(typed: string, isMacro: boolean, { attributes, catalog }: Context): Target {
  const [path = "", id = isMacro && typed.endsWith(".adoc") ? "" : undefined] = typed.split("#");
  const unresolved = { file: undefined, title: undefined, isSection: false };
  if (id === undefined) return { ...unresolved, name: path, id: path };
  const page = path.replace(/\.(?:adoc|asciidoc|asc|ad|txt)$/, "");
  if (["", catalog.fileStem, attributes.get("docname")].includes(page)) return { ...unresolved, name: id || page, id };
  const isSource = page !== path || !isMacro || !/\.\w+$/.test(path);
  const suffix = isSource ? (attributes.get("relfilesuffix") ?? attributes.get("outfilesuffix") ?? "") : "";
  const file = (attributes.get("relfileprefix") ?? "") + page + suffix;
  return { ...unresolved, name: page + (id && `#${id}`), id, file };
}
