import type { Place } from "../diagnostics/report.js";
import type { Inline, Target } from "../tree/inline.js";
import { plainText, run } from "../tree/text.js";
import type { Context } from "./context.js";

export interface CrossReference {
  target: Target;
  place: Place;
  hasOwnText: boolean;
  /** Whether a missing target is worth telling. */
  checked: boolean;
}

export interface Section {
  title: Inline;
  isTopLevel: boolean;
  id: string | undefined;
  label: Inline | undefined;
  idPrefix: string;
  idSeparator: string;
}

type Named = Omit<Target, "id">;

/** What the page refers to from a distance: anchors, sections and footnotes. */
export class Catalog {
  readonly footnotes: Inline[] = [];
  readonly footnoteNumbers: Map<string, number> = new Map();
  readonly references: CrossReference[] = [];
  readonly sections: Section[] = [];
  private readonly anchors = new Map<string, Named>();

  addAnchor(id: string, title: Inline | undefined, isSection = false): void {
    if (!this.anchors.get(id)?.title) this.anchors.set(id, { title, isSection });
  }

  /** Fills in the targets of cross references, once all are known. */
  resolve(context: Context): void {
    if (this.references.length === 0) return;
    const byTitle = this.nameSections();
    for (const { target, place, hasOwnText, checked } of this.references) {
      const anchor = this.anchors.get(target.id);
      const named = anchor?.title ? anchor : byTitle.get(target.id);
      if (checked && !named && !anchor) context.watcher?.brokenReference(target.id, place);
      if (hasOwnText || !named?.title) continue;
      context.spend("expansion", plainText(named.title).length + named.title.length, place.line);
      target.title = settled(named.title);
      target.isSection = named.isSection;
    }
  }

  /** Gives each section its id, and returns them by title, which works as an id too. */
  private nameSections(): Map<string, Named> {
    const byTitle = new Map<string, Named>();
    const repeats = new Map<string, number>();
    for (const section of this.sections) {
      const title = section.label ?? section.title;
      const isSection = section.isTopLevel && !section.label;
      const id = section.id ?? automaticId(section);
      const count = (repeats.get(id) ?? 0) + 1;
      repeats.set(id, count);
      this.addAnchor(count > 1 ? `${id}${section.idSeparator}${count}` : id, title, isSection);
      byTitle.set(plainText(title), { title, isSection });
    }
    return byTitle;
  }
}

/** A copy whose own references stay as they are now, so that no title can lead back to itself. */
function settled(title: Inline): Inline {
  return title.map((node) => {
    if (node.kind === "link") return { ...node, label: settled(node.label) };
    if (node.kind !== "reference") return node;
    return node.target.title
      ? run(plainText([node]), node.style)
      : { ...node, label: settled(node.label), target: { ...node.target } };
  });
}

function automaticId({ title, idPrefix, idSeparator }: Section): string {
  const words = plainText(title)
    .toLowerCase()
    .replace(/[^\w\u00c0-\u1fff\u3040-\ud7ff .-]/g, "")
    .split(/[ .-]+/);
  return idPrefix + words.filter(Boolean).join(idSeparator.slice(0, 1));
}
