// Finds the stylesheet that a page asks for, and leaves beside the page what the old tools left there.
import { attempt, Report } from "../diagnostics/report.js";
import { decode } from "../parse/read/decode.js";
import type { Page } from "../tree/blocks.js";
import type { Stylesheet } from "../write/html/page.js";
import { STYLESHEET } from "../write/html/stylesheet.js";
import { isNearby, isRemote, type Resources } from "./resources.js";

/** It tells a stylesheet that a run wrote from one of the project's own. */
const MARK = "/* Written by asciiman. */";
const LEFT_OUT = "is left out";

export function stylesheetOf({ attributes }: Page, resources: Resources): Stylesheet {
  const name = attributes.get("stylesheet");
  if (name === undefined) return { isOurs: false };
  const { context, place } = resources;
  const folder = isRemote(name) || name.startsWith("/") ? "" : attributes.get("stylesdir");
  const path = (folder ? folder.replace(/\/?$/, "/") : "") + (name || "asciidoctor.css");
  const isLinked = attributes.has("linkcss");
  // Of AsciiDoc.py's programs, only a2x copies anything.
  const isA2x = place.takesResources === true && context.options.backend === "docbook45";
  const isAsciidoctor = context.attributes.has("asciidoctor");
  const copies = isA2x || (isAsciidoctor && !context.attributes.wasUnset("copycss"));

  if (name) {
    const isEmbedded = !isLinked && !context.options.includesAsLinks && !isRemote(path);
    const own = isEmbedded ? embedded(path, resources) : linked(path, copies, resources);
    if (own) return own;
  } else if (isA2x) {
    // Builds install it by this name. A project's own is made for other elements, so the page links to neither.
    place.put?.({ address: "docbook-xsl.css", content: MARK + STYLESHEET, mark: MARK });
  } else if (isLinked && isAsciidoctor && place.put && isNearby(path)) {
    if (copies) place.put({ address: path, content: MARK + STYLESHEET, mark: MARK });
    return { isOurs: copies, address: path };
  }
  return { isOurs: true, css: STYLESHEET };
}

function embedded(path: string, resources: Resources): Stylesheet | undefined {
  const found = resources.read(path, LEFT_OUT);
  const css = found && attempt(() => decode(found.content, found.file, new Report()));
  if (found && css === undefined) resources.warn(path, LEFT_OUT, "it is not text");
  return css === undefined ? undefined : { isOurs: false, css };
}

function linked(address: string, copies: boolean, resources: Resources): Stylesheet | undefined {
  const { safe, includesAsLinks } = resources.context.options;
  if (safe && !isNearby(address)) {
    resources.warn(address, LEFT_OUT, "safe mode links to no stylesheet outside the page's folder");
    return undefined;
  }
  // One that is not among the sources may be at home on the server, so that is no fault.
  if (copies && !includesAsLinks && isNearby(address) && address.endsWith(".css")) resources.copy(address);
  return { isOurs: false, address };
}
