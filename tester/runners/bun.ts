import { findBuiltin } from "../../internal/host/builtin.ts";
import { type ExpectState, nameIn } from "./jest.ts";
import type { Native } from "./native.ts";

interface BunTest {
  expect: { getState(): ExpectState };
  onTestFinished(fn: () => unknown): void;
}

/** Adapts `bun:test`, which passes nothing and keeps the running test in its module. */
export function bun(): Native {
  const test = findBuiltin<BunTest>("bun:test");
  const name = nameIn(test?.expect.getState());
  return {
    name: () => name,
    onFinished(fn) {
      try {
        test?.onTestFinished(fn);
      } catch {
        // Bun has no such hook in a concurrent test.
      }
    },
  };
}
