// The help reader is no part of the library, so the tests that call it in their own process bundle it here.
import { convert } from "asciiman";
import { fromSource } from "../support/from-source.js";

const contents = `export { Report } from "./src/diagnostics/report.ts";
  export { helpLines } from "./src/import/help/layout/lines.ts";
  export { helpToAsciiDoc, readHelp } from "./src/import/help/page.ts";`;
const { helpLines, helpToAsciiDoc, readHelp, Report } = fromSource(contents);

const PAGE = { version: "1", executable: "tool", section: "1", commands: [], chapters: [], related: [], additions: [] };

export const partsOf = (help) => readHelp({ ...PAGE, help: helpLines(help) }).parts;

/** The page of `tool`, as with `-N --version-string=1`. */
export function roffOf(help) {
  const page = { ...PAGE, help: helpLines(help) };
  return convert(helpToAsciiDoc(page, readHelp(page), new Report()).asciidoc).roff;
}
