import type { Report } from "../diagnostics.js";
import { firstLineOf } from "./lines.js";

const LINE_END = /\r\n?|\n/;

type Decoder = InstanceType<typeof TextDecoder>;

/** The text of a file. A byte order mark beats the encoding that the caller names. */
export function decode(content: string | Uint8Array, file: string, report: Report, encoding?: string): string {
  if (typeof content === "string") return content;
  const label = evidentEncoding(content) ?? encoding ?? "utf-8";
  const decoder = decoderFor(label);
  if (!decoder) {
    const message = `unknown encoding "${label}"; try a name such as utf-8, iso-8859-2 or shift_jis`;
    return report.refuse("encoding", message, firstLineOf(file));
  }
  const text = decodeWith(decoder, content);
  if (text.includes("\0")) {
    report.refuse("binary-file", "this is a binary file, not text; unpack it if it is compressed", firstLineOf(file));
  }
  if (!text.includes("\ufffd")) return text;
  if (decoder.encoding === "utf-8") return isUtf8(content) ? text : mendLines(text, content, file, report);
  warnAboutBytes(text.split(LINE_END), `are not valid ${label}`, file, report);
  return text;
}

export function decoderFor(label: string): Decoder | undefined {
  try {
    return new TextDecoder(label);
  } catch {
    return undefined;
  }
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

function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** Line by line, so that one pasted line does not garble the rest of a UTF-8 file. */
function mendLines(text: string, bytes: Uint8Array, file: string, report: Report): string {
  const lines = text.split(LINE_END);
  const legacy = decodeWith(new TextDecoder("windows-1252"), bytes).replace(/^ï»¿/, "").split(LINE_END);
  const advice = "are not UTF-8 and were read as Windows-1252; save the file as UTF-8, or name its encoding";
  warnAboutBytes(lines, advice, file, report);
  return lines.map((line, index) => (line.includes("\ufffd") ? legacy[index] : line)).join("\n");
}

function warnAboutBytes(lines: string[], fault: string, file: string, report: Report): void {
  const index = lines.findIndex((line) => line.includes("\ufffd"));
  const line = { ...firstLineOf(file), text: lines[index] ?? "", number: index + 1 };
  report.warn("encoding", `bytes on line ${line.number} ${fault}`, { line, column: line.text.indexOf("\ufffd") + 1 });
}
