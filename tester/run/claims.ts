// Variables, properties and the working directory belong to the whole process. Changes to one of
// them are undone newest first, in whatever order the tests that made them end.

import { dump } from "../../dump/mod.ts";
import { readEnv, replaceEnv, sharedEnvId } from "../../internal/host/env.ts";
import { missingFlag } from "../../internal/host/permission.ts";
import { shared } from "../../internal/shared.ts";
import { lineage, type TestInternals } from "./internals.ts";

/** One change. Copies of the package share these, so the shape stays. */
export interface Claim {
  readonly test: TestInternals;
  readonly undo: () => void;
  released: boolean;
}

const running = (): Set<TestInternals> => shared("running tests", () => new Set());

/** The outermost tests that are running now, in any copy of the package. */
export const runningTests = {
  add: (test: TestInternals): void => void running().add(test),
  delete: (test: TestInternals): boolean => running().delete(test),
  has: (test: TestInternals): boolean => running().has(test),
  [Symbol.iterator]: (): Iterator<TestInternals> => running().values(),
};

/** The claims on one thing, oldest first. `owner` is an object, or a name such as `"env"`. */
export function claimsOn(owner: object | string, key: string | symbol = ""): Claim[] {
  type Table = Map<string | symbol, Claim[]>;
  const tables =
    (typeof owner === "string"
      ? shared("claims by name", () => new Map())
      : shared("claims by object", () => new WeakMap())) as Map<unknown, Table>;
  const table: Table = tables.get(owner) ?? new Map();
  if (!table.has(key)) tables.set(owner, table.set(key, []));
  return table.get(key)!;
}

/**
 * Notes a change that `test` has made, and returns the function that gives it up. A change that
 * lies under a later one is undone with that one, since the later one would only bring it back.
 */
export function claim(claims: Claim[], test: TestInternals, undo: () => void): () => void {
  const own: Claim = { test, undo, released: false };
  claims.push(own);
  return () => {
    own.released = true;
    while (claims.at(-1)?.released) {
      try {
        claims.pop()!.undo();
      } catch (error) {
        // Only the state that remains matters, not one on the way to it.
        if (!claims.at(-1)?.released) throw error;
      }
    }
  };
}

/** Those who hold a claim and run beside `test`, not around it. */
export function overlappingTests(claims: Claim[], test: TestInternals): TestInternals[] {
  return claims.filter((each) => !each.released && !runsWithin(test, each.test))
    .map((each) => each.test);
}

/** Why a thing cannot be had: the test `holder` has `done` what tests `who` do. */
export function overlapMessage(holder: string, done: string, who: string): string {
  return `the test ${dump(holder)} has ${done} and is still running; ` +
    `tests that ${who} must not overlap`;
}

/** Whether `test` runs within `holder`, so that it ends first. */
export function runsWithin(test: TestInternals, holder: TestInternals): boolean {
  const line = lineage(test);
  if (line.includes(holder)) return true;
  const outermost = line.at(-1)!;
  const isBelow = () => test.name().startsWith(`${holder.name()}/`);
  // A user's own `T` may wrap any other, and then has its name.
  if (holder.kind === "foreign" || outermost.kind === "foreign") {
    if (test.name() === holder.name() || isBelow()) return true;
  }
  if (holder.kind !== "test") return false;
  const { isStarted, task } = holder.identity ?? {};
  if (isStarted && (task === undefined || task === outermost.identity?.task)) return true;
  // A step with a `withT` of its own is tied to its parent by name alone.
  if (outermost.kind === "test") return isBelow();
  // A recording does not know its test, but if only one is running then it is that one.
  return running().size === 1;
}

// `deno test --parallel` runs files as threads that share the environment and the working
// directory but no objects, so a claim is posted in a variable too. The process id keeps a child
// process from taking it for its own.
function claimVariableName(kind: string, key: string): string | undefined {
  const id = sharedEnvId();
  const variable = `WANTHAVE_${kind}_${id}_${key}`;
  return id === undefined || missingFlag({ name: "env", variable }) ? undefined : variable;
}

/** The name of the test that has posted a claim, in this thread or another. */
export function publishedHolder(kind: string, key: string): string | undefined {
  const variable = claimVariableName(kind, key);
  return variable && readEnv(variable);
}

/** Shows other threads a claim, and returns the function that takes it down. */
export function publishClaim(
  kind: string,
  key: string,
  test: TestInternals,
): (() => void) | undefined {
  const variable = claimVariableName(kind, key);
  return variable === undefined
    ? undefined
    : replaceEnv(variable, test.name().replaceAll("\0", ""));
}
