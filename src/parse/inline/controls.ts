// Keys, buttons and menus, which need `:experimental:`.

import type { Element } from "../../tree/inline.js";
import type { Context, Pass } from "../contracts/context.js";
import type { Draft } from "../draft/draft.js";
import { elementMark } from "../draft/marks.js";
import { rewrite } from "../draft/search.js";
import { contentOf, forEachMacro, SPACED_TARGET, targetOf } from "./macro-syntax.js";

/** The start of `kbd:[F1]`, `btn:[OK]` or `menu:File[Save]`. */
const HEAD = /(?:kbd|btn):(?=\[[^\]])|menu:(?=[^[\n]{0,200}[^\s[]\[)/g;

export const CONTROLS: Pass = { triggers: ["[", " >", "\n>"], apply: applyControls };

function applyControls(draft: Draft, { attributes, watcher }: Context): void {
  if (!attributes.has("experimental")) return;
  forEachMacro(draft, HEAD, SPACED_TARGET, (macro) => {
    draft.replace(
      macro.start,
      macro.end,
      elementMark(controlOf(macro.name, targetOf(draft, macro), contentOf(draft, macro).trim())),
    );
  });
  // "File > Save"
  rewrite(draft, /"\w[^"]*"/g, ({ index, 0: quoted }) => {
    if (!/[ \n]>\s/.test(quoted)) return index + 1;
    const end = index + quoted.length;
    if (draft.text[index - 1] === "\\") {
      draft.remove(index - 1, 1);
    } else {
      const path = draft.plain(index + 1, end - 1).split(">");
      watcher?.menu(path, draft.placeOf(index));
      draft.replace(index, end, elementMark(menu(path)));
    }
    return end;
  });
}

function controlOf(name: string, target: string, content: string): Element {
  if (name === "kbd") return { kind: "keys", keys: keysOf(content) };
  if (name === "btn") return { kind: "button", caption: content };
  return menu([target, ...content.split(content.includes(">") ? ">" : ",")]);
}

/** The separator is the first `+` or `,`; at the end it is a key itself, as in `Ctrl++`. */
function keysOf(chord: string): string[] {
  const separator = /[+,]/.exec(chord.slice(1))?.[0];
  if (!separator) return [chord];
  const keys = chord.slice(0, -1).split(separator);
  keys.push(keys.pop() + chord.slice(-1));
  return keys.map((key) => key.trim());
}

function menu(steps: string[]): Element {
  return { kind: "menu", path: steps.map((step) => step.trim()).filter(Boolean) };
}
