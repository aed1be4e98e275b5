// The two steps through DocBook, which the package does not export, with no process for each page.
import { fromSource } from "./from-source.js";

const contents = `export { readPage } from "./src/convert/reading.js";
export { readDocBook } from "./src/convert/from-docbook.js";`;
const { readPage, readDocBook } = fromSource(contents);

function resultOf(reading) {
  const { pieces, diagnostics } = reading.write((text) => text);
  return { text: pieces.join(""), messages: diagnostics.map(({ line, message }) => `${line}: ${message}`) };
}

export const inOneStep = (source, settings = {}) => resultOf(readPage(source, settings));
export const toDocBook = (source, settings = {}) =>
  inOneStep(source, { output: "docbook", backend: "docbook45", ...settings });
export const fromDocBook = (xml, settings = {}) => resultOf(readDocBook(Buffer.from(xml), settings));
