// The first of the two steps.
import type { ReadContext } from "../parse/read/context.js";
import { firstLineOf } from "../parse/read/lines.js";
import type { Page } from "../tree/blocks.js";
import { writeDocBook } from "../write/docbook/page.js";

export function docBookOf(page: Page, { options, report }: ReadContext, file: string): string {
  const { doctype, backend, embedded } = options;
  const blocks = [...page.body].flat();
  if (blocks.some((block) => block.kind === "heading" && block.style === "index"))
    report.warn("docbook", "index terms are not written to DocBook, so the index stays empty", firstLineOf(file));
  const root = page.header || doctype === "manpage" ? "refentry" : (doctype ?? "article");
  return writeDocBook({ ...page, body: [blocks] }, { root, isVersion5: backend !== "docbook45", embedded });
}
