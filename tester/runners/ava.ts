import { failAtExit } from "../../internal/host/process/exit.ts";
import type { RunnerAdapter } from "./adapter.ts";

/** What AVA hands to a test. */
export interface AvaContext {
  title: string;
  pass(): unknown;
  plan(count: number): void;
}

/** Adapts AVA, which fails a test that makes none of its own assertions. */
export function ava(context: AvaContext): RunnerAdapter {
  let isPlanned = false;
  return {
    name: () => context.title,
    enclose(t, _, body) {
      const { plan } = context;
      context.plan = Object.assign((count: number) => (isPlanned = true, plan(count)), plan);
      return body(t);
    },
    // One more assertion would spoil a count that the test has planned.
    willPass: () => void (isPlanned || context.pass()),
    failLater: failAtExit, // AVA reads the exit code of its workers.
  };
}
