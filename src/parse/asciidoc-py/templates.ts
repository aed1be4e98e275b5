// The macros that .conf files define, and the templates that they print through.

import type { Block } from "../../tree/blocks.js";
import { styled } from "../../tree/text.js";
import type { Pass } from "../contracts/context.js";
import { fold } from "../draft/fold.js";
import { rewrite } from "../draft/search.js";
import type { Range } from "../inline/macro-syntax.js";
import { parseAttributeList } from "../read/attribute-list.js";
import type { ReadContext } from "../read/context.js";
import type { Line } from "../read/lines.js";
import type { Conf } from "./conf.js";
import type { MacroRule } from "./macro-rules.js";
import { encodeXml } from "./markup.js";
import { withConditionals } from "./references.js";

/** The markup of a template. A line that refers to something undefined is left out. */
export function fillTemplate(lines: Line[], context: ReadContext, values: Map<string, string> = new Map()): string {
  const lookUp = (name: string): string | undefined =>
    values.get(name) ?? context.attributes.lookUp(name)?.replace(/[<"]|&(?!#?\w+;)/g, encodeXml);
  const filled = lines.flatMap((line) => {
    // A value may hold braces of its own, so it goes in last.
    const chosen = withConditionals(line.text, {
      context,
      line,
      lookUp: (name) => lookUp(name)?.replace(/[{}]/g, encodeXml),
    });
    let isComplete = chosen !== "";
    const text = chosen.replace(/(\\?)\{([\w-]+)\}/g, (_, escaped: string, name: string) => {
      const value = escaped ? `{${name}}` : lookUp(name.toLowerCase());
      isComplete &&= value !== undefined;
      return value ?? "";
    });
    context.spend("expansion", text.length, line);
    return isComplete ? [text] : [];
  });
  return filled.join("\n");
}

/** A macro with a group `passtext` runs with the passthroughs, and the others before the built-in macros. */
export function inlineMacros(conf: Conf, kind: MacroRule["kind"]): Pass {
  const apply: Pass["apply"] = (draft, context) => {
    for (const rule of conf.macros.values()) {
      if (rule.kind !== kind || !draft.text.includes(rule.needs)) continue;
      rewrite(draft, rule.pattern, (match) => {
        const [start, end] = [match.index, match.index + match[0].length];
        if (start === end) return end + 1;
        const xml = expansionOf(rule, match, "inlinemacro", conf, context, (range) =>
          conf.markup.of(fold(draft.slice(...range))),
        );
        if (xml === undefined) return start + 1;
        if (match[0].startsWith("\\")) draft.remove(start, 1);
        else draft.replace(start, end, { kind: "nodes", nodes: conf.markup.inline(xml.trim()) });
        return end;
      });
    }
  };
  // The rules are not known yet.
  return { triggers: [""], apply };
}

export function blockMacro(conf: Conf, context: ReadContext, line: Line): Block[] | undefined {
  for (const rule of conf.macros.values()) {
    rule.pattern.lastIndex = 0;
    const match = rule.kind === "block" && rule.pattern.exec(line.text);
    if (!match || match.index > 0) continue;
    const textOf = (range: Range): string =>
      conf.markup.of(styled(context.attributes.expand(line.text.slice(...range), line)));
    const xml = expansionOf(rule, match, "blockmacro", conf, context, textOf);
    if (xml !== undefined) return conf.markup.blocks(xml);
  }
  return undefined;
}

/** Undefined if the macro has no template, and so stays as typed. */
function expansionOf(
  rule: MacroRule,
  match: RegExpExecArray,
  suffix: string,
  conf: Conf,
  context: ReadContext,
  textOf: (range: Range) => string,
): string | undefined {
  const lines = conf.template(`${rule.name || match.groups?.name}-${suffix}`.toLowerCase());
  if (!lines) return undefined;
  const values = new Map<string, string>();
  for (const [name, range] of Object.entries(match.indices?.groups ?? {}))
    if (range) values.set(name.toLowerCase(), textOf(range));
  const list = values.get("attrlist");
  if (list) {
    const { positional, named } = parseAttributeList(list.replaceAll("&#34;", '"'));
    for (const [index, value] of [list, ...positional].entries())
      if (value) values.set(String(index), value.replace(/"/g, encodeXml));
    for (const [name, value] of named) values.set(name, value.replace(/"/g, encodeXml));
  }
  return fillTemplate(lines, context, values);
}
