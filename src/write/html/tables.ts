import type { Rules, Slot, Table } from "../../tree/blocks.js";
import { contentHtml } from "./blocks.js";
import { element, emptyElement } from "./escape.js";
import { attributesOf, titleHtml, wrapped } from "./frames.js";
import type { Site } from "./site.js";

export function tableHtml(table: Table, site: Site): string {
  const { about, rows, frame, grid, hasHeader, hasFooter } = table;
  const look = `tableblock frame-${ruleName(frame, "ends", "sides")} grid-${ruleName(grid, "rows", "cols")}`;
  const attributes = attributesOf(look, about, site);
  const caption = titleHtml(about, site, "caption");
  const htmls = rows.map((_, index) => rowHtml(rows, index, hasHeader && index === 0, site));
  // No cell can span from one group of rows into the next.
  const head = hasHeader && !rows[1]?.includes("above") ? htmls.splice(0, 1) : [];
  const foot = hasFooter && !rows.at(-1)?.includes("above") ? htmls.splice(-1) : [];
  const groups = wrapped("thead", head.join("")) + wrapped("tbody", htmls.join("")) + wrapped("tfoot", foot.join(""));
  const html = element("table", attributes, `${caption}${columnsHtml(table)}\n${groups}`);
  // A table that is wider than the screen scrolls by itself.
  return `${element("div", { class: "scroll", tabindex: 0 }, html)}\n`;
}

function ruleName({ horizontal, vertical }: Rules, across: string, down: string): string {
  return horizontal && vertical ? "all" : horizontal ? across : vertical ? down : "none";
}

/** Equal widths are nearly always those that the author left alone, and then the text decides. */
function columnsHtml({ widths }: Table): string {
  if (widths.every((width) => width === widths[0])) return "";
  const sum = widths.reduce((total: number, width = 0) => total + width, 0);
  const whole = widths.includes(undefined) ? Math.max(100, sum) : sum;
  const styles = widths.map((width) => (width ? `width: ${Math.round((100 * width) / whole)}%` : undefined));
  return wrapped("colgroup", styles.map((style) => emptyElement("col", { style })).join(""));
}

function rowHtml(rows: Slot[][], index: number, isHeader: boolean, site: Site): string {
  const row = rows[index] ?? [];
  const cells = row.map((cell, column) => {
    if (typeof cell === "string") return "";
    let [across, down] = [1, 1];
    while (row[column + across] === "left") across++;
    while (rows[index + down]?.[column] === "above") down++;
    const attributes = {
      class: `tableblock halign-${cell.align} valign-${cell.verticalAlign}`,
      colspan: across > 1 ? across : undefined,
      rowspan: down > 1 ? down : undefined,
      scope: cell.isHeading ? (isHeader ? "col" : "row") : undefined,
    };
    return element(cell.isHeading ? "th" : "td", attributes, contentHtml(cell.blocks, site));
  });
  return `<tr>${cells.join("")}</tr>\n`;
}
