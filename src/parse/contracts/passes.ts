// A pass says once what it cannot do without, and all skipping follows from that.

import type { Draft } from "../draft/draft.js";
import { literally, rewrite } from "../draft/search.js";
import type { Pass } from "./context.js";

/** A pass with its triggers compiled into one pattern. */
export interface ReadyPass {
  trigger: RegExp;
  apply: Pass["apply"];
}

export function ready({ triggers, apply }: Pass): ReadyPass {
  return { trigger: anyOf(triggers), apply };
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
    apply(draft, context) {
      steps ??= passes.map(ready);
      let { text } = draft;
      for (let index = 0; index < steps.length; index++) {
        const step = steps[index] as ReadyPass;
        if (!step.trigger.test(text)) continue;
        step.apply(draft, context);
        text = draft.text;
      }
    },
  };
}

/** An attribute chooses between two passes. */
export function ifSet(attribute: string, then: Pass, otherwise: Pass): Pass {
  return {
    triggers: [...then.triggers, ...otherwise.triggers],
    apply: (draft, context) => (context.attributes.has(attribute) ? then : otherwise).apply(draft, context),
  };
}

function anyOf(triggers: readonly string[]): RegExp {
  const distinct = [...new Set(triggers)];
  if (distinct.length === 1) return new RegExp(literally(distinct.join()));
  const signs = distinct.filter((trigger) => trigger.length === 1);
  const longer = distinct.filter((trigger) => trigger.length !== 1 && !signs.some((sign) => trigger.includes(sign)));
  return new RegExp([`[${literally(signs.join(""))}]`, ...longer.map(literally)].join("|"));
}
