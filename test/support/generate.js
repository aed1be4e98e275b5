// Seeded documents for the property tests.

export function randomSource(seed) {
  let state = seed * 2654435761 + 1;
  const below = (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
  const pick = (choices) => choices[below(choices.length)];
  const several = (most, make) => Array.from({ length: 1 + below(most) }, make);
  return { below, pick, several };
}

/** A well-formed body whose words are w0, w1 and so on, in reading order. */
export function wellFormed({ pick, several }) {
  let count = 0;
  const word = () => `w${count++}`;
  const shapes = ["@", "@", "@.", "*@*", "_@_", "`@`", "*_@_ @*", "+@+", "((@))", "https://a.b[@]", "<<x,@>>", '"`@`"'];
  const text = () => several(5, () => pick(shapes).replace(/@/g, word)).join(" ");
  const continuation = () => pick(["", "\n+\n@", "\n\n+\n@"]).replace("@", word);
  const item = () => `${pick(["*", "**", "-", ".", "t::", "t;;"])} x ${text()}${continuation()}`;
  const cell = () => `${pick(["", "2+", ".2+"])}|x ${text()}`;
  const block = (depth) =>
    pick([
      () => several(3, () => `x ${text()}`).join(pick(["\n", " +\n"])),
      () => `${pick(["==", "==="])} x ${word()}`,
      () => `.${word()}\n${pick(["", "NOTE: ", "[quote]\n", "[verse]\n", " "])}x ${text()}`,
      () => several(4, item).join("\n"),
      () => `----\n${word()}\n\n\t${word()}\n----`,
      () => `[cols="${pick(["1,1", "a,m", "l,1,1"])}"]\n|===\n${several(6, cell).join("\n")}\n|===`,
      () => {
        const delimiter = pick(["=", "*", "_"]).repeat(depth + 4);
        return `${delimiter}\n${depth < 3 ? blocks(depth + 1) : word()}\n${delimiter}`;
      },
    ])();
  const blocks = (depth) => several(5, () => block(depth)).join("\n\n");
  const body = blocks(0);
  return { body, count };
}

/** A table with every kind of rule, span and cell, whose words are w0, w1 and so on. */
export function tabular({ pick, several }) {
  let count = 0;
  const text = (most) => several(most, () => `w${count++}`).join(" ");
  const contents = [
    () => `|${text(2)}`,
    () => `|${text(25)}`,
    () => `>|${text(6)}\n\n${text(6)}`,
    () => `|${text(3)} +\n +\n${text(3)}`,
    () => `l|${text(2)}\n\n\n  ${text(2)}`,
    () => `a|\n----\n${text(2)}\n\n${text(2)}\n----\n\n${text(9)}`,
    () => "|",
  ];
  const cells = several(9, () => pick(["", "", "", "2+", ".2+"]) + pick(contents)());
  const rules = `frame=${pick(["all", "none", "ends", "sides"])},grid=${pick(["all", "none", "rows", "cols"])}`;
  return { body: `[cols=${pick([1, 2, 3, 4])},${rules}]\n|===\n${cells.join("\n")}\n|===`, count };
}

const SIGNS = [
  ..."*_`#^~+\\'\".,:;@$<>&-=()[]{}/",
  ...["--", "...", "++", "$$", "((a))", "<<a>>", "->", "<=", "(C)", "(R)", "(TM)"],
];
const WORDS = ["a", "a", " ", " ", "1", "{sp}", "&#65;", "http://a", "man:a[1]", "a@b.cc", " +\nx"];

/** A few words and inline signs, so that many lines hold only one kind of markup. */
export function inlineJumble({ pick, several }) {
  const signs = several(2, () => pick(SIGNS));
  return several(8, () => pick(pick([signs, WORDS]))).join("");
}

const FRAGMENTS = [
  ..."*_`#^~+\\'\".,:;|!{}[]()<>&-= \t\n\n\n\0\x1b\x7f\u00a0\u2028\ud800é漢",
  ...["\n.", "\n'", "\n.so x\n", "\\fB", "\\*(x", "T}", "T{", "\n+\n", "::", " +\n", "\n|===\n", "\n--\n", "\n----\n"],
  ...["&#10;", "&#10;.so x", "&#92;", "&#9;", "&#13;", "{empty}", "{sp}", "pass:[", "footnote:[", "link:", "<<", ">>"],
  ...["\n== ", "\n* ", "\n[", "[synopsis]\n", "\n:a: ", "{a}", "2+|", ".3+|", "a|", "l|", "\n,===\n", "<1>", "\n> "],
];

export function mutated({ below, pick, several }, source) {
  const edits = several(12, () => pick([() => pick(FRAGMENTS), () => pick(FRAGMENTS), () => ""]));
  return edits.reduce((text, insertion) => {
    const at = below(text.length);
    return text.slice(0, at) + insertion() + text.slice(at + pick([0, 0, 1, 5]));
  }, source);
}
