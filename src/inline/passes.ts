// A pass says once what it cannot do without, and all skipping follows from that.
import type { Context } from "./context.js";
import type { Draft } from "./draft.js";

export interface Pass {
  /** Text that does not match this is left as it is. It has no flags. */
  trigger: RegExp;
  apply: (draft: Draft, context: Context) => void;
}

export function runPass({ trigger, apply }: Pass, draft: Draft, context: Context): void {
  if (trigger.test(draft.text)) apply(draft, context);
}

/** Each pass sees the result of those before it. */
export function inOrder(...passes: Pass[]): Pass {
  return {
    trigger: anyTrigger(passes),
    apply(draft, context) {
      for (const pass of passes) runPass(pass, draft, context);
    },
  };
}

/** An attribute chooses between two passes. */
export function ifSet(attribute: string, then: Pass, otherwise: Pass): Pass {
  return {
    trigger: anyTrigger([then, otherwise]),
    apply: (draft, context) => (context.attributes.has(attribute) ? then : otherwise).apply(draft, context),
  };
}

function anyTrigger(passes: Pass[]): RegExp {
  return new RegExp([...new Set(passes.map(({ trigger }) => trigger.source))].join("|"));
}
