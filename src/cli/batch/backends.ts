// The names by which command lines ask for an output.
import type { Settings } from "../../parse/contracts/context.js";
import { wrongCall } from "../shared/failure.js";

/** Each with the backend that a page of AsciiDoc.py sees. */
const WEB: Record<string, string> = {
  html5: "html5",
  html4: "html4",
  html: "xhtml11",
  xhtml: "xhtml11",
  xhtml5: "html5",
  xhtml11: "xhtml11",
};

export type Output = Pick<Settings, "output" | "backend" | "isXml" | "doctype">;

/** Undefined if the backend makes no web page. */
export function webOutput(backend: string, doctype: string | undefined): Output | undefined {
  if (!Object.hasOwn(WEB, backend)) return undefined;
  if (![undefined, "manpage", "article", "book"].includes(doctype))
    wrongCall(`-d ${doctype}: use -d manpage or -d article`);
  const isArticle = doctype !== undefined && doctype !== "manpage";
  return {
    output: "html",
    backend: WEB[backend],
    isXml: backend.startsWith("x"),
    doctype: isArticle ? "article" : undefined,
  };
}

export function isWebPageName(file: string | undefined): boolean {
  return /\.html(?:\.gz)?$/.test(file ?? "");
}
