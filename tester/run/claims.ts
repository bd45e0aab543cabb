// A claim records that a test has changed something that the whole process shares: a variable, a
// property, the console or the working directory. Claims let a fixture refuse tests that overlap,
// and undo the changes to one thing newest first, in whatever order the tests end.

import { dump } from "../../dump/mod.ts";
import { readEnv, replaceEnv, sharedEnvId } from "../../internal/host/env.ts";
import { missingFlag } from "../../internal/host/permission.ts";
import { shared } from "../../internal/shared.ts";
import { lineage, type TestInternals } from "./internals.ts";

/** One change. Released copies of the package read these, so the field names must stay. */
export interface Claim {
  readonly test: TestInternals;
  readonly undo: () => void;
  released: boolean;
}

/** The outermost tests that are running now, in any copy of the package. */
export const runningTests = (): Set<TestInternals> => shared("running tests", () => new Set());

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
 * Records a change that `test` has made, and returns the function that releases it. If a later
 * change is still in effect, `undo` waits for it, since undoing that one restores this one's value.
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
        // The error does not matter if an older change is undone next.
        if (!claims.at(-1)?.released) throw error;
      }
    }
  };
}

/** The tests that hold one of `claims` and run concurrently with `test`, rather than enclose it. */
export function overlappingTests(claims: Claim[], test: TestInternals): TestInternals[] {
  return claims.filter((each) => !each.released && !runsWithin(test, each.test))
    .map((each) => each.test);
}

/** The reason for refusing a claim. `done` is a phrase such as "set it", and `who` "set X". */
export function overlapMessage(holder: string, done: string, who: string): string {
  return `the test ${dump(holder)} has ${done} and is still running; ` +
    `tests that ${who} must not overlap`;
}

/** Whether `test` runs within `holder`, so that it ends first. */
function runsWithin(test: TestInternals, holder: TestInternals): boolean {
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
  // A `T` from `startT` encloses its own test, or every test if it was started for a suite.
  if (isStarted && (task === undefined || task === outermost.identity?.task)) return true;
  // A step with a `withT` of its own has no `parent`, so only its name shows where it runs.
  if (outermost.kind === "test") return isBelow();
  // A recording does not know its test, but if only one is running then it is that one.
  return runningTests().size === 1;
}

// `deno test --parallel` runs files as threads that share the environment and the working
// directory but no objects, so a claim is also published in a variable. Its name has the process
// id, so that a child process, which inherits the variable, ignores it.
function claimVariableName(kind: string, key: string): string | undefined {
  const id = sharedEnvId();
  const variable = `WANTHAVE_${kind}_${id}_${key}`;
  return id === undefined || missingFlag({ name: "env", variable }) ? undefined : variable;
}

/** The name of the test that has published a claim, in this thread or another. */
export function publishedHolder(kind: string, key: string): string | undefined {
  const variable = claimVariableName(kind, key);
  return variable && readEnv(variable);
}

/** Makes a claim visible to other threads, and returns the function that undoes that. */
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
