// The two ways to write a heading.
import type { LineRules } from "../read/dialect.js";

export interface Heading {
  level: number;
  title: string;
  underlined: boolean;
}

const TITLE = /^(?!\.).*?[a-zA-Z\d\u00c0-\uffff]/;

/** `== Title`, with or without closing signs. */
export function prefixedHeading(text: string): Heading {
  const signs = text.slice(0, text.search(/\s/));
  const title = text.slice(signs.length).trimStart();
  const bare = title.endsWith(` ${signs}`) ? title.slice(0, -signs.length).trimEnd() : title;
  return { level: signs.length - 1, title: bare, underlined: false };
}

/** The level that a line would give as an underline, or -1. */
export function underlineLevel(text: string, { underlines }: LineRules): number {
  const level = text.length > 1 ? underlines.indexOf(text[0] as string) : -1;
  return level >= 0 && text === text.charAt(0).repeat(text.length) ? level : -1;
}

export function underlinedHeading(title: string, underline: string, rules: LineRules): Heading | undefined {
  const level = underlineLevel(underline, rules);
  if (level < 0 || !TITLE.test(title)) return undefined;
  const fits = title.length === underline.length || rules.fitsUnderline(title, underline.length);
  return fits ? { level, title: title.trim(), underlined: true } : undefined;
}

export function underlineAdvice(title: string, underline: string): string {
  return `the underline has ${underline.length} characters, and its title ${[...title].length}; make them equal`;
}
