// Like Asciidoctor, this makes one pass over a passage for each construct. A later pass sees the
// result of the earlier ones, and real pages depend on that: a left-to-right parser misreads them.

import type { Place } from "../../diagnostics/report.js";
import type { Inline } from "../../tree/inline.js";
import { styled } from "../../tree/text.js";
import type { Context, Dialect, Pass } from "../contracts/context.js";
import { inOrder, type ReadyPass, ready } from "../contracts/passes.js";
import { NORMAL, parseSteps, type Stage, type Steps } from "../contracts/steps.js";
import { Draft } from "../draft/draft.js";
import { fold } from "../draft/fold.js";
import { signsIn } from "../draft/signs.js";
import { type Passage, passageOf } from "../read/lines.js";
import { ATTRIBUTE_REFERENCES } from "./attribute-references.js";
import { BREAKS, HARD_BREAKS } from "./breaks.js";
import { CALLOUTS } from "./callouts.js";
import { CONTROLS } from "./controls.js";
import { ANCHOR_MACROS, ANCHORS, REFERENCE_MACROS, SHORT_REFERENCES } from "./cross-references.js";
import { FORMATTING } from "./formatting.js";
import { INDEX_MACROS, INDEX_TERMS } from "./index-terms.js";
import { LINKS, MAIL_ADDRESSES } from "./links.js";
import { FOOTNOTES, IMAGES, PAGE_REFERENCES } from "./macros.js";
import { CONSTRAINED_PASSTHROUGHS, formulas, unconstrainedPassthroughs } from "./passthroughs.js";
import { withPlaceholders } from "./placeholders.js";
import { REPLACEMENTS } from "./replacements.js";
import { findUnknownMacros } from "./unknown-macros.js";

const PASSES: Record<Stage, Pass> = {
  passthroughs: inOrder(unconstrainedPassthroughs(substitute), CONSTRAINED_PASSTHROUGHS, formulas(substitute)),
  quotes: FORMATTING,
  attributes: ATTRIBUTE_REFERENCES,
  replacements: REPLACEMENTS,
  macros: inOrder(
    CONTROLS,
    PAGE_REFERENCES,
    IMAGES,
    INDEX_MACROS,
    INDEX_TERMS,
    LINKS,
    MAIL_ADDRESSES,
    ANCHORS,
    ANCHOR_MACROS,
    SHORT_REFERENCES,
    REFERENCE_MACROS,
    FOOTNOTES,
  ),
  breaks: BREAKS,
  hardbreaks: HARD_BREAKS,
  callouts: CALLOUTS,
};

/** By the dialect, or by `PASSES` where there is none. */
const pipelines = new WeakMap<object, WeakMap<Steps, ReadyPass>>();

export function parseInline(context: Context, passage: Passage, steps: Steps = NORMAL): Inline {
  const { attributes, watcher } = context;
  const pipeline = pipelineFor(steps, context);
  const signs = signsIn(passage.text);
  if (!watcher && !(signs & pipeline.signs)) return styled(passage.text);
  const draft = new Draft(passage, signs);
  pipeline.apply(draft, context);
  if (context.options.lacksExtensions && steps.includes("macros")) findUnknownMacros(draft, context.report, true);
  watcher?.leftovers(draft, steps);
  return attributes.has("man-placeholders") ? withPlaceholders(fold(draft)) : fold(draft);
}

export function applySteps(context: Context, passage: Passage, steps: Steps): Draft {
  const draft = new Draft(passage);
  pipelineFor(steps, context).apply(draft, context);
  return draft;
}

function pipelineFor(steps: Steps, { dialect }: Context): ReadyPass {
  const known = pipelines.get(dialect ?? PASSES) ?? new WeakMap<Steps, ReadyPass>();
  let pipeline = known.get(steps);
  if (!pipeline) {
    const stages: Stage[] = steps.includes("macros") ? ["passthroughs", ...steps] : [...steps];
    pipeline = ready(inOrder(...stages.map((stage) => passFor(stage, dialect))));
    pipelines.set(dialect ?? PASSES, known.set(steps, pipeline));
  }
  return pipeline;
}

function passFor(stage: Stage, dialect: Dialect | undefined): Pass {
  return dialect?.adapt(stage, PASSES[stage]) ?? PASSES[stage];
}

/** The content of `pass:STEPS[]`, which holds no further passthroughs. */
function substitute(context: Context, text: string, list: string, place: Place): Inline {
  const draft = new Draft(passageOf(text, place.line));
  for (const step of parseSteps(list, [], context.report, place)) passFor(step, context.dialect).apply(draft, context);
  return fold(draft);
}
