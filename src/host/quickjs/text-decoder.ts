// As much of the web's TextDecoder as the parser uses. Each call reads a whole text.
import { encodingLabelled } from "./encodings.js";

const REPLACEMENT = "\ufffd";
const SEVERAL_BYTES = /^(?:UTF|GB|EUC|ISO-2022|CP9)/;

export class TextDecoder {
  /** Only "utf-8" is sure to be the standard's name. */
  readonly encoding: string;
  private readonly name: string;

  constructor(
    label = "utf-8",
    private readonly options: { ignoreBOM?: boolean } = {},
  ) {
    const name = label === "utf-8" ? "UTF-8" : encodingLabelled(label);
    if (!name || (name !== "UTF-8" && typeof libc.iconv(name, new Uint8Array(), new Uint8Array(4)) === "number"))
      throw new RangeError(`unknown encoding ${label}`);
    this.name = name;
    this.encoding = name.toLowerCase();
  }

  decode(bytes: Uint8Array = new Uint8Array()): string {
    const { name, options } = this;
    const text = name === "UTF-8" ? fromUtf8(bytes) : (SEVERAL_BYTES.test(name) ? convert : byTable)(bytes, name);
    return text.startsWith("\ufeff") && name.startsWith("UTF") && !options.ignoreBOM ? text.slice(1) : text;
  }
}

function fromUtf8(bytes: Uint8Array): string {
  const text = libc.fromUtf8(bytes);
  // QuickJS drops good characters after a fault, and takes an encoded surrogate for none.
  const isSound = (): boolean => text.isWellFormed() && libc.toUtf8(text).byteLength === bytes.length;
  if (!text.includes(REPLACEMENT) && (text.length === bytes.length || isSound())) return text;
  const pieces: string[] = [];
  let start = 0;
  for (let at = 0; at < bytes.length; ) {
    const length = (bytes[at] as number) < 0x80 ? 1 : sequenceAt(bytes, at);
    if (length < 0) {
      pieces.push(libc.fromUtf8(bytes.subarray(start, at)));
      start = at - length;
    }
    at += Math.abs(length);
  }
  return [...pieces, libc.fromUtf8(bytes.subarray(start))].join(REPLACEMENT);
}

/** The length of the character beyond ASCII that starts here, or minus the length of the fault. */
function sequenceAt(bytes: Uint8Array, at: number): number {
  const lead = bytes[at] as number;
  if (lead < 0xc2 || lead > 0xf4) return -1;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  // The second byte rules out overlong forms, surrogates, and all beyond Unicode.
  let low = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  let high = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  for (let index = 1; index < length; index++, low = 0x80, high = 0xbf) {
    const byte = bytes[at + index] ?? 0;
    if (byte < low || byte > high) return -index;
  }
  return length;
}

function convert(bytes: Uint8Array, name: string): string {
  const unit = name.startsWith("UTF-16") ? 2 : 1;
  const into = new Uint8Array(bytes.length * 3 + 4);
  const pieces: string[] = [];
  for (let rest = bytes; ; ) {
    const [unread, room] = libc.iconv(name, rest, into) as [number, number];
    pieces.push(libc.fromUtf8(into.subarray(0, into.length - room)));
    if (unread === 0) return pieces.join(REPLACEMENT);
    rest = rest.subarray(rest.length - unread + unit);
  }
}

/** Byte by byte, since iconv would join a letter and its accent, and knows no control code in a gap of Windows'. */
function byTable(bytes: Uint8Array, name: string): string {
  if (bytes.length === 0) return "";
  const table = Array.from({ length: 256 }, (_, byte) => {
    const character = byte < 0x80 ? REPLACEMENT : convert(Uint8Array.of(byte), name);
    return character === REPLACEMENT && byte < 0xa0 ? String.fromCharCode(byte) : character;
  });
  return Array.from(bytes, (byte) => table[byte]).join("");
}
