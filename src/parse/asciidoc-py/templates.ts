// The macros that .conf files define, and the templates that they print through.

import type { Block } from "../../tree/blocks.js";
import { styled } from "../../tree/text.js";
import type { Pass } from "../contracts/context.js";
import type { Draft } from "../draft/draft.js";
import { STAND_IN } from "../draft/edits.js";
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
export function fillTemplate(lines: Line[], context: ReadContext, values?: Pick<Map<string, string>, "get">): string {
  const lookUp = (name: string): string | undefined =>
    values?.get(name) ?? context.attributes.lookUp(name)?.replace(/[<"]|&(?!#?\w+;)/g, encodeXml);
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
        const xml = inlineExpansion(rule, match, draft, conf, context);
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
    const lines = templateOf(rule, match, conf);
    const textOf = (range: Range): string =>
      conf.markup.of(styled(context.attributes.expand(line.text.slice(...range), line)));
    if (lines) return conf.markup.blocks(fillTemplate(lines, context, argumentsOf(match, textOf)));
  }
  return undefined;
}

function inlineExpansion(
  rule: MacroRule,
  match: RegExpExecArray,
  draft: Draft,
  conf: Conf,
  context: ReadContext,
): string | undefined {
  const call = JSON.stringify(match);
  const known = rule.expansions.get(call);
  if (known !== undefined) {
    context.spend("expansion", known.length, draft.firstLine);
    return known;
  }
  const lines = templateOf(rule, match, conf);
  if (!lines) return undefined;
  const values = argumentsOf(match, (range) => conf.markup.of(fold(draft.slice(...range))));
  // The marks in the call, or an attribute that the template asks for, may differ the next time.
  let isConstant = !call.includes(STAND_IN);
  const get = (name: string): string | undefined => {
    isConstant &&= values.has(name);
    return values.get(name);
  };
  const xml = fillTemplate(lines, context, { get });
  if (isConstant) rule.expansions.set(call, xml);
  return xml;
}

/** A macro with no template stays as typed. */
function templateOf({ name, kind }: MacroRule, { groups }: RegExpExecArray, conf: Conf): Line[] | undefined {
  return conf.template(`${name || groups?.name}-${kind === "block" ? "block" : "inline"}macro`.toLowerCase());
}

function argumentsOf(match: RegExpExecArray, textOf: (range: Range) => string): Map<string, string> {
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
  return values;
}
