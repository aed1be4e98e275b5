import type { Context } from "../context.js";
import type { Place } from "../diagnostics.js";
import { plainText, upperCased } from "../runs.js";
import type { Inline, Run } from "../tree.js";

export interface CrossReference {
  id: string;
  place: Place;
  /** The run that gets the target's title, unless the reference has text of its own. */
  run: Run | undefined;
  /** Whether a missing target is worth telling. */
  checked: boolean;
}

export interface Section {
  title: Inline;
  upperCase: boolean;
  id: string | undefined;
  label: Inline | undefined;
  idPrefix: string;
  idSeparator: string;
}

/** What the page refers to from a distance: anchors, sections and footnotes. */
export class Catalog {
  readonly footnotes: Inline[] = [];
  readonly footnoteNumbers: Map<string, number> = new Map();
  readonly references: CrossReference[] = [];
  readonly sections: Section[] = [];
  private readonly anchors = new Map<string, Inline | undefined>();

  addAnchor(id: string, label: Inline | undefined): void {
    if (!this.anchors.get(id)) this.anchors.set(id, label);
  }

  /** Fills in the text of cross references, once all targets are known. */
  resolve(context: Context): void {
    if (this.references.length === 0) return;
    const byTitle = this.nameSections();
    const labels = new Map<Inline, Run>();
    for (const { id, place, run, checked } of this.references) {
      const label = this.anchors.get(id) ?? byTitle.get(id);
      if (checked && !label && !this.anchors.has(id)) context.watcher?.brokenReference(id, place);
      if (!run || !label) continue;
      const { text, style } = labels.get(label) ?? asOneRun(label);
      labels.set(label, { text, style });
      context.spend("expansion", text.length, place.line);
      run.text = text;
      run.style |= style;
    }
  }

  /** Gives each section its id, and returns the labels by title, which works as an id too. */
  private nameSections(): Map<string, Inline> {
    const byTitle = new Map<string, Inline>();
    const repeats = new Map<string, number>();
    for (const section of this.sections) {
      const label = section.label ?? (section.upperCase ? upperCased(section.title) : section.title);
      const id = section.id ?? automaticId(section);
      const count = (repeats.get(id) ?? 0) + 1;
      repeats.set(id, count);
      this.addAnchor(count > 1 ? `${id}${section.idSeparator}${count}` : id, label);
      byTitle.set(plainText(section.label ?? section.title), label);
    }
    return byTitle;
  }
}

/** Keeps the style that the whole label has. */
function asOneRun(label: Inline): Run {
  return { text: plainText(label), style: label.reduce((shared, run) => shared & run.style, label[0]?.style ?? 0) };
}

function automaticId({ title, idPrefix, idSeparator }: Section): string {
  const words = plainText(title)
    .toLowerCase()
    .replace(/[^\w\u00c0-\u1fff\u3040-\ud7ff .-]/g, "")
    .split(/[ .-]+/);
  return idPrefix + words.filter(Boolean).join(idSeparator.slice(0, 1));
}
