// Embeds the pictures of a page that says `data-uri`, or takes them along to its folder.

import type { Page } from "../tree/blocks.js";
import type { Surroundings } from "../write/html/site.js";
import { isNearby, isRemote, type Resources } from "./resources.js";

/** A page names these files, so it can have nothing else embedded or replaced. */
const PICTURE = /\.(a?png|avif|bmp|gif|ico|jpe?g|jxl|svg|tiff?|webp)$/i;
const TYPES: Record<string, string> = { ico: "x-icon", jpg: "jpeg", svg: "svg+xml", tif: "tiff" };
const DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
/** Bytes that become one string. It is a multiple of three. */
const STRETCH = 3072;

export function pictureEmbedder({ attributes }: Page, resources: Resources): Surroundings["embed"] {
  const embeds = attributes.has("data-uri") && !resources.context.options.includesAsLinks;
  if (!embeds && !resources.place.takesResources) return undefined;
  const fault = embeds ? "is not embedded" : "is not copied";
  const copied = new Set<string>();
  return (source) => {
    if (isRemote(source) || copied.has(source)) return undefined;
    const path = source.replaceAll("%20", " ");
    const ending = PICTURE.exec(path)?.[1]?.toLowerCase();
    if (!ending) {
      resources.warn(path, fault, "its name is not that of a picture");
    } else if (embeds) {
      const content = resources.read(path, fault)?.content;
      if (content !== undefined) return `data:image/${TYPES[ending] ?? ending}${dataOf(content)}`;
    } else if (isNearby(path)) {
      copied.add(source);
      resources.copy(path, fault);
    } else {
      resources.warn(path, fault, "it would lie outside the page's folder");
    }
    return undefined;
  };
}

function dataOf(content: string | Uint8Array): string {
  if (typeof content === "string") return `,${encodeURIComponent(content.replace(/[\ud800-\udfff]/gu, "\ufffd"))}`;
  let text = ";base64,";
  for (let at = 0; at < content.length; at += STRETCH) text += base64(content.subarray(at, at + STRETCH));
  return text;
}

function base64(bytes: Uint8Array): string {
  const codes: number[] = [];
  for (let at = 0; at < bytes.length; at += 3) {
    const bits = ((bytes[at] ?? 0) << 16) | ((bytes[at + 1] ?? 0) << 8) | (bytes[at + 2] ?? 0);
    for (let shift = 18; shift >= 0; shift -= 6) codes.push(DIGITS.charCodeAt((bits >> shift) & 63));
  }
  return String.fromCharCode(...codes.slice(0, Math.ceil((bytes.length * 4) / 3))).padEnd(codes.length, "=");
}
