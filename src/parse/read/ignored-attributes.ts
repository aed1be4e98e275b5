// The document attributes that change the words of a page in the old tools, and not here. None is passed over in silence.
// test/parser/attribute-table.js lists these and all the others.
import { quote, type SourceLine } from "../../diagnostics/report.js";
import { DEFAULTS } from "./built-in-attributes.js";
import type { ReadContext } from "./context.js";

/** Whether the old tool would have obeyed. */
type Matters = (context: ReadContext) => boolean;

const always: Matters = () => true;
const inAsciiDocPy: Matters = ({ attributes }) => attributes.has("asciidoc-version");
const inRoff: Matters = ({ attributes }) => attributes.has("backend-manpage");
const beyondRoff: Matters = (context) => !inRoff(context);
const inBooks: Matters = ({ attributes }) => attributes.has("doctype-book") && attributes.has("basebackend-html");
const inDocBook: Matters = ({ attributes }) => attributes.has("basebackend-docbook");

const NO_DOCINFO = "docinfo files are not read";
const NO_BOOKS = "parts and chapters print as plain sections";
const NO_SYNTAX = "the syntax stays the usual one";

/** Where each matters, and what happens instead. */
const IGNORED: Record<string, [Matters, string]> = {
  docinfo: [beyondRoff, NO_DOCINFO],
  docinfo1: [beyondRoff, NO_DOCINFO],
  docinfo2: [beyondRoff, NO_DOCINFO],
  "chapter-number": [inBooks, NO_BOOKS],
  "chapter-signifier": [inBooks, NO_BOOKS],
  "part-signifier": [inBooks, NO_BOOKS],
  partnums: [inBooks, NO_BOOKS],
  "preface-title": [inBooks, NO_BOOKS],
  "footnote-number": [always, "notes are numbered from 1"],
  "max-attribute-value-size": [always, "no value is cut short"],
  noheader: [inRoff, "a manual page keeps its NAME"],
  showcomments: [inAsciiDocPy, "comments do not print"],
  sgml: [inDocBook, "DocBook is always XML"],
  plaintext: [inAsciiDocPy, NO_SYNTAX],
  "no-inline-literal": [inAsciiDocPy, NO_SYNTAX],
  asciidoc7compatible: [inAsciiDocPy, NO_SYNTAX],
  "deprecated-quotes": [inAsciiDocPy, NO_SYNTAX],
  "future-compat": [inAsciiDocPy, NO_SYNTAX],
  "attributeentry-subs": [inAsciiDocPy, NO_SYNTAX],
};

/** The old tools give these a value, mostly a fact about the machine. A reference to one always gets a warning. */
export const UNPROVIDED: RegExp =
  /^(?:user-home|user-dir|outdir|outfile|python|asciidoc-(?:args|confdir|dir|file)|backend-confdir|front-matter|blockname|listindex)$/;

/** Without a name, it looks at all that the caller and the .conf files have set. */
export function warnIfIgnored(context: ReadContext, line: SourceLine, only?: string): void {
  for (const name of only === undefined ? Object.keys(IGNORED) : [only]) {
    if (!context.attributes.has(name) || !Object.hasOwn(IGNORED, name)) continue;
    const [matters, instead] = IGNORED[name] as [Matters, string];
    if (matters(context))
      context.report.warn("ignored-attribute", `the attribute ${quote(name)} has no effect: ${instead}`, line);
  }
}

/** AsciiDoc.py would translate the caption that this attribute holds. */
export function warnIfUntranslated(context: ReadContext, caption: string, line: SourceLine): void {
  const { attributes, report } = context;
  const [language = "en", word] = [attributes.get("lang"), attributes.get(caption)];
  if (!word || word !== DEFAULTS[caption] || !inAsciiDocPy(context) || /^(?:en|$)/i.test(language)) return;
  report.warn("ignored-attribute", `${quote(word)} prints in English, whatever lang says; set ${caption}`, line);
}
