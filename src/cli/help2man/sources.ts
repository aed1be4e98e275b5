// The AsciiDoc of --adoc is there to be edited, so a later run must not cost those edits.

import { codecs } from "../../host/index.js";
import { isDevice } from "../batch/destinations.js";
import { Failure } from "../shared/failure.js";
import { printNotice } from "../shared/messages.js";
import { exists } from "../shared/paths.js";
import { type OutputFile, writing } from "../shared/save.js";
import { readStart, textOf } from "../shared/streams.js";

const SEAL = "// Once this file is edited, asciiman-help2man will not replace it. Checksum: ";

/** The files to write for a source at `path`. It throws if that was edited. */
export function sparingEdits(path: string, asciidoc: string): OutputFile[] {
  if (isDevice(path) || path.endsWith(".gz")) return [{ path, content: asciidoc }];
  const file = { path, content: sealed(asciidoc) };
  const bytes = writing(path, () => (exists(path) ? readStart(path, Infinity) : new Uint8Array()));
  const old = textOf(bytes);
  const [body = "", checksum] = old.split(`\n${SEAL}`);
  if (old === "" || old === asciidoc || old === sealed(body)) return [file];
  if (checksum !== undefined) throw new Failure(`${path} was edited, so it stays; remove it, or name another output`);
  // Nothing tells whether a file with no checksum was edited.
  let copy = `${path}.orig`;
  while (exists(copy)) copy += "~";
  printNotice(`${path} may hold edits, so its old text goes to ${copy}`);
  return [{ path: copy, content: [bytes] }, file];
}

function sealed(asciidoc: string): string {
  return `${asciidoc}\n${SEAL}${codecs.sha256(codecs.utf8(asciidoc)).slice(0, 12)}\n`;
}
