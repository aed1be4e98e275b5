/** The columns that each list, definition or listing is indented by. */
export const INDENT = 4;

/** What an 80-column terminal leaves for the body: man keeps 2 columns free, and indents by 7. */
const BODY_WIDTH = 71;
const BODY_INDENT = 7;
const MINIMUM_WIDTH = 8;

/** The lines of a page, and what the next block needs in order to start. */
export class Output {
  readonly lines: string[] = [];
  hasTable = false;
  /** Text follows a heading or a term directly, a title on a new line, and other text after a blank one. */
  after: "heading" | "title" | "text" = "heading";
  private indent = 0;

  get width(): number {
    return this.widthLess(0);
  }

  /** The columns to the left of the text. */
  get margin(): number {
    return BODY_INDENT + this.indent;
  }

  /** The room for text that a `.TP` or `.IP` indents. */
  widthLess(columns: number): number {
    return Math.max(MINIMUM_WIDTH, BODY_WIDTH - this.indent - columns);
  }

  /** Removes the lines so far, and returns them as text. */
  take(): string {
    this.lines.push("");
    return this.lines.splice(0).join("\n");
  }

  startBlock(): void {
    if (this.after === "text") this.lines.push(".PP");
    else if (this.after === "title") this.lines.push(".br");
    this.after = "text";
  }

  /** mandoc objects to an empty `.RS` block, so none is left. */
  indented(columns: number, write: () => void): void {
    const length = this.lines.push(`.RS ${columns}`);
    // `.RS` breaks the line by itself.
    if (this.after === "title") this.after = "heading";
    this.indent += columns;
    write();
    this.indent -= columns;
    if (this.lines.length === length) this.lines.pop();
    else this.lines.push(".RE");
    this.after = this.lines.length < length ? this.after : "text";
  }
}
