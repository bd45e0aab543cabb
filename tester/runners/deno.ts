import { host } from "../../internal/host/runtime.ts";
import { interceptExit } from "../../internal/host/process/exit.ts";
import { callerAt } from "../../internal/host/stack/located.ts";
import { type Frame, libraryHome } from "../../internal/host/stack/stack.ts";
import type { Failed } from "../report/thrown_error.ts";
import { pathOf, type RunnerAdapter } from "./adapter.ts";
import { EXIT_ADVICE, guardExit } from "./exit_guard.ts";

/** What `Deno.test` and a step hand to their function. */
export interface DenoContext {
  name: string;
  origin: string;
  parent?: DenoContext;
  step(definition: Record<string, unknown>): Promise<boolean>;
}

/** The context of the latest outermost test. Those of one file never overlap. */
let latest: DenoContext | undefined;

/** Adapts `Deno.test`, and so `@std/testing/bdd`. */
export function deno(context: DenoContext): RunnerAdapter {
  let root = context;
  while (root.parent) root = root.parent;
  if (root.origin) latest = root;
  // A retry gets the same context object as the attempt before it.
  const hasMovedOn = (isRetried: boolean): boolean =>
    !!root.origin && (isRetried || latest !== root);
  return { ...step(context), task: context, hasMovedOn };
}

function step(context: DenoContext): RunnerAdapter {
  let guarded: Failed | undefined, releaseExit: (() => void) | undefined;
  return {
    name: () => pathOf(context).join("/"),
    skip: (reason) =>
      context.step({
        name: reason ? `skipped: ${reason}` : "skipped",
        ignore: true,
        fn() {},
      }),
    subtest(name, fn, place) {
      releaseExit ??= guarded && refuseExit(guarded);
      // Steps with sanitizers may not overlap. Those of the test itself still cover its steps.
      const start = context.step.bind(context, {
        name,
        // Like any other subtest of a runner's, it starts after `run` has returned.
        fn: (own: DenoContext) => Promise.resolve(step(own)).then(fn),
        sanitizeOps: false,
        sanitizeResources: false,
        sanitizeExit: false,
      });
      return callFromTest(start, place);
    },
    guardExit(test) {
      guarded = test;
      return () => releaseExit?.();
    },
  };
}

// Deno takes a step's location from the first local frame outside node_modules on the stack.
function callFromTest(
  start: () => Promise<boolean>,
  place: () => Frame | undefined,
): Promise<boolean> {
  const isPassedOver = /^https?:|\/node_modules\//.test(libraryHome());
  const frame = isPassedOver ? undefined : place();
  const caller = frame && callerAt(frame);
  return caller ? Promise.resolve(start).then(caller) : start();
}

/** Replaces Deno's exit sanitizer, which is off once a step has started without it. */
function refuseExit(test: Failed): () => void {
  // The guard catches an exit through a reference to `exit` that was taken earlier.
  const release = guardExit(test);
  // Only Deno's own function is replaced. A test's stub stays, as does an enclosing test's guard.
  if (!String(host.Deno?.exit).includes("isUnloadDispatched")) return release;
  const restore = interceptExit([host.Deno!], (code) => {
    throw new Error(`the test tried to exit with code ${code}; ${EXIT_ADVICE}`);
  });
  return () => {
    restore();
    release();
  };
}
