import { attempt, Report } from "../../diagnostics/report.js";
import { decode } from "../../parse/read/decode.js";
import { splitLines } from "../../parse/read/lines.js";

/** No real header is longer. */
const HEADER_BYTES = 8 * 1024;

/**
 * The value of `:backend:` in a page's header. It must be known before the page is parsed,
 * so an entry in an include or under a condition does not count.
 */
export function backendInHeader(source: Uint8Array): string | undefined {
  // The conversion reports what is wrong with the bytes.
  const start = attempt(() => decode(source.subarray(0, HEADER_BYTES), "", new Report())) ?? "";
  let backend: string | undefined;
  let [conditions, isInComment, hasTitle] = [0, false, false];
  for (const { kind, text } of start.includes(":backend:") ? splitLines(start, "") : []) {
    if (kind === "delimiter" && text.startsWith("/")) isInComment = !isInComment;
    else if (isInComment) continue;
    else if (kind === "blank" && hasTitle) break;
    else if (/^(?:ifn?def::.*\[\]|ifeval::.*)$/.test(text)) conditions++;
    else if (text.startsWith("endif::")) conditions--;
    else if (kind === "heading" || kind === "text") hasTitle = true;
    else if (conditions === 0) backend = /^:backend:\s+(\S+)$/.exec(text)?.[1] ?? backend;
  }
  return backend;
}
