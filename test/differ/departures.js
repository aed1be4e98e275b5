// The differences that docs/syntax.adoc lists. Each is recognized in a body that has been shrunk.

export const letters = (text) => text.replace(/\s/g, "");
const sameWithout = (signs, { ours, theirs }) =>
  letters(ours).replace(signs, "") === letters(theirs).replace(signs, "");

/** Whether asciiman shows all that the peer does, and more. */
function keepsMore({ ours, theirs }) {
  let at = 0;
  return [...letters(theirs)].every((letter) => {
    at = ours.indexOf(letter, at) + 1;
    return at > 0;
  });
}

const SHARED = [
  ["man:name[1] is a page reference", (body) => /man:\S+\[/.test(body)],
  [
    "a continuation or a break never prints",
    (body, words) => /(?:^|\s)\+\s*$/m.test(body) && sameWithout(/\+|\.BR/g, words),
  ],
];

export const DEPARTURES = {
  a2x: [
    ...SHARED,
    ["asciiman shows all that a2x does, and more", (_, words) => keepsMore(words)],
    ["a reference with no target prints its id", (_, { theirs }) => theirs.includes("???")],
    [
      "titles and captions have their own punctuation",
      (body, words) => /^\./m.test(body) && sameWithout(/[.:]/g, words),
    ],
  ],
  asciidoctor: [
    ["one sign is no underline", (body) => /^.{1,2}\n[-=~^+]$/m.test(body)],
    ...SHARED,
    ["a short last row is padded", (body, words) => /^[|,:]===/m.test(body) && keepsMore(words)],
    ["a title with no block prints", (body, words) => /^\.[^\s.]/m.test(body) && keepsMore(words)],
    ["an item after a continued paragraph is an item", (body) => body.match(/\n\n\+/g)?.length > 1],
    [
      "an entry takes effect on the next line, even on a heading",
      (body) => /^:compat-mode:\n(?:=|.*\n[-~^]{2})/.test(body),
    ],
    ["the date never comes from the clock", (body) => /\{(?:local|doc)(?:date|year|time)/.test(body)],
    ["a rule is three stars", (_, words) => words.ours.includes("* * *") && sameWithout(/\*/g, words)],
    ["a script keeps its sign", (body, words) => /([~^]).+\1/.test(body) && sameWithout(/[_^]/g, words)],
    ["a lone carriage return ends a line", (body) => /\r(?!\n)/.test(body)],
    ["a heading under a bare term is a heading", (body) => /(?:::|;;)\s*\n\n+(?:[=#]+ |.*\n[-~^]{2})/.test(body)],
    [
      "an address prints as typed, and so does the text after it",
      (body) => /:\/\/|\w@\w/.test(body) && !body.includes("["),
    ],
  ],
};
