// What NAME says.
import type { Front } from "../asciidoc.js";
import type { Addition } from "./include-file.js";
import type { Part } from "./layout/parts.js";
import { NEEDS_MORE } from "./layout/wrapping.js";
import { plainRoffLines } from "./roff-text.js";

/** The translations of NAME that include files use. */
const NAME_HEADING =
  /^(?:NAME|NOM|NOMBRE|NOME|BEZEICHNUNG|NAAM|NAMN|NAVN|NAZWA|NIMI|NUME|NAMA|IME|NÉV|JMÉNO|TÊN|ИМЯ|НАЗВАНИЕ|НАЗВА|НАЗИВ|ΟΝΟΜΑ|名前|名称|名稱|이름)$/;
/** `name, other - purpose`, with any dash. Groups: the name, the others and the purpose. */
const NAME_LINE = /^([^\s,]+)((?:, ?[^\s,]+)*)(?: +-+ +| *[\u2013\u2014] *)(.*)$/;
/** `jq - a processor`, `tool (Kit) 1.0: sort` or `gawk is a language`. Groups: the subject and the rest. */
const SELF_DESCRIPTION = /^(?:GNU )?(\S+?)(?: \([^()]*\))?(?: v?\d[\d.]*)?(?: -+|:|(?: is|,)(?= an? | the ))\s+(.*)$/;
const SENTENCE_END = /(?<!\.|\be\.g|\bi\.e)[.!\u3002](?:\s|$)|; /;
const LONGEST_PURPOSE = 100;
/** A release, a year, an address, how it was made, or only names. A description may still follow such a line. */
const NOTICE =
  /\d\.\d|\b(?:19|20)\d\d\b|\b(?:[Vv]ersion|[Rr]elease) \d|@|:\/\/|[Cc]opyright|^[A-Z][a-z]+ed (?:under|with|by|for|on) |^(?:[A-Z]\w*\.? ?){1,4}$/;
/** A description starts with a word, which is no operand and opens no advice, and it has no syntax. */
const NO_DESCRIPTION =
  /^(?:[^a-zA-Z\u00c0-\uffff]|[A-Z]{2,}S? (?:is|are|can|may|must)\b)|[[<|=]|\*\w|\.\.\.|(?:^| )--?[a-z]|:(?: |$)|^[!-~]+$/;
/** A sentence that starts so tells how to use the program, not what it is for. */
const ADVICE =
  /^(?:if|when|with|without|where|mandatory|defaults?|see|report|for|type|try|use|note|this|the|to|you|all|by|please|it|options?)\b/i;

export function isNameSection({ target }: Addition): boolean {
  return typeof target === "string" && NAME_HEADING.test(target);
}

/** NAME cannot be raw roff: the converter needs to read it. */
export function statedSummary({ roff }: Addition, program: string): Pick<Front, "name" | "aliases" | "purpose"> {
  const text = plainRoffLines(roff);
  const [, name = program, aliases = "", stated] = NAME_LINE.exec(text) ?? [];
  const purpose = stated ?? (text.startsWith(`${program} `) ? text.slice(program.length + 1) : text);
  return { name, aliases, purpose };
}

/** The help's first sentence before any list, if that is plainly a description, or else one that says what the program is. */
export function purposeIn(parts: Part[], program: string): string | undefined {
  const sentencesIn = (some: Part[]): string[] =>
    some.flatMap((part) =>
      part.kind === "paragraph" ? part.lines.map((line, at) => firstSentence(line, part.lines[at + 1])) : [],
    );
  const end = parts.findIndex((part) => part.kind === "entry" || ("title" in part && part.title !== "DESCRIPTION"));
  const own = (sentence: string): string | undefined => {
    const [, subject = "", rest] = SELF_DESCRIPTION.exec(sentence) ?? [];
    return subject.toLowerCase() === program.toLowerCase() ? rest?.replace(/ \[.*\]$/, "") : undefined;
  };
  const first =
    sentencesIn(parts.slice(0, end < 0 ? undefined : end)).find((each) => !NOTICE.test(own(each) ?? each)) ?? "";
  const isAboutOther =
    ADVICE.test(first) || first.startsWith(`${program} `) || /^\S+ (?:is|are|was|will|can|options) /.test(first);
  const candidates = [own(first) ?? (isAboutOther ? undefined : first), ...sentencesIn(parts).map(own)];
  return candidates.find(
    (text) => text && text.length <= LONGEST_PURPOSE && !NO_DESCRIPTION.test(text) && !NOTICE.test(text),
  );
}

/** Empty if the line stops in the middle of it. */
export function firstSentence(line: string, next = ""): string {
  const [sentence = ""] = line.slice(0, 500).split(SENTENCE_END, 1);
  const isCut = sentence === line && (NEEDS_MORE.test(line) || /^[a-z]/.test(next));
  return isCut ? "" : sentence.replace(/\s+/g, " ").replace(/`([^`']*)`/g, "$1");
}
