// How each inline element looks. From here on the writer sees only runs.
import {
  BOLD,
  type Element,
  type Inline,
  type InlineNode,
  ITALIC,
  LITERAL,
  type Link,
  MONOSPACE,
  type Run,
  type Target,
} from "../../tree/inline.js";
import { joinRuns, plainText, run, styled } from "../../tree/text.js";
import { asShown, UNSHOWN } from "./unshown.js";

const NO_BREAK = "\u00a0";

export function runsOf(nodes: Inline): Run[] {
  if (nodes.every(isShown)) return nodes;
  const runs: Run[] = [];
  for (const node of asShown(nodes)) {
    if (node.kind === "text") {
      runs.push(node);
      continue;
    }
    if ("label" in node) for (const each of runsOf(node.label)) runs.push(each);
    for (const each of lookOf(node)) runs.push(run(each.text, each.style | (node.style & ~UNSHOWN)));
  }
  return runs;
}

function isShown(node: InlineNode): node is Run {
  return node.kind === "text" && !(node.style & UNSHOWN);
}

/** What an element shows, after its label if it has one. */
function lookOf(element: Element): Run[] {
  switch (element.kind) {
    case "link":
      return addressOf(element);
    case "reference":
      return element.label.length > 0 ? [] : titleOf(element.target);
    case "anchor":
      return [];
    case "page":
      return [run(element.name, BOLD | LITERAL), run(element.section && `(${element.section})`)];
    case "footnote":
      return styled(`[${element.number}]`);
    case "callout":
      return styled(`(${element.number})`, BOLD);
    case "keys":
      return styled(element.keys.join(`${NO_BREAK}+${NO_BREAK}`), MONOSPACE);
    case "button":
      return styled(`[${NO_BREAK}${element.caption}${NO_BREAK}]`, BOLD);
    case "menu":
      return joinRuns(
        element.path.map((step) => styled(step, ITALIC)),
        styled(`${NO_BREAK}\u203a `),
      );
    case "image":
      return [run(`[${element.description}]`), run(element.link ? ` <${element.link}>` : "", LITERAL)];
    case "video":
    case "audio":
      return styled(`<${element.address}> (${element.kind})`, LITERAL);
    case "formula":
      return styled(`${element.source} (${element.notation})`, LITERAL);
  }
}

function addressOf(link: Link): Run[] {
  const address = link.address.replace(/^mailto:/, "");
  if (link.label.length === 0) return styled(link.hidesScheme ? address.replace(/^[a-z]+:\/\//, "") : address, LITERAL);
  return needsNoAddress(link) ? [] : [run(" "), run(`<${address}>`, LITERAL)];
}

/** The address of `link:man:ls(1)[ls(1)]` tells a reader nothing. */
export function needsNoAddress({ address, label, hidesAddress }: Link): boolean {
  return hidesAddress === true || (address.startsWith("man:") && address === `man:${plainText(label)}`);
}

/** A title is cited as it prints. */
function titleOf({ name, title, isSection }: Target): Run[] {
  if (!title) return styled(`[${name}]`);
  return isSection ? upperCased(runsOf(title)) : runsOf(title);
}

export function upperCased(runs: Run[]): Run[] {
  return runs.map(({ text, style }) => run(style & LITERAL ? text : text.toUpperCase(), style));
}
