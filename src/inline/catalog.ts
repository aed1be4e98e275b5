import type { Place } from "../diagnostics/report.js";
import type { Inline, Target } from "../tree/inline.js";
import { plainText, run } from "../tree/text.js";
import type { Context } from "./context.js";

export interface CrossReference {
  target: Target;
  place: Place;
  /** What it says, as typed and as it would print, in case that is a title. */
  titles: string[];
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
  /** The name by which other documents refer to this one. */
  fileStem: string | undefined;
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
    this.nameSections();
    const byTitle = new Map<string, Named>();
    for (const named of [...this.anchors.values()].reverse())
      if (named.title) byTitle.set(oneLine(plainText(named.title)), named);
    for (const { target, place, titles, checked } of this.references) {
      const anchor = this.anchors.get(target.id);
      const named = anchor?.title ? anchor : titles.map((title) => byTitle.get(oneLine(title))).find(Boolean);
      if (checked && !named && !anchor) context.watcher?.brokenReference(target.id, place);
      if (!named?.title) continue;
      context.spend("expansion", plainText(named.title).length + named.title.length, place.line);
      target.title = settled(named.title);
      target.isSection = named.isSection;
    }
  }

  private nameSections(): void {
    const repeats = new Map<string, number>();
    for (const section of this.sections) {
      const title = section.label ?? section.title;
      const isSection = section.isTopLevel && !section.label;
      const id = section.id ?? automaticId(section);
      const count = (repeats.get(id) ?? 0) + 1;
      repeats.set(id, count);
      this.addAnchor(count > 1 ? `${id}${section.idSeparator}${count}` : id, title, isSection);
    }
  }
}

function oneLine(title: string): string {
  return title.replace(/\s+/g, " ");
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
