// Each piece of advice, when it is followed, takes the warning away and prints what the author meant.
import assert from "node:assert/strict";
import { test } from "node:test";
import { convert } from "asciiman";
import { textOf } from "../support/roff.js";
import { page } from "../support/run.js";

/** The source, the advice, the source after it, and what then prints. */
const ADVICE = [
  ["While n <= 10.", "write \\<=", "While n \\<= 10.", "n <= 10"],
  ["Use item->next_one.", "write \\->", "Use item\\->next_one.", "item->next_one"],
  ["If n <-1.", "write \\<-", "If n \\<-1.", "n <-1"],
  ["Pick (A), (B) or (C).", "write \\(C)", "Pick (A), (B) or \\(C).", "or (C)"],
  ["Run tool -f -- file", "write \\--", "Run tool -f \\-- file", "-f -- file"],
  ["See git-web--browse(1).", "write \\--", "See git-web\\--browse(1).", "git-web--browse"],
  ["Set `KILN__MAX__HEAT`.", "++...++", "Set `++KILN__MAX__HEAT++`.", "KILN__MAX__HEAT"],
  ["Call __init and __exit.", "pass:[__]", "Call pass:[__]init and pass:[__]exit.", "__init and __exit"],
  [
    "Remove *.bak and draft.* now.",
    "{asterisk}",
    "Remove {asterisk}.bak and draft.{asterisk} now.",
    "*.bak and draft.*",
  ],
  ["Use `*.a,*.b`.", "`+...+`", "Use `+*.a,*.b+`.", "*.a,*.b"],
  ["f(char **a, char **b)", "pass:[**]", "f(char pass:[**]a, char pass:[**]b)", "**a, char **b"],
  ["Both C++ and C++ do.", "{cpp}", "Both {cpp} and {cpp} do.", "C++ and C++"],
  ["A `+` adds, as `+` does.", "pass:[...]", "A `pass:[+]` adds, as `pass:[+]` does.", "A + adds, as + does"],
  [
    "Use ++n or else match [0-9]+ here.",
    "{plus}",
    "Use {plus}{plus}n or else match [0-9]{plus} here.",
    "++n or else match [0-9]+",
  ],
  ["Diff HEAD^..HEAD^ now.", "{caret}", "Diff HEAD{caret}..HEAD{caret} now.", "HEAD^..HEAD^"],
  ["In ~/a:~/b.", "{tilde}", "In {tilde}/a:{tilde}/b.", "~/a:~/b"],
  ["Give #, or =# there.", "pass:[#]", "Give pass:[#], or =pass:[#] there.", "#, or =#"],
  ["Give [--opt=]__value__.", "{empty} after", "Give [--opt=]{empty}__value__.", "[--opt=]value"],
  ["Compute f((x)).", "write \\ before", "Compute f\\((x)).", "f((x))"],
  ["*--rc=*_FILE_:: Read.", "write **--rc=**", "**--rc=**_FILE_:: Read.", "--rc=FILE"],
  [".demorc:: Settings.\n\nText.", "{empty}", "{empty}.demorc:: Settings.\n\nText.", ".demorc Settings"],
  [".One\n.Two\nText.", "{empty}", "{empty}.One\n\n.Two\nText.", ".One Two"],
  ["[options] [file]\nText.", "{empty}", "{empty}[options] [file]\nText.", "[options] [file]"],
  ["Write `a :: b` here.", ":{empty}:", "Write `a :{empty}: b` here.", "a :: b"],
  [
    "-a:: All.\n\n  It also takes those that are hidden.",
    "put +",
    "-a:: All.\n+\nIt also takes those that are hidden.",
    "hidden",
  ],
  ["== SYNOPSIS\n\n*tool* a\n*tool* b", '" +"', "== SYNOPSIS\n\n*tool* a +\n*tool* b", "tool b"],
  [
    "<<Two Words>>\n\nText.",
    "[[Two-Words,its title]] before the target, and write <<Two-Words>>",
    "<<Two-Words>>\n\n[[Two-Words,its title]]\nText.",
    "its title Text",
  ],
  ["<<a>>\n\n[[a]]\nText.", "<<a,text>>", "<<a,text>>\n\n[[a]]\nText.", "text Text"],
  ["See `heat`'s value.", "two backticks", "See ``heat``'s value.", "See heat's value"],
  ["Use *a:: b* now.", "write :{empty}:", "Use *a:{empty}: b* now.", "Use a:: b now"],
  [':experimental:\nSay "a > 9".', "write \\ before", ':experimental:\nSay \\"a > 9".', 'Say "a > 9"'],
  ["It is {v}.", "write \\{v}", "It is \\{v}.", "{v}"],
  ["See linkkit:ls[1].", ":man-macros: linkkit", ":man-macros: linkkit\nSee linkkit:ls[1].", "ls(1)"],
  ["Press kbd:[F1].", ":experimental:", ":experimental:\nPress kbd:[F1].", "Press F1"],
  ["Choose:\n- one", "a blank line", "Choose:\n\n- one", "Choose: one"],
  ["See [it](https://a.org/x).", "https://address[text]", "See https://a.org/x[it].", "See it"],
  ["a | b\n---|---", "|===", "|===\n|a | b\n|===", "a b"],
  ["[cols=2]\n|===\n|`a|b`\n|===", "write \\|", "[cols=2]\n|===\n|`a\\|b` |c\n|===", "a|b"],
  ["Set max\\_size.", "remove it", "Set max_size.", "max_size"],
  ["*–v*:: Loud.", "type hyphens", "*-v*:: Loud.", "-v"],
];
for (const [faulty, advice, mended, shown] of ADVICE) {
  test(`${JSON.stringify(faulty)}: ${advice}`, () => {
    const messages = convert(page(faulty), { check: true }).diagnostics.map(({ message }) => message);
    assert.ok(messages.length === 1 && messages[0].includes(advice), messages.join("\n"));
    const { roff, diagnostics } = convert(page(mended), { check: true });
    assert.deepEqual(diagnostics, []);
    assert.ok(textOf(roff).includes(shown), textOf(roff));
  });
}

for (const dialect of ["asciidoctor", "asciidoc-py"]) {
  test(`AUTHOR prints once after :author!:, in ${dialect}`, () => {
    const withHeader = (lines) =>
      convert(page("== AUTHORS\n\nWe.").replace("\n", `\n${lines}\n`), { check: true, dialect });
    assert.match(withHeader("A. One; B. Two").diagnostics[0].message, /add :author!:/);
    const { roff, diagnostics } = withHeader("A. One; B. Two\n:author!:");
    assert.deepEqual([diagnostics, roff.match(/AUTHOR/g).length], [[], 1]);
  });
}
