import { type Native, pathOf, type Task } from "./native.ts";

/** What `expect.getState()` tells of the running test. */
export interface ExpectState {
  currentTestName?: string;
  currentConcurrentTestName?(): string | undefined;
}

/** Adapts Jest, which passes nothing and keeps the running test in a global. */
export function jest(global: object): Native {
  const name = jestName(global);
  return {
    name() {
      // The name is joined with spaces. Jest's tree has the parts apart, but may have moved on.
      const path = jestPath(global);
      return path?.join(" ") === name ? path?.join("/") : name;
    },
  };
}

/** The name of the running test, as the state of Jest's `expect` has it. */
export function jestName(global: object): string | undefined {
  return nameIn(Reflect.get(global, Symbol.for("$$jest-matchers-object"))?.state);
}

/** The name of the running test in `state`. */
export function nameIn(state: ExpectState | undefined): string | undefined {
  return state?.currentConcurrentTestName?.() ?? state?.currentTestName;
}

function jestPath(global: object): string[] | undefined {
  const key = Object.getOwnPropertySymbols(global)
    .find(({ description }) => description === "JEST_STATE_SYMBOL");
  const test: Task | null | undefined = key && Reflect.get(global, key).currentlyRunningTest;
  return test ? pathOf(test).slice(1) : undefined;
}
