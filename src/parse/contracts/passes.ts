// A pass says once what it cannot do without, and all skipping follows from that.

import type { Draft } from "../draft/draft.js";
import { rewrite } from "../draft/search.js";
import { ANY_TEXT, signsIn } from "../draft/signs.js";
import type { Pass } from "./context.js";

/** A pass with the signs of its triggers worked out. */
export interface ReadyPass {
  /** A text with none of these holds no trigger. */
  signs: number;
  /** None if those signs are proof enough. */
  triggers: { text: string; signs: number }[] | undefined;
  apply: Pass["apply"];
}

export function ready({ triggers: texts, apply, isGroup }: Pass): ReadyPass {
  const triggers = [...new Set(texts)].map((text) => ({ text, signs: signsIn(text) & ~ANY_TEXT || ANY_TEXT }));
  const signs = triggers.reduce((all, trigger) => all | trigger.signs, 0);
  return { signs, triggers: isGroup || texts.includes("") ? undefined : triggers, apply };
}

function holdsOne({ text, signs }: Draft, triggers: NonNullable<ReadyPass["triggers"]>): boolean {
  for (let index = 0; index < triggers.length; index++) {
    const trigger = triggers[index] as (typeof triggers)[number];
    if ((trigger.signs & signs) === trigger.signs && text.includes(trigger.text)) return true;
  }
  return false;
}

/** A pass that visits each match of a global pattern. */
export function rewriting(
  trigger: string,
  pattern: RegExp,
  visit: (draft: Draft, match: RegExpExecArray, end: number) => void,
): Pass {
  const apply: Pass["apply"] = (draft) =>
    rewrite(draft, pattern, (match) => {
      visit(draft, match, match.index + match[0].length);
      return undefined;
    });
  return { triggers: [trigger], apply };
}

/** Each pass sees the result of those before it. */
export function inOrder(...passes: Pass[]): Pass {
  let steps: ReadyPass[] | undefined;
  return {
    triggers: passes.flatMap(({ triggers }) => triggers),
    isGroup: true,
    apply(draft, context) {
      steps ??= passes.map(ready);
      for (let index = 0; index < steps.length; index++) {
        const step = steps[index] as ReadyPass;
        if (step.signs & draft.signs && (!step.triggers || holdsOne(draft, step.triggers))) step.apply(draft, context);
      }
    },
  };
}

/** An attribute chooses between two passes. */
export function ifSet(attribute: string, then: Pass, otherwise: Pass): Pass {
  return {
    triggers: [...then.triggers, ...otherwise.triggers],
    isGroup: true,
    apply: (draft, context) => (context.attributes.has(attribute) ? then : otherwise).apply(draft, context),
  };
}
