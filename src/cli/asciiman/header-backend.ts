import { textOf } from "../shared/streams.js";

/** No real header is longer. */
const HEADER_BYTES = 8 * 1024;

/**
 * The value of `:backend:` in a page's header. It must be known before the page is parsed,
 * so an entry in an include or under a condition does not count.
 */
export function backendInHeader(source: Uint8Array): string | undefined {
  const start = textOf(source.subarray(0, HEADER_BYTES));
  if (!start.includes(":backend:")) return undefined;
  let [backend, depth, hasTitle]: [string | undefined, number, boolean] = [undefined, 0, false];
  for (const line of start
    .replace(/^\ufeff/, "")
    .replace(/^\/{4,}\s*$.*?^\/{4,}/gms, "//")
    .split(/\r?\n/)) {
    if (/^(?:ifn?def::.*\[\]|ifeval::.*)\s*$/.test(line)) depth++;
    else if (line.startsWith("endif::")) depth--;
    else if (line.trim() === "" && hasTitle) break;
    else if (depth === 0) backend = /^:backend:\s+(\S+)\s*$/.exec(line)?.[1] ?? backend;
    hasTitle ||= !/^(?:\s*$|[:[]|\/\/|\w+::)/.test(line);
  }
  return backend;
}
