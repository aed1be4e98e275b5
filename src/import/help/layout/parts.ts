// The structure that a reader sees in a help text.

export type Part = (
  | Entry
  | Heading
  /** Each form is one way to call the program, and may say what it is for. */
  | { kind: "usage"; forms: Entry[] }
  /** The lines of a paragraph are those that the program meant, however it wrapped them. */
  | { kind: "paragraph" | "listing"; lines: string[] }
) & { /** The lines that it was read from, with their layout. */ printed?: string };

/** An option, a command or a value, with what describes it. */
export interface Entry {
  kind: "entry";
  term: string;
  parts: Part[];
}

export interface Heading {
  kind: "section" | "subsection";
  title: string;
}

/** What was read, and the index of the line after it. */
export type Read = [Part, number];

/** A part as the program printed it, less the layout. */
export function textOf(part: Part): string {
  if (part.kind === "entry") return [part.term, ...part.parts.map(textOf)].join("\n");
  if (part.kind === "usage") return part.forms.map(textOf).join("\n");
  return "title" in part ? `${part.title}:` : part.lines.join("\n");
}

/** `Options`, of a section's `OPTIONS`. */
export function titleOf({ kind, title }: Heading): string {
  return kind === "section" ? title.charAt(0) + title.slice(1).toLowerCase() : title;
}

/** The entries at every depth. */
export function entriesIn(parts: Part[]): Entry[] {
  return parts.flatMap((part) => (part.kind === "entry" ? [part, ...entriesIn(part.parts)] : []));
}
