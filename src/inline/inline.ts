// Like Asciidoctor, this makes one pass over a passage for each construct. A later pass sees the
// result of the earlier ones, and real pages depend on that: a left-to-right parser misreads them.
import type { Context } from "../context.js";
import { compiled } from "../patterns.js";
import { type Passage, passageOf } from "../read/lines.js";
import { styled } from "../runs.js";
import { BREAK, type Inline } from "../tree.js";
import { applyAttributes } from "./attribute-references.js";
import { applyCallouts } from "./callouts.js";
import { applyAnchorMacros, applyAnchors, applyReferenceMacros, applyShortReferences } from "./cross-references.js";
import { Draft } from "./draft.js";
import { fold } from "./fold.js";
import { applyFormatting } from "./formatting.js";
import { applyIndexMacros, applyIndexTerms } from "./index-terms.js";
import { applyLinks, unescapeMailAddresses } from "./links.js";
import { applyControls, applyFootnotes, applyImages, applyPageReferences } from "./macros.js";
import { setConstrainedAside, setUnconstrainedAside } from "./passthroughs.js";
import { applyReplacements } from "./replacements.js";
import { rewrite } from "./search.js";
import { NORMAL, parseSteps, type Step, type Steps, VERBATIM } from "./steps.js";

type Pass = (draft: Draft, context: Context) => void;

// Most text has no markup at all, and most markup needs only three passes. A property test
// shows that skipping the others changes nothing.
const COMMON = compiled(/[*_`#^~'<&]|--|\([CRT]/.source);
const RARE = compiled(/[[\\{+$>]|\(\(|<<|:\/\//.source);
const MACRO = /[[\\]|\(\(|<<|:\/\//;

interface MacroPass {
  /** The text that it cannot do without. */
  trigger: string;
  pass: Pass;
}

/** In order. */
const MACROS: MacroPass[] = [
  { trigger: "[", pass: applyPageReferences },
  { trigger: "image:", pass: applyImages },
  { trigger: "icon:", pass: applyImages },
  { trigger: "indexterm", pass: applyIndexMacros },
  { trigger: "((", pass: applyIndexTerms },
  { trigger: ":", pass: applyLinks },
  { trigger: "@", pass: unescapeMailAddresses },
  { trigger: "[[", pass: applyAnchors },
  { trigger: "anchor:", pass: applyAnchorMacros },
  { trigger: "<<", pass: applyShortReferences },
  { trigger: "xref:", pass: applyReferenceMacros },
  { trigger: "footnote", pass: applyFootnotes },
];

const PASSES: Record<Step, Pass> = {
  quotes: applyFormatting,
  attributes: applyAttributes,
  replacements: applyReplacements,
  macros: applyMacros,
  breaks: (draft) => draft.text.includes(" +") && applyBreaks(draft, / \+$/gm),
  hardbreaks: (draft) => applyBreaks(draft, /(?: \+)?\n/g),
  callouts: applyCallouts,
};

export function parseInline(context: Context, passage: Passage, steps: Steps = NORMAL): Inline {
  const { text } = passage;
  if (steps === VERBATIM && !text.includes(">")) return styled(text);
  if (steps !== NORMAL || RARE.test(text)) return applySteps(new Draft(passage), context, steps);
  if (!COMMON.test(text)) return styled(text);
  const draft = new Draft(passage);
  setConstrainedAside(draft, context);
  applyFormatting(draft, context);
  applyReplacements(draft, context);
  return fold(draft);
}

function applySteps(draft: Draft, context: Context, steps: Steps): Inline {
  if (steps.includes("macros")) {
    setUnconstrainedAside(draft, context, (text, list, at) => {
      const place = draft.placeOf(at);
      return finish(new Draft(passageOf(text, place.line)), context, parseSteps(list, [], context.report, place));
    });
    setConstrainedAside(draft, context);
  }
  return finish(draft, context, steps);
}

function finish(draft: Draft, context: Context, steps: Steps): Inline {
  for (let index = 0; index < steps.length; index++) PASSES[steps[index] as Step](draft, context);
  return fold(draft);
}

function applyMacros(draft: Draft, context: Context): void {
  if (context.attributes.has("experimental")) applyControls(draft);
  if (!MACRO.test(draft.text)) return;
  for (let index = 0; index < MACROS.length; index++) {
    const { trigger, pass } = MACROS[index] as MacroPass;
    if (draft.text.includes(trigger)) pass(draft, context);
  }
  context.watcher?.leftovers(draft);
}

function applyBreaks(draft: Draft, pattern: RegExp): void {
  rewrite(draft, pattern, ({ index, 0: found }) => {
    draft.replace(index, index + found.replace("\n", "").length, { kind: "runs", runs: styled("", BREAK) });
    return undefined;
  });
}
