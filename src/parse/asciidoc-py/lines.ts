// Where AsciiDoc.py reads a line otherwise.
import type { ReadContext } from "../read/context.js";
import { ASCIIDOCTOR_RULES, type LineRules } from "../read/dialect.js";
import { type Line, withText } from "../read/lines.js";
import type { Conf } from "./conf.js";
import { warnNotRun, withConditionals } from "./references.js";

/** `----`, `~~~~` or `|===`, of any length. */
const DELIMITER = /^(?:----+|\.\.\.\.+|====+|\*\*\*\*+|____+|\+\+\+\++|\/\/\/\/+|~~~~+|[|!]===+)$/;
/** ` ::`, a term that is only a space. */
const BLANK_TERM = /^\s+(:{2,4}|;;)(?:\s+(\S.*))?$/;
/** `[ cols="1,1" ]` or `[ verse ]`, but not `[ file ]`. */
const SPACED_ATTRIBUTES =
  /^\[[ \t]+(?:[a-z]+ ?=[^[\]]*|"?(?:verse|quote|literal|listing|source|normal|example|sidebar|comment|pass|horizontal|vertical|qanda|glossary|bibliography|float|appendix|NOTE|TIP|IMPORTANT|WARNING|CAUTION)"?[ \t]*(?:,[^[\]]*)?)\]$/;
/** A ruler: each column starts with a stop, and has a number or as many signs as it is wide. The table's width may follow. */
const RULER = /^(?=.{4})(?:[`'.](?:\d+|([-~_])\1*(?!\1))?){1,100}(?:[-~_]+|(?<=[-~_]))[\d.]*$/;
/** Chinese, Japanese and Korean characters, which take two columns. */
const WIDE = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60]/g;
/** `sys::[date]`, or the style of a block that a filter would draw. */
const COMMAND =
  /^(?:sys2?|eval)::\[.*\]$|^\["?(?:graphviz|music|latex|ditaa|plantuml|aafigure)\b.*\]$|^\[(?=.*\]$).*\bfilter=/;

export function lineRulesFor(context: ReadContext, conf: Conf): LineRules {
  return {
    get underlines() {
      // The entry is a list such as "==","--".
      const pairs = conf
        .entries("titles")
        .get("underlines")
        ?.slice(0, 100)
        .match(/([^\s"',])\1/g);
      return pairs?.map((pair) => pair[0]).join("") ?? ASCIIDOCTOR_RULES.underlines;
    },
    fitsUnderline: (title, length) =>
      [title, title.replace(WIDE, "..")].some((text) => Math.abs([...text].length - length) <= 2),
    includesAsciiDoc: (_, directive) => !directive.text.startsWith("include1"),
    indentsByTabStops: true,
    nestsAfterContinuation: true,
    delimiterKey: (text) => (DELIMITER.test(text) ? text.slice(0, 4) : text),
    reread(line) {
      if (line.kind === "blank") return line;
      if (line.text.includes("[") && COMMAND.test(line.text)) warnNotRun(context.report, line.text, line);
      conf.idle.noteLine(line);
      return reread(line);
    },
    expand: (text, line) =>
      withConditionals(text, { context, lookUp: (name) => context.attributes.lookUp(name), line }),
  };
}

function reread(line: Line): Line {
  const { text, kind } = line;
  // Markdown's headings and rules are text.
  if ((kind === "heading" && text.startsWith("#")) || (kind === "break" && !/^['<]/.test(text)))
    return { ...line, kind: "text" };
  if ("`'.".includes(text.charAt(0)) && text.length < 400 && RULER.test(text))
    return { ...line, kind: "ruler", marker: undefined };
  if (kind !== "text") return line;
  if (text.startsWith("~") && DELIMITER.test(text)) return { ...line, kind: "delimiter" };
  if (!text.includes("[") && !text.includes("::") && !text.includes(";;")) return line;
  if (SPACED_ATTRIBUTES.test(text)) return { ...line, kind: "attributes" };
  if (/^\\(?:sys2?|eval)::\[/.test(text)) return withText(line, text.slice(1));
  if (text === "unfloat::[]") return { ...line, kind: "macro" };
  if (/^\[\[\d[\w-]*(?:,.+)?\]\]$/.test(text)) return { ...line, kind: "attributes" };
  if (/^include1::.+\[.*\]$/.test(text)) return { ...line, kind: "directive" };
  const [, key, rest = ""] = BLANK_TERM.exec(text) ?? [];
  return key ? { ...line, marker: { family: "term", key, label: "", text: rest } } : line;
}
