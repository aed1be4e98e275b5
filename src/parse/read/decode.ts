import type { Place, Report } from "../../diagnostics/report.js";
import { firstLineOf, linesOf } from "./lines.js";

type Decoder = InstanceType<typeof TextDecoder>;

/** The text of a file. A byte order mark beats the encoding that the caller names. */
export function decode(content: string | Uint8Array, file: string, report: Report, encoding?: string): string {
  if (typeof content === "string") return content;
  const label = evidentEncoding(content) ?? encoding ?? "utf-8";
  const decoder = decoderFor(label);
  if (!decoder) return report.refuse("encoding", unknownEncoding(label), firstLineOf(file));
  const text = decodeWith(decoder, content);
  if (text.includes("\0")) {
    const message = "this is a binary file, not text: it has a NUL byte here; unpack it if it is compressed";
    report.refuse("binary-file", message, placeOf("\0", text, file));
  }
  if (!text.includes("\ufffd")) return text;
  if (decoder.encoding === "utf-8") return mendWords(text, content, file, report);
  warnAboutBytes(text, `are not valid ${label}`, file, report);
  return text;
}

export function decoderFor(label: string): Decoder | undefined {
  try {
    return new TextDecoder(label);
  } catch {
    return undefined;
  }
}

export function unknownEncoding(label: string): string {
  return `unknown encoding "${label}"; try a name such as utf-8, iso-8859-2 or shift_jis`;
}

function evidentEncoding([a, b, c, d]: Uint8Array): string | undefined {
  if (a === 0xef && b === 0xbb && c === 0xbf) return "utf-8";
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return "utf-16le";
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return "utf-16be";
  return undefined;
}

function decodeWith(decoder: Decoder, bytes: Uint8Array): string {
  if (decoder.encoding === "utf-8") return decoder.decode(bytes);
  // Unless it streams, Node 20 reads Windows-1252 as Latin-1, and loses the quotes and dashes.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** Word by word, so that one pasted word does not garble the rest of a UTF-8 file. */
function mendWords(text: string, bytes: Uint8Array, file: string, report: Report): string {
  // Both readings have the same words beyond ASCII, in the same order.
  const words = /[\x80-\uffff][^ \r\n]*/g;
  const legacyWords = fromWindows1252(bytes)
    .replace(/^\xef\xbb\xbf/, "")
    .matchAll(words);
  const mended = text.replace(words, (word) => {
    const legacyWord = legacyWords.next().value?.[0] ?? word;
    // A file may also hold the replacement character itself, well encoded.
    return word.split("\ufffd").length > legacyWord.split("\xef\xbf\xbd").length ? legacyWord : word;
  });
  const advice = "are not UTF-8 and were read as Windows-1252; save the file as UTF-8, or name its encoding";
  if (mended !== text) warnAboutBytes(text, advice, file, report);
  return mended;
}

/** Bytes 0x80 to 0x9F. A Node without full ICU has no decoder for this encoding. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

function fromWindows1252(bytes: Uint8Array): string {
  const codes = Uint16Array.from(bytes, (byte) => WINDOWS_1252.charCodeAt(byte - 0x80) || byte);
  let text = "";
  for (let at = 0; at < codes.length; at += 4096) text += String.fromCharCode(...codes.subarray(at, at + 4096));
  return text;
}

function warnAboutBytes(text: string, fault: string, file: string, report: Report): void {
  const place = placeOf("\ufffd", text, file);
  report.warn("encoding", `bytes on line ${place.line.number} ${fault}`, place);
}

function placeOf(character: string, text: string, file: string): Place {
  const next = linesOf(text, file);
  let line = next();
  while (line && !line.text.includes(character)) line = next();
  return { line: line ?? firstLineOf(file), column: (line?.text.indexOf(character) ?? 0) + 1 };
}
