// Help text has no markup, so the fonts come from the shape of its words.
import { BOLD, BREAK, ITALIC, ROMAN, type Run } from "../../tree/inline.js";
import { run, styled } from "../../tree/text.js";

const OPTION = "(?<![^\\s([{|,'\"`\u2018\u201c/])--?(?:\\[no-\\])?[\\w?#@](?:[\\w-]*\\w)?";
const PROSE = new RegExp(`(${OPTION})(?:(\\[?=)([\\w<][\\w<>-]*))?|(?<![^\\s(])(~?/[\\w.-]+/[\\w./-]*\\w)`, "g");
const SYNTAX = new RegExp(`(${OPTION})|<[^<>]+>|[\\w\u00c0-\uffff]+(?:[-./][\\w\u00c0-\uffff]+)*`, "g");

/** A label with its text, a row of a table, or a legal notice. */
const OWN_LINE = /^(?:[\w+ -]{1,40}: |\S+(?: \S+)?(?<!\.) {2,}\S|Copyright |License |There is NO)/;

function restyle(text: string, pattern: RegExp, runsOf: (match: RegExpExecArray) => Run[]): Run[] {
  const runs: Run[] = [];
  let done = 0;
  for (const match of text.matchAll(pattern)) {
    runs.push(run(text.slice(done, match.index), ROMAN), ...runsOf(match));
    done = match.index + match[0].length;
  }
  return [...runs, ...styled(text.slice(done))];
}

/** Options are bold, and their arguments and paths italic. */
export function prose(lines: string[]): Run[] {
  return lines.flatMap((line, index) => {
    const runs = restyle(line.replace(/^Copyright \([Cc]\)/, "Copyright ©"), PROSE, proseWord);
    const previous = lines[index - 1];
    if (previous === undefined) return runs;
    return [...(standsAlone(line, previous) ? styled("", BREAK) : []), ...styled("\n"), ...runs];
  });
}

function proseWord([, option, sign = "", value = "", path = ""]: RegExpExecArray): Run[] {
  return option ? [...styled(option, BOLD), ...styled(sign), ...styled(value, ITALIC)] : styled(path, ITALIC);
}

/** Whether the line break before a line is meant, and not just where the text wrapped. */
function standsAlone(line: string, previous: string): boolean {
  const followsAddress = /[@/]\S{1,200}$/.test(previous) && /^[A-Z]/.test(line);
  const isMidSentence = / [a-z]+,?$/.test(previous);
  return /^[-*] /.test(line) || followsAddress || (OWN_LINE.test(line) && !isMidSentence);
}

/** A term or a usage line. Options and the commands that lead it are bold, and operands italic. */
export function syntax(text: string): Run[] {
  const commands = /^(?:[\w./+][\w.:/+-]*(?:(?:, ?|\||\s+)[a-z][\w.:-]*)*)?/.exec(text)?.[0].length ?? 0;
  return restyle(text, SYNTAX, ({ index, 0: word, 1: option }) =>
    styled(word, option || index < commands ? BOLD : ITALIC),
  );
}
