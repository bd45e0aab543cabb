import type { ExpectState } from "../../internal/host/api.ts";
import { captureTrace } from "../../internal/host/stack/stack.ts";
import { pathOf, type RunnerAdapter, type Task } from "./adapter.ts";
import { guardExit } from "./exit_guard.ts";

/** The state of Jest's runner. */
interface Circus {
  currentlyRunningTest?:
    | Task & { status?: string; invocations?: number; errors?: unknown[] }
    | null;
  unhandledErrors?: unknown;
}

/** Adapts Jest, which passes nothing and keeps the running test in a global. */
export function jest(global: object): RunnerAdapter {
  const name = jestName(global), circus = circusOf(global);
  const running = circus?.currentlyRunningTest;
  // `name` is joined with spaces. `running` has the parts, but with concurrency is another test.
  const path = running ? pathOf(running).slice(1) : undefined;
  const test = path?.join(" ") === name ? running : undefined;
  const invocations = test?.invocations;
  return {
    name: () => test && circus!.currentlyRunningTest === test ? path!.join("/") : name,
    task: test ?? undefined,
    attempt: invocations,
    hasMovedOn: () => test?.status === "done" || test?.invocations !== invocations,
    guardExit,
    failLater: circus && ((error) => failFile(circus, error())),
    // Jest's state does not say whether the body is over, but a hook that ends a `T` comes after it.
    hasPassed: () =>
      test?.errors?.length === 0 && String(captureTrace().stack).includes("_callCircusHook"),
  };
}

// Jest ignores a worker's exit code, so the file is failed now and the failure is removed later.
function failFile({ unhandledErrors }: Circus, error: Error): (() => void) | undefined {
  if (!Array.isArray(unhandledErrors)) return;
  unhandledErrors.push(error);
  return () => void unhandledErrors.splice(unhandledErrors.indexOf(error), 1);
}

/** The name of the running test, as the state of Jest's `expect` has it. */
export function jestName(global: object): string | undefined {
  return nameIn(Reflect.get(global, Symbol.for("$$jest-matchers-object"))?.state);
}

/** The name of the running test in `state`. */
export function nameIn(state: ExpectState | undefined): string | undefined {
  return typeof state?.currentConcurrentTestName === "function" &&
      state.currentConcurrentTestName() ||
    state?.currentTestName;
}

function circusOf(global: object): Circus | undefined {
  const key = Object.getOwnPropertySymbols(global)
    .find(({ description }) => description === "JEST_STATE_SYMBOL");
  return key && Reflect.get(global, key);
}
