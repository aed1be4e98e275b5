// Unicode property classes take milliseconds to compile, so ASCII is decided without them.
let alphanumeric: RegExp | undefined;

export function isAlphanumeric(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  if (!(code >= 0xaa)) return (code >= 48 && code <= 57) || ((code | 32) >= 97 && (code | 32) <= 122);
  // biome-ignore lint/complexity/useRegexLiterals: a literal would be checked at every start
  alphanumeric ??= new RegExp("[\\p{Alphabetic}\\p{M}\\p{Nd}]", "uy");
  alphanumeric.lastIndex = at;
  return alphanumeric.test(text);
}

export function isWordCharacter(text: string, at: number): boolean {
  return text.charCodeAt(at) === 95 || isAlphanumeric(text, at);
}

export function isSpace(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  return code === 32 || code === 10 || code === 9;
}
