import { type Element, type Inline, LITERAL, PASSED, ROMAN } from "../../tree/inline.js";
import { run, styled, withStyle } from "../../tree/text.js";
import type { Draft } from "./draft.js";
import type { Placed } from "./edits.js";
import type { Mark } from "./marks.js";

/** The label of a link or reference, or the text of a footnote, while it is being filled. */
interface Frame {
  content: Inline;
  element: Element | undefined;
  /** The style round a footnote's mark, which its text does not inherit. */
  outer: number;
}

/** Turns a finished draft into a tree. */
export function fold({ text, marks }: Pick<Draft, "text" | "marks">): Inline {
  if (marks.length === 0 && text) return styled(text);
  const tree = new Folder();
  let from = 0;
  for (let index = 0; index < marks.length; index++) {
    const { at, part } = marks[index] as Placed;
    if (at > from) tree.pending += text.slice(from, at);
    from = at + 1;
    tree.take(part);
  }
  tree.pending += text.slice(from);
  return tree.finish();
}

type Edge = Extract<Mark, { style: number }>;

class Folder {
  pending = "";
  private frame: Frame = { content: [], element: undefined, outer: ROMAN };
  private readonly outerFrames: Frame[] = [];
  /** Spans may cross, so the style is the sum of all that are open. */
  private readonly spans: Edge[] = [];
  private style = ROMAN;
  private roles = "";

  take(mark: Mark): void {
    if (mark.kind === "symbol" && !mark.isPassed && (this.style & LITERAL || mark.text === mark.typed)) {
      this.pending += mark.typed;
      return;
    }
    this.flush();
    switch (mark.kind) {
      case "symbol":
        // In a run of its own, a curly quote does not make V8 store all text round it in two bytes.
        this.add(mark.text, mark.isPassed ? PASSED : ROMAN);
        break;
      case "nodes":
        for (const node of withStyle(mark.nodes, this.ownStyle())) this.frame.content.push(node);
        break;
      case "open":
        if (mark.id) this.frame.content.push({ kind: "anchor", id: mark.id, style: this.ownStyle() });
        this.open(mark);
        break;
      case "close":
        this.close(mark.style);
        break;
      case "enter":
        this.outerFrames.push(this.frame);
        this.frame = {
          content: mark.content,
          element: mark.element,
          outer: mark.element ? this.frame.outer : this.style,
        };
        break;
      case "leave":
        while (
          this.frame.content === mark.content ||
          this.outerFrames.some(({ content }) => content === mark.content)
        ) {
          this.leave();
        }
        break;
    }
  }

  finish(): Inline {
    this.flush();
    while (this.outerFrames.length > 0) this.leave();
    return this.frame.content;
  }

  private ownStyle(): number {
    return this.style & ~this.frame.outer;
  }

  private flush(): void {
    if (this.pending) this.add(this.pending, ROMAN);
    this.pending = "";
  }

  private add(text: string, style: number): void {
    const added = run(text, this.ownStyle() | style);
    if (this.roles) added.roles = this.roles;
    this.frame.content.push(added);
  }

  private open(span: Edge): void {
    this.spans.push(span);
    this.sumUp();
  }

  private sumUp(): void {
    this.style = ROMAN;
    this.roles = "";
    for (const { style, roles } of this.spans) {
      this.style |= style;
      if (roles) this.roles = `${this.roles} ${roles}`.trim();
    }
  }

  private close(style: number): void {
    let index = this.spans.length - 1;
    while (index >= 0 && this.spans[index]?.style !== style) index--;
    if (index >= 0) this.spans.splice(index, 1);
    this.sumUp();
  }

  private leave(): void {
    const { element } = this.frame;
    this.frame = this.outerFrames.pop() ?? this.frame;
    if (element) this.frame.content.push({ ...element, style: this.ownStyle() });
  }
}
