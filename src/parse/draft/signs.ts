// Which of markup's signs a text holds, as bits. One search then answers for all passes: most need not run.

const SIGNS = "#$&'(*+-:<>@[\\^_`{~";
const OTHERS = /[^#$&'(*+\-:<>@[\\^_`{~]+/g;

/** Every text has this bit, so it stands for what needs no sign. */
export const ANY_TEXT = 1;

export function signsIn(text: string): number {
  const signs = text.replace(OTHERS, "");
  let bits = ANY_TEXT;
  for (let at = 0; at < signs.length; at++) bits |= 2 << SIGNS.indexOf(signs[at] as string);
  return bits;
}
