// The macros that print something in place: page references, controls, images and footnotes.
import type { Context } from "../context.js";
import { quote } from "../diagnostics.js";
import { parseAttributeList } from "../read/attribute-list.js";
import { joinRuns, styled } from "../runs.js";
import { BOLD, type Inline, ITALIC, LITERAL, MONOSPACE } from "../tree.js";
import { type Draft, symbol } from "./draft.js";
import { contentOf, forEachMacro, type Macro, SPACED_TARGET, targetOf, WORD_TARGET } from "./macro-syntax.js";
import { rewrite, unescapeBrackets } from "./search.js";

const NO_BREAK = "\u00a0";
const MENU_ARROW = `${NO_BREAK}\u203a `;

let pageMacros = { names: "", head: /\bman:/g };

function put(draft: Draft, { start, end }: Macro, runs: Inline): void {
  draft.replace(start, end, { kind: "runs", runs });
}

export function applyPageReferences(draft: Draft, { attributes }: Context): void {
  const names = attributes.get("man-macros") ?? "";
  if (names !== pageMacros.names) {
    const alternatives = ["\\bman", ...(names.slice(0, 1000).match(/[\w-]+/g) ?? [])];
    pageMacros = { names, head: new RegExp(`(?:${alternatives.join("|")}):(?!\\[)`, "g") };
  }
  forEachMacro(draft, pageMacros.head, WORD_TARGET, (macro) => {
    const [section] = contentOf(draft, macro).split(",");
    put(draft, macro, [...styled(targetOf(draft, macro), BOLD | LITERAL), ...styled(section ? `(${section})` : "")]);
  });
}

export function applyControls(draft: Draft): void {
  forEachMacro(draft, /(?:kbd|btn):(?=\[[^\]])|menu:(?=[^[])/g, SPACED_TARGET, (macro) => {
    const content = contentOf(draft, macro).trim();
    if (macro.name === "kbd") {
      put(draft, macro, styled(keysOf(content).join(`${NO_BREAK}+${NO_BREAK}`), MONOSPACE));
    } else if (macro.name === "btn") {
      put(draft, macro, styled(`[${NO_BREAK}${content}${NO_BREAK}]`, BOLD));
    } else {
      put(draft, macro, menu([targetOf(draft, macro), ...content.split(content.includes(">") ? ">" : ",")]));
    }
  });
  rewrite(draft, /"\w[^"]*"/g, ({ index, 0: quoted }) => {
    if (!/\s>\s/.test(quoted)) return index + 1;
    const end = index + quoted.length;
    if (draft.text[index - 1] === "\\") draft.remove(index - 1, 1);
    else draft.replace(index, end, { kind: "runs", runs: menu(draft.plain(index + 1, end - 1).split(">")) });
    return end;
  });
}

/** The separator is the first `+` or `,`; at the end it is a key itself, as in `Ctrl++`. */
function keysOf(chord: string): string[] {
  const separator = /[+,]/.exec(chord.slice(1))?.[0];
  if (!separator) return [chord];
  const keys = chord.slice(0, -1).split(separator);
  keys.push(keys.pop() + chord.slice(-1));
  return keys.map((key) => key.trim());
}

function menu(path: string[]): Inline {
  const steps = path.map((step) => step.trim()).filter(Boolean);
  const labels = steps.map((step) => styled(step, ITALIC));
  return joinRuns(labels, styled(MENU_ARROW));
}

export function applyImages(draft: Draft): void {
  forEachMacro(draft, /(?:image|icon):(?!\[)/g, SPACED_TARGET, (macro) => {
    put(draft, macro, imageText(targetOf(draft, macro), contentOf(draft, macro), macro.name === "icon"));
  });
}

export function imageText(target: string, list: string, isIcon = false): Inline {
  const { positional, named } = parseAttributeList(list);
  const stem = target.slice(target.lastIndexOf("/") + 1).replace(/\.\w+$/, "");
  const alternative = named.get("alt") || (!isIcon && positional[0]) || stem.replace(/[-_]/g, " ");
  const link = named.get("link");
  return [...styled(`[${alternative}]`), ...styled(link ? ` <${link}>` : "", LITERAL)];
}

export function applyFootnotes(draft: Draft, { catalog, report }: Context): void {
  forEachMacro(draft, /footnote(?:ref)?:(?!\[\])/g, WORD_TARGET, (macro) => {
    let { content } = macro;
    let id = targetOf(draft, macro);
    if (macro.name === "footnoteref") {
      [id = ""] = draft.text.slice(content, macro.close).split(",", 1);
      content = Math.min(content + id.length + 1, macro.close);
    }
    const known = catalog.footnoteNumbers.get(id);
    if (known || content === macro.close) {
      if (!known) report.warn("broken-reference", `no footnote has the id ${quote(id)}`, draft.placeOf(macro.start));
      draft.replace(macro.start, macro.end, symbol(`[${known ?? id}]`));
      return;
    }
    const footnote: Inline = [];
    const number = catalog.footnotes.push(footnote);
    if (id) catalog.footnoteNumbers.set(id, number);
    draft.replace(macro.start, content, symbol(`[${number}]`));
    draft.replace(content, content, { kind: "divert", footnote });
    unescapeBrackets(draft, content, macro.close);
    draft.replace(macro.close, macro.end, { kind: "divert", footnote: undefined });
  });
}
