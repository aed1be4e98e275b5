import type { Target } from "../tree/inline.js";
import { styled } from "../tree/text.js";
import type { Context } from "./context.js";
import { type Draft, symbol } from "./draft.js";
import { decodeReferences } from "./entities.js";
import { labelRange } from "./links.js";
import { contentOf, macroPass, putLabelled, type Range, SPACED_TARGET, targetOf, WORD_TARGET } from "./macro-syntax.js";
import type { Pass } from "./passes.js";
import { finder, rewrite } from "./search.js";

/** `[[id]]` or `[[id,label]]`. Groups: the id and the label. */
export const ANCHOR: RegExp =
  /\[\[([a-zA-Z_:\u00c0-\uffff][\w:.\u00c0-\uffff-]*)(?:,((?:[^[\]\n]|\[[^[\]\n]*\])+))?\]\]/g;

export const ANCHORS: Pass = { triggers: ["[["], apply: applyAnchors };
export const SHORT_REFERENCES: Pass = { triggers: ["<<"], apply: applyShortReferences };

function applyAnchors(draft: Draft, { catalog }: Context): void {
  const { text } = draft;
  rewrite(draft, ANCHOR, ({ index: start, 0: anchor, 1: id = "", 2: rawLabel }) => {
    const end = start + anchor.length;
    const label = rawLabel && draft.plain(end - 2 - rawLabel.length, end - 2).trim();
    if (text[start - 1] === "\\") {
      draft.remove(start - 1, 1);
    } else if (start === 1 && text[0] === "[" && text[end] === "]") {
      // A bibliography entry shows the label by which the text cites it.
      catalog.addAnchor(id, styled(`[${label || id}]`));
      draft.replace(0, end + 1, symbol(`[${label || id}]`));
    } else {
      catalog.addAnchor(id, label ? styled(label) : undefined);
      draft.replace(start, end);
    }
    return end;
  });
}

export const ANCHOR_MACROS: Pass = macroPass(/anchor:(?=[a-zA-Z_])/g, WORD_TARGET, (draft, macro, { catalog }) => {
  const label = contentOf(draft, macro);
  catalog.addAnchor(targetOf(draft, macro), label ? styled(label) : undefined);
  draft.replace(macro.start, macro.end);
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
  const { attributes, catalog, report } = context;
  const typed = draft.plain(...name);
  const isFile = draft.text[whole[0]] === "x" && typed.endsWith(".adoc");
  const [path = "", fragment = isFile ? "" : undefined] = typed.split("#");
  const page = path.replace(/\.(?:adoc|asciidoc|asc|ad|txt)$/, "");
  const isLocal =
    fragment === undefined || page === "" || page === catalog.fileStem || page === attributes.get("docname");
  const id = fragment === undefined ? path : isLocal && fragment ? fragment : page + (fragment && `#${fragment}`);

  const target: Target = { id, title: undefined, isSection: false };
  const hasOwnText = text[0] < text[1];
  if (isLocal && fragment === "") {
    const title = attributes.get("doctitle");
    target.title = title ? styled(decodeReferences(title)) : undefined;
  } else if (isLocal && !hasOwnText) {
    const titles = [typed, draft.plain(...name, "text")];
    catalog.references.push({
      target,
      titles,
      place: draft.placeOf(whole[0]),
      checked: !report.ignores("broken-reference"),
    });
  }
  putLabelled(draft, { kind: "reference", target, label: [] }, whole, text);
}
