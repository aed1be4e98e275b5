// Finds the stylesheet that a page asks for. A fault here is never worse than a warning.
import { attempt, quote, Report } from "../diagnostics/report.js";
import type { ReadContext } from "../parse/read/context.js";
import { decode } from "../parse/read/decode.js";
import { firstLineOf } from "../parse/read/lines.js";
import type { Page } from "../tree/blocks.js";
import type { Stylesheet } from "../write/html/page.js";

const ADDRESS = /^(?:[a-z][a-z\d+.-]+:|\/\/)/i;
/** It has no scheme, starts at no root, and climbs to no parent. */
const NEARBY = /^(?!\/|.*\.\.)[\w./-]+$/;

export function stylesheetOf({ attributes }: Page, { options, report }: ReadContext, file: string): Stylesheet {
  const name = attributes.get("stylesheet");
  if (!name) return name === undefined ? "none" : "own";
  const folder = ADDRESS.test(name) || name.startsWith("/") ? "" : attributes.get("stylesdir");
  const path = folder ? `${folder.replace(/\/$/, "")}/${name}` : name;
  let reason = "no such file";
  if (attributes.has("linkcss") || options.includesAsLinks || ADDRESS.test(path)) {
    if (!options.safe || NEARBY.test(path)) return { address: path };
    reason = "safe mode links to none outside the page's folder";
  } else {
    try {
      const found = options.readInclude?.(path, file);
      const css = found && attempt(() => decode(found.content, found.file, new Report()));
      if (css !== undefined) return { css };
    } catch (error) {
      reason = error instanceof Error ? error.message : String(error);
    }
  }
  report.warn("include", `the stylesheet ${quote(path)} is left out: ${reason}`, firstLineOf(file));
  return "own";
}
