import type { Place } from "../../diagnostics/report.js";
import type { Inline, Target } from "../../tree/inline.js";
import { plainText, run } from "../../tree/text.js";
import type { ReadContext } from "../read/context.js";

export interface CrossReference {
  target: Target;
  place: Place;
  /** What it says, as typed and as it would print, in case that is a title. */
  titles: string[];
  needsTitle: boolean;
  /** The `xrefstyle` that holds for it. */
  style?: string | undefined;
  /** Whether the rule on missing targets is on where it stands. */
  checked: boolean;
  /** If it is nothing in the page, it is a file. */
  mayBeFile: boolean;
  isFound?: boolean;
}

interface Named {
  id: string;
  title: Inline | undefined;
  /** The title is that of a section of the first level. */
  isSection?: boolean;
  /** "Section 2.1" or "Figure 3", for `xrefstyle`. */
  signifier?: string | undefined;
}

/** What the page refers to from a distance: anchors, sections and footnotes. */
export class Catalog {
  /** The name by which other documents refer to this one. */
  fileStem: string | undefined;
  readonly footnotes: Inline[] = [];
  readonly footnoteNumbers: Map<string, number> = new Map();
  readonly references: CrossReference[] = [];
  private readonly anchors = new Map<string, Named>();
  private readonly repeats = new Map<string, number>();

  addAnchor(id: string, title: Inline | undefined, more?: Pick<Named, "isSection" | "signifier">): void {
    if (!this.anchors.get(id)?.title) this.anchors.set(id, { id, title, ...more });
  }

  /** `id`, or else `id_2`, `id_3` and so on. */
  freeId(id: string, separator: string): string {
    let free = id;
    for (let count = this.repeats.get(id) ?? 2; this.anchors.has(free); this.repeats.set(id, ++count))
      free = id + separator + count;
    return free;
  }

  /** Fills in the targets of cross references, once all are known. Returns those that lack a target or a text. */
  resolve(context: ReadContext): CrossReference[] {
    if (this.references.length === 0) return [];
    const byTitle = new Map<string, Named>();
    for (const named of [...this.anchors.values()].reverse())
      if (named.title) byTitle.set(oneLine(plainText(named.title)), named);
    return this.references.filter((reference) => {
      const { target, place, titles, needsTitle, style, mayBeFile } = reference;
      const anchor = this.anchors.get(target.id);
      const named = anchor?.title ? anchor : titles.map((title) => byTitle.get(oneLine(title))).find(Boolean);
      const found = anchor ?? named;
      if (found) target.id = found.id;
      else if (mayBeFile) Object.assign(target, { file: target.id, id: "" });
      if (needsTitle && named?.title) {
        const signifier = style === "short" || style === "full" ? named.signifier : undefined;
        context.spend(
          "expansion",
          plainText(named.title).length + named.title.length + (signifier?.length ?? 0),
          place.line,
        );
        target.title = signified(settled(named.title), signifier, style);
        target.isSection = named.isSection === true && !signifier;
      }
      reference.isFound = found !== undefined;
      return !found || (needsTitle && !target.title);
    });
  }
}

function signified(title: Inline, signifier: string | undefined, style: string | undefined): Inline {
  if (!signifier) return title;
  return style === "short" ? [run(signifier)] : [run(`${signifier}, \u201c`), ...title, run("\u201d")];
}

function oneLine(title: string): string {
  return title.replace(/\s+/g, " ");
}

/** A copy with no anchors, whose own references stay as they are now, so that no title can lead back to itself. */
function settled(title: Inline): Inline {
  return title
    .filter(({ kind }) => kind !== "anchor")
    .map((node) => {
      if (node.kind === "link") return { ...node, label: settled(node.label) };
      if (node.kind !== "reference") return node;
      return node.target.title
        ? run(plainText([node]), node.style)
        : { ...node, label: settled(node.label), target: { ...node.target } };
    });
}
