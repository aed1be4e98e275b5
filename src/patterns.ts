const LONG_TEXT = " ".repeat(1000);

/**
 * For the large patterns that every page needs. V8 compiles a pattern twice, for its interpreter
 * and then for the machine, unless the first text that it meets is this long.
 */
export function compiled(source: string, flags?: string): RegExp {
  const pattern = new RegExp(source, flags);
  pattern.test(LONG_TEXT);
  pattern.lastIndex = 0;
  return pattern;
}
