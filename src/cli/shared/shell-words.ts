import { IS_WINDOWS } from "../../host/index.js";

/** `'a b'`, `"a b"` or `\x`. Groups: what each holds. */
const QUOTED = /'([^']*)'|"((?:\\.|[^"\\])*)"|\\(.)/gs;
const WORD = new RegExp(`(?:${QUOTED.source}|\\S)+`, "gs");

/** Splits options as a shell would, and expands nothing. */
export function shellWords(text: string): string[] {
  const unquoted = (whole: string, single?: string, double?: string, escaped?: string): string =>
    single ?? double?.replace(/\\(["\\$`])/g, "$1") ?? (IS_WINDOWS ? whole : (escaped ?? ""));
  return (text.match(WORD) ?? []).map((word) => word.replace(QUOTED, unquoted));
}
