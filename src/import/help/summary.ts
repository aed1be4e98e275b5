// What NAME says.
import type { Front } from "../asciidoc.js";
import type { Addition } from "./include-file.js";
import type { Part } from "./parts.js";
import { plainRoffLines } from "./roff-text.js";

/** The translations of NAME that include files use. */
const NAME_HEADING =
  /^(?:NAME|NOM|NOMBRE|NOME|BEZEICHNUNG|NAAM|NAMN|NAVN|NAZWA|NIMI|NUME|NAMA|IME|NÉV|JMÉNO|TÊN|ИМЯ|НАЗВАНИЕ|НАЗВА|НАЗИВ|ΟΝΟΜΑ|名前|名称|名稱|이름)$/;
/** `name, other - purpose`, with any dash. Groups: the name, the others and the purpose. */
const NAME_LINE = /^([^\s,]+)((?:, ?[^\s,]+)*)(?: +-+ +| *[\u2013\u2014] *)(.*)$/;
/** `jq - a processor` or `gawk is a language`. Groups: the subject and the rest. */
const SELF_DESCRIPTION = /^(\S+)(?: v?\d[\d.]*)?(?: -+|:| is(?= an? | the ))\s+(.*)$/;
/** A full stop, or a line end before a capital that no word such as "the" leads up to. */
const FIRST_SENTENCE_END =
  /(?<!\.|\be\.g|\bi\.e)[.!\u3002](?:\s|$)|(?<![,;]|\b(?:a|an|the|of|to|in|and|or|for|from|with|by|on))\n(?=[A-Z][a-z])/;
const LONGEST_PURPOSE = 100;
/** A first sentence that starts so is advice or a notice, not a description. */
const NO_DESCRIPTION =
  /^(?:[^a-z\u00c0-\uffff]|(?:if|when|with|where|mandatory|default|copyright|see|report|for more|type|try|use|note|this is free|the default)\b)/i;

export function isNameSection({ target }: Addition): boolean {
  return typeof target === "string" && NAME_HEADING.test(target);
}

/** NAME cannot be raw roff: the converter needs to read it. */
export function statedSummary({ roff }: Addition, program: string): Pick<Front, "name" | "aliases" | "purpose"> {
  const text = plainRoffLines(roff);
  const [
    ,
    name = program,
    aliases = "",
    purpose = text.startsWith(`${program} `) ? text.slice(program.length + 1) : text,
  ] = NAME_LINE.exec(text) ?? [];
  return { name, aliases, purpose };
}

/** The help's own short description: its first sentence before any list, or one that says what the program is. */
export function purposeIn(parts: Part[], program: string): string | undefined {
  const sentences = (some: Part[]): string[] =>
    some.flatMap((part) => (part.kind === "paragraph" ? [firstSentence(part.lines)] : []));
  const end = parts.findIndex(
    (part) => part.kind !== "usage" && part.kind !== "paragraph" && !("title" in part && part.title === "DESCRIPTION"),
  );
  const own = (sentence: string): string | undefined => {
    const [, subject = "", rest] = SELF_DESCRIPTION.exec(sentence) ?? [];
    return subject.toLowerCase().includes(program.toLowerCase()) ? rest?.replace(/ \[.*\]$/, "") : undefined;
  };
  const [first = ""] = sentences(parts.slice(0, end < 0 ? undefined : end)).filter(
    (sentence) => !/\d\.\d/.test(own(sentence) ?? sentence),
  );
  const candidates = [own(first) ?? (NO_DESCRIPTION.test(first) ? "" : first), ...sentences(parts).map(own)];
  const purposes = candidates.map((purpose = "") =>
    purpose.length > LONGEST_PURPOSE || purpose.includes("; ")
      ? (purpose.split(/[,;] | \(| (?:and|that|which) /)[0] ?? "")
      : purpose,
  );
  return purposes.find(
    (purpose) =>
      purpose.length <= LONGEST_PURPOSE &&
      !/\*\w/.test(purpose) &&
      /\S \S|[\u3000-\uffff]/.test(purpose) &&
      !purpose.endsWith(":"),
  );
}

/** With no full stop, a line ends its sentence if the next one starts with a capital word. */
export function firstSentence(lines: string[]): string {
  const text = lines.slice(0, 5).join("\n");
  const end = text.search(FIRST_SENTENCE_END);
  return text
    .slice(0, end < 0 ? undefined : end)
    .replace(/\s+/g, " ")
    .replaceAll("`", "");
}
