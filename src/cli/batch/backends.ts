// The names by which command lines ask for an output.
import type { Settings } from "../../parse/contracts/context.js";
import { beyondUs } from "../shared/failure.js";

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
  return {
    output: "html",
    backend: WEB[backend],
    isXml: backend.startsWith("x"),
    // Even with -d manpage, what is no manual page becomes an article.
    doctype: doctype === "manpage" ? undefined : doctypeOf(doctype),
  };
}

/** Undefined if the backend makes no DocBook. `plain` is what "docbook" means to the tool. */
export function docBookOutput(backend: string, doctype: string | undefined, plain = "docbook5"): Output | undefined {
  if (!/^docbook(?:45|5)?$/.test(backend)) return undefined;
  return { output: "docbook", backend: backend === "docbook" ? plain : backend, doctype: doctypeOf(doctype) };
}

export function suffixFor({ output }: Output): string | undefined {
  return output && (output === "docbook" ? ".xml" : ".html");
}

function doctypeOf(name: string | undefined): Output["doctype"] {
  if (name === undefined || name === "manpage" || name === "article" || name === "book") return name;
  return beyondUs(`-d ${name}: asciiman writes only a manpage, an article or a book`);
}

export function isWebPageName(file: string | undefined): boolean {
  return /\.html(?:\.gz)?$/.test(file ?? "");
}
