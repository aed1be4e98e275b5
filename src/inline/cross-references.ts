import type { Context } from "../context.js";
import { styled } from "../runs.js";
import { ROMAN } from "../tree.js";
import { type Draft, symbol } from "./draft.js";
import { labelRange } from "./links.js";
import { contentOf, forEachMacro, SPACED_TARGET, targetOf, WORD_TARGET } from "./macro-syntax.js";
import { finder, rewrite, unescapeBrackets } from "./search.js";

/** `[[id]]` or `[[id,label]]`. Groups: the id and the label. */
export const ANCHOR: RegExp = /\[\[([a-zA-Z_:\u00c0-\uffff][\w:.\u00c0-\uffff-]*)(?:,([^[\]\n]+))?\]\]/g;

export function applyAnchors(draft: Draft, { catalog }: Context): void {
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

export function applyAnchorMacros(draft: Draft, { catalog }: Context): void {
  forEachMacro(draft, /anchor:(?=[a-zA-Z_])/g, WORD_TARGET, (macro) => {
    const label = contentOf(draft, macro);
    catalog.addAnchor(targetOf(draft, macro), label ? styled(label) : undefined);
    draft.replace(macro.start, macro.end);
  });
}

/** `<<id>>` and `<<id,text>>`. */
export function applyShortReferences(draft: Draft, context: Context): void {
  const { text } = draft;
  const findClose = finder(text, />>/g);
  rewrite(draft, /<<(?=[\w#/.:{\u00c0-\uffff])/g, ({ index: start }) => {
    const close = findClose(start + 3);
    if (close === Infinity) return text.length;
    if (text[start - 1] === "\\") {
      draft.remove(start - 1, 1);
    } else {
      const [head = "", id = ""] = /^([^,]*),?\s*/.exec(text.slice(start + 2, close)) ?? [];
      const target = draft.plain(start + 2, start + 2 + id.length);
      refer(draft, context, target, [start, close + 2], [start + 2 + head.length, close]);
    }
    return close + 2;
  });
}

export function applyReferenceMacros(draft: Draft, context: Context): void {
  forEachMacro(draft, /xref:(?=[\w#/.{\u00c0-\uffff])/g, SPACED_TARGET, (macro) => {
    const [from, to] = labelRange(draft.text.slice(macro.content, macro.close));
    const target = targetOf(draft, macro).replace(/\.adoc$/, ".adoc#");
    refer(draft, context, target, [macro.start, macro.end], [macro.content + from, macro.content + to]);
  });
}

type Range = [start: number, end: number];

function refer(draft: Draft, context: Context, target: string, [start, end]: Range, [from, to]: Range): void {
  const { attributes, catalog, report } = context;
  const [path = "", fragment] = target.split("#");
  const page = path.replace(/\.(?:adoc|asciidoc|asc|ad|txt)$/, "");
  const isLocal = fragment === undefined || page === "" || page === attributes.get("docname");
  const id = fragment === undefined ? path : isLocal && fragment ? fragment : page + (fragment && `#${fragment}`);

  const run = from < to ? undefined : { text: `[${id}]`, style: ROMAN };
  if (isLocal && fragment !== "") {
    catalog.references.push({ id, run, place: draft.placeOf(start), checked: !report.ignores("broken-reference") });
  }
  if (run) {
    draft.replace(start, end, { kind: "runs", runs: [run] });
  } else {
    draft.replace(start, from);
    unescapeBrackets(draft, from, to);
    draft.replace(to, end);
  }
}
