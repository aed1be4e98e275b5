/** Terminal columns: two for East Asian scripts, emoji and a control character as ^A, none for accents and joiners. */
export function columnsOf(code: number): number {
  if (code < 0x300) return (code < 0x20 && code !== 9 && code !== 10) || code === 0x7f ? 2 : 1;
  if (code <= 0x36f || (code >= 0x200b && code <= 0x200d) || code === 0x2060) return 0;
  const wide =
    (code >= 0x2e80 && code <= 0xa4cf) ||
    (code >= 0xac00 && code <= 0xd7a3) ||
    (code >= 0xf900 && code <= 0xfaff) ||
    (code >= 0xff00 && code <= 0xff60) ||
    code >= 0x1f300;
  return wide ? 2 : 1;
}

export function widthOf(text: string): number {
  if (!/[^ -~\x80-\u02ff]/.test(text)) return text.length;
  let width = 0;
  for (const character of text) width += columnsOf(character.codePointAt(0) ?? 0);
  return width;
}
