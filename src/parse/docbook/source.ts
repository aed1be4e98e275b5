// What the readers of one piece of DocBook share.
import { LIMITS } from "../../diagnostics/limits.js";
import { type Place, quote } from "../../diagnostics/report.js";
import type { Target } from "../../tree/inline.js";
import type { Context } from "../contracts/context.js";
import { firstLineOf } from "../read/lines.js";
import { isBlank } from "./nodes.js";
import type { XmlElement, XmlNode } from "./xml.js";

/** Finding the line of each costs a pass over the text. */
const MOST_TOLD = 20;
/** The writer adds a few elements round the deepest block that a page may have. */
const DEPTH = LIMITS.nesting * 3 + 16;

export class Source {
  /** The place to blame for a limit. */
  readonly start: Place;
  /** Then `remap` holds what the tree knew, and all white space is meant. */
  isOurs = false;
  /** It is ours, but a tool has indented it since. */
  isIndented = false;
  /** The callout marks since the last list of callouts. */
  marks = 0;
  notesHeading: string | undefined;
  private readonly told = new Set<string>();
  private depth = 0;

  /** Only a whole file has a `text` in which its elements have places. */
  constructor(
    readonly context: Context,
    private readonly text?: string,
  ) {
    this.start = { line: firstLineOf(context.options.file ?? "<input>"), column: 1 };
  }

  placeOf(at: number): Place {
    const { text, start } = this;
    if (text === undefined) return start;
    const before = text.slice(0, at).split("\n");
    const column = (before.at(-1) ?? "").length + 1;
    const [line = ""] = text.slice(at - column + 1, at + 200).split("\n", 1);
    return { line: { text: line, file: start.line.file, number: before.length }, column };
  }

  hint(element: XmlElement): string | undefined {
    return this.isOurs ? element.attributes.remap : undefined;
  }

  /** The target gets its title at the end of the page. */
  lookUp(target: Target): void {
    const reference = { target, place: this.start, titles: [], needsTitle: true, checked: false, mayBeFile: false };
    this.context.catalog.references.push(reference);
  }

  /** Call it at the end of a file. */
  resolveReferences(): void {
    const { catalog } = this.context;
    catalog.resolve(this.context);
    for (const { target } of catalog.references)
      if (!target.title) this.tell(`the DocBook reference to ${quote(target.name)} finds no title; the id prints`, 0);
  }

  unknown({ name, at }: XmlElement): void {
    this.tell(`the DocBook element <${name}> is not read here; only its text prints`, at);
  }

  /** The children that have one of these names. It tells of any other. */
  parts(parent: XmlElement, ...names: string[]): XmlElement[] {
    return parent.children.filter((child): child is XmlElement => {
      if (typeof child !== "string" && names.includes(child.name)) return true;
      if (!isBlank(child)) this.leaveOut(child, parent);
      return false;
    });
  }

  leaveOut(node: XmlNode, parent: XmlElement): void {
    const [what, { at }] = typeof node === "string" ? [quote(node.trim()), parent] : [`<${node.name}>`, node];
    this.tell(`${what} is not read in the DocBook element <${parent.name}>; it is left out`, at);
  }

  /** Call `leave` after the element's content. */
  enter({ at }: XmlElement): void {
    if (++this.depth > DEPTH)
      this.context.report.refuse("limit", `elements nest more than ${DEPTH} deep`, this.placeOf(at));
  }

  leave(): void {
    this.depth--;
  }

  private tell(message: string, at: number): void {
    if (this.told.has(message) || this.told.size === MOST_TOLD) return;
    this.told.add(message);
    this.context.report.warn("docbook", message, this.placeOf(at));
  }
}
