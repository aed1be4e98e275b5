// An option that the text names leads to its term.

import { BOLD, CODE, type Inline, type InlineNode, ITALIC, PASSED, type Run } from "../../tree/inline.js";
import { linkTo, partOf } from "./page-links.js";
import type { Site } from "./site.js";

/** `-a`, `--all` or `--[no-]all`, but not the end of `café-bar`, nor the value in `--base=-a`. */
const OPTION = /(?<![\w=\u00c0-\u1fff-])--?(?:\[no-\])?[a-zA-Z][\w-]*(?:\.[a-zA-Z][\w-]*)*/g;

export function withOptionLinks(text: Inline, site: Site): Inline {
  if (site.terms.listed.size === 0 || !text.some(mayHoldOption)) return text;
  const linked: Inline = [];
  /** The `-l` of `*ls* *-l*` is not this page's. */
  let isOtherCommand = false;
  for (const node of text) {
    const isMarkedUp = (node.style & (BOLD | ITALIC | CODE)) !== 0;
    if (node.kind !== "text") isOtherCommand = node.kind === "page" || node.kind === "link";
    else if (isMarkedUp) isOtherCommand ||= !site.isInSynopsis && startsOtherCommand(node, site.names);
    if (mayHoldOption(node)) addLinked(linked, node, isOtherCommand ? (isMarkedUp ? Infinity : 2) : 0, site);
    else linked.push(node);
    if (node.kind === "text" && !isMarkedUp && node.text !== " ") isOtherCommand = false;
  }
  return linked;
}

/** Leaves out the options that start before `from`. */
function addLinked(linked: Inline, node: Run, from: number, { terms, heading, described }: Site): void {
  let done = 0;
  // For `matchAll`, QuickJS would compile the pattern anew each time.
  OPTION.lastIndex = 0;
  for (let match = OPTION.exec(node.text); match; match = OPTION.exec(node.text)) {
    const { index, 0: name } = match;
    const id = index >= from && terms.option(name.replace("[no-]", ""), heading);
    if (!id || described.has(id)) continue;
    if (index > done) linked.push(partOf(node, done, index));
    done = index + name.length;
    linked.push(linkTo(`#${id}`, [partOf(node, index, done)]));
  }
  if (done < node.text.length) linked.push(done === 0 ? node : partOf(node, done));
}

function mayHoldOption(node: InlineNode): node is Run {
  return node.kind === "text" && node.text.includes("-") && !(node.style & PASSED);
}

/** A single word in italics is a placeholder. `git log` is the command of the page git-log. */
function startsOtherCommand({ text, style }: Run, names: string[]): boolean {
  const words = /^[a-zA-Z$][^\s]*(?:\s[^\s[-]\S*){0,3}/.exec(text)?.[0];
  if (!words || (!(style & (BOLD | CODE)) && !/\s/.test(text))) return false;
  return !names.includes(words.replace(/\s/g, "-"));
}
