import { callUnseen, type Native, pathOf } from "./native.ts";

/** What `Deno.test` and a step hand to their function. */
export interface DenoContext {
  name: string;
  parent?: DenoContext;
  step(definition: Record<string, unknown>): Promise<boolean>;
}

/** Adapts `Deno.test`, and so `@std/testing/bdd`. */
export function deno(context: DenoContext): Native {
  return {
    name: () => pathOf(context).join("/"),
    skip: (reason) =>
      context.step({ name: reason ? `skipped: ${reason}` : "skipped", ignore: true, fn() {} }),
    subtest: (name, fn) =>
      // Steps with sanitizers may not overlap. Those of the test itself still cover its steps.
      callUnseen(context, context.step, {
        name,
        fn: (step: DenoContext) => fn(deno(step)),
        sanitizeOps: false,
        sanitizeResources: false,
        sanitizeExit: false,
      }),
  };
}
