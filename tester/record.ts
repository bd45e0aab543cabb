import { discardingFailures } from "../internal/update.ts";
import { createT, METHODS, needFunction } from "./run/methods.ts";
import { Run } from "./run/run.ts";
import type { Call, T } from "./t.ts";

/** What {@linkcode record} saw. */
export interface Recording {
  /** Whether anything failed. */
  readonly failed: boolean;
  /** Whether a failure stopped the function: `fatal`, `failNow` or an exception. */
  readonly fatal: boolean;
  /** Whether `skip` was called. */
  readonly skipped: boolean;
  /** The message of each failure, exceptions included. */
  readonly errors: string[];
  /** The message of each `log`, `logf` and `skip`. */
  readonly logs: string[];
  /** Every call, in order. */
  readonly calls: Call[];
}

/**
 * Runs `fn` on a {@linkcode T} of its own, runs the cleanups, and returns what happened. It needs
 * no test, and fails none.
 *
 * @example
 * ```ts
 * import { check, record } from "@wanthave/testing";
 *
 * const { errors } = await record((t) => t.errorf("%d is even", 2));
 * const notice = check.equal(["2 is even"], errors);
 * if (notice) throw notice;
 * ```
 */
export async function record(fn: (t: T) => unknown): Promise<Recording> {
  needFunction("record", fn);
  const run = new Run({ kind: "standalone", name: () => "record" });
  const calls: Call[] = [];
  const t = createT(run);
  for (const method of METHODS) {
    if (method === "failed") continue;
    const real = t[method] as (...args: unknown[]) => never;
    t[method] = (...args: unknown[]) => (calls.push({ method, args }), real(...args));
  }
  await discardingFailures(() => run.execute(() => fn(t)));
  if (run.ending?.why === "outerStop") throw run.ending.stop;
  const texts = (kind: string) => run.entries.filter((e) => e.kind === kind).map((e) => e.text);
  return {
    failed: run.failed(),
    fatal: run.ending?.why === "fatal",
    skipped: calls.some(({ method }) => method === "skip"),
    errors: texts("failure"),
    logs: texts("log"),
    calls,
  };
}
