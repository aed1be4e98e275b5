/** What stands between the brackets of a block attribute line, a macro or an include. */
export interface AttributeList {
  /** A named attribute keeps its position too, as an empty string. */
  positional: string[];
  named: Map<string, string>;
}

const ENTRY = /[ \t]*(?:(\w[\w.-]*)[ \t]*=[ \t]*)?/y;

export function parseAttributeList(text: string): AttributeList {
  const list: AttributeList = { positional: [], named: new Map() };
  for (let at = 0; at < text.length; ) {
    ENTRY.lastIndex = at;
    const name = ENTRY.exec(text)?.[1];
    const [value, end] = readValue(text, ENTRY.lastIndex);
    if (name) list.named.set(name, value);
    list.positional.push(name ? "" : value);
    at = end;
  }
  return list;
}

/** The value, and where the next entry starts. */
function readValue(text: string, start: number): [string, number] {
  const mark = text[start];
  if (mark === '"' || mark === "'") {
    let close = text.indexOf(mark, start + 1);
    while (close > 0 && text[close - 1] === "\\") close = text.indexOf(mark, close + 1);
    if (close > 0) {
      let end = close + 1;
      while (text[end] === " ") end++;
      return [text.slice(start + 1, close).replaceAll(`\\${mark}`, mark), text[end] === "," ? end + 1 : end];
    }
  }
  const comma = text.indexOf(",", start);
  const end = comma < 0 ? text.length : comma;
  return [text.slice(start, end).trim(), end + 1];
}
