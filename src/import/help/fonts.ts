// Help text has no markup, so the fonts come from the shape of its words.
import { matchesIn } from "../../parse/draft/search.js";
import { BOLD, BREAK, ITALIC, MONOSPACE, ROMAN, type Run } from "../../tree/inline.js";
import { joinRuns, run, styled } from "../../tree/text.js";

/** `-a`, `--[no-]all` or `-?`, at the start of a word. */
const OPTION = "(?<![^\\s([{|,'\"`\u2018\u201c/])--?(?:\\[no-\\])?[\\w?#@](?:[\\w-]*\\w)?";
/** A span in backticks, `--opt=VALUE`, `/a/path` or the `ls` of `ls(1)`. Each has its groups, in this order. */
const PROSE = new RegExp(
  `(?<![\\w\`])\`([^\`\\s](?:[^\`]{0,200}[^\`\\s])?)\`(?![\\w\`])|(${OPTION})(?:(\\[?=)([\\w<][\\w<>-]*))?|(?<![^\\s(])(?:(~?/[\\w.-]+/[\\w./-]*\\w)|(\\w[\\w.:+-]{0,99})(?=\\([1-9][a-z]*\\)))`,
  "g",
);
/** An option, `<a placeholder>` or a word such as `FILE.txt`. */
const SYNTAX = new RegExp(`(${OPTION})|<[^<>]+>|[\\w\u00c0-\uffff]+(?:[-./][\\w\u00c0-\uffff]+)*`, "g");
/** The `git remote add` of a usage line, or the `build, b` of a term. */
const COMMANDS = /^(?:[\w./+][\w.:/+-]*(?:(?:, ?|\||\s+)[a-z][\w.:-]*)*)?/;
/** The space in `ends. Then`. */
const BETWEEN_SENTENCES = /(?<=[a-z]{3}[.?!]) (?=[A-Z][a-z])/g;

function restyle(text: string, pattern: RegExp, runsFor: (match: RegExpExecArray) => Run[]): Run[] {
  const runs: Run[] = [];
  let done = 0;
  for (const match of matchesIn(text, pattern)) {
    runs.push(run(text.slice(done, match.index)), ...runsFor(match));
    done = match.index + match[0].length;
  }
  return [...runs, run(text.slice(done))];
}

/** Options are bold, and their arguments and paths italic. Each sentence gets a line, as authors of AsciiDoc like it. */
export function prose(lines: string[], boldsReferences: boolean): Run[] {
  const styledWord = ([, code, option, sign = "", value = "", path, page = ""]: RegExpExecArray): Run[] => {
    if (option) return [run(option, BOLD), run(sign), run(value, ITALIC)];
    return code ? styled(code, MONOSPACE) : path ? styled(path, ITALIC) : styled(page, boldsReferences ? BOLD : ROMAN);
  };
  const texts = lines.map((line) =>
    line
      .replace(/^Copyright \([Cc]\)/, "Copyright ©")
      .replace(/ +/g, " ")
      .replace(BETWEEN_SENTENCES, "\n"),
  );
  return joinRuns(
    texts.map((text) => restyle(text, PROSE, styledWord)),
    [run("", BREAK), run("\n")],
  );
}

/** A term or a usage line. Options and the commands that lead it are bold, and operands italic. */
export function syntax(text: string): Run[] {
  // A sequence such as %a or \n is typed as it stands.
  if (/^(?:[%\\]\S+|\[:\w+:\])$/.test(text)) return styled(text, BOLD);
  const commands = COMMANDS.exec(text)?.[0].length ?? 0;
  return restyle(text, SYNTAX, ({ index, 0: word, 1: option }) =>
    styled(word, option || index < commands ? BOLD : ITALIC),
  );
}
