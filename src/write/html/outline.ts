// Turns the flat run of headings into nested sections.

import type { Block, Heading } from "../../tree/blocks.js";
import { plainText, styled } from "../../tree/text.js";
import { blockHtml } from "./blocks.js";
import { startTag } from "./escape.js";
import { headingHtml } from "./frames.js";
import type { Site } from "./site.js";

export class Outline {
  /** The levels of the open sections. */
  private readonly open: number[] = [];
  readonly headings: Heading[] = [];

  constructor(
    private readonly site: Site,
    private readonly hasPermalinks: boolean,
  ) {}

  /** Blocks at the top of the page, where a heading starts a section. */
  write(blocks: Block[]): string {
    let html = "";
    for (const block of blocks) {
      if (block.kind === "notes") html += this.close();
      if (block.kind === "authors") {
        const title = block.heading || (block.authors.length > 1 ? "AUTHORS" : "AUTHOR");
        html += this.start({ kind: "heading", level: 1, text: styled(title) });
      }
      html += block.kind === "heading" && !block.isDiscrete ? this.start(block) : blockHtml(block, this.site);
    }
    return html;
  }

  /** Ends the sections of this level and the deeper ones. */
  close(level = 1): string {
    let html = "";
    while ((this.open.at(-1) ?? 0) >= level) html += this.open.pop() === 1 ? "</div></section>\n" : "</section>\n";
    return html;
  }

  private start(heading: Heading): string {
    const level = Math.max(1, heading.level);
    const closed = this.close(level);
    this.open.push(level);
    this.headings.push({ ...heading, level });
    this.site.heading = heading;
    if (level === 1) this.site.isInSynopsis = /^synopsis$/i.test(plainText(heading.text));
    const classes = [`sect${level}`, ...(heading.about?.roles ?? [])];
    if (this.site.isInSynopsis) classes.push("synopsis");
    const start = `${startTag("section", { class: classes.join(" ") })}\n${headingHtml(heading, this.site, this.hasPermalinks)}`;
    return closed + start + (level === 1 ? '<div class="sectionbody">\n' : "");
  }
}
