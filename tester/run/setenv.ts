// The environment belongs to the whole process, so a variable is lent to one test at a time.

import { dump } from "../../dump/mod.ts";
import { readEnv, replaceEnv, sharedEnvId } from "../../internal/host/env.ts";
import { missingFlag } from "../../internal/host/permission.ts";
import { lineage, type Link } from "./link.ts";

const holders = new Map<string, Link>();

/** The outermost tests that are running now. */
export const runningTests: Set<Link> = new Set();

/** Sets a variable for `test`. Returns a function that restores it, or why it cannot be set. */
export function claimVariable(test: Link, key: string, value: string): (() => void) | string {
  if (typeof key !== "string" || !/^[^=\0]+$/.test(key)) {
    return `setenv needs a name that is not empty and has no "=" or NUL, not ${dump(key)}`;
  }
  if (typeof value !== "string" || value.includes("\0")) {
    return `setenv needs a string without NUL as the value of ${key}, not ${dump(value)}`;
  }
  if (missingFlag({ name: "env", variable: key })) {
    return `setenv needs permission to set ${key}: run with --allow-env`;
  }
  const holder = holders.get(key);
  const rival = holder ? (isInside(test, holder) ? undefined : holder.name()) : otherThread(key);
  if (rival !== undefined) {
    return `setenv cannot set ${key}: the test ${dump(rival)} has set it and is still running; ` +
      "tests that set the same variable must not overlap";
  }
  const restore = replaceEnv(key, value);
  const retract = announce(key, test);
  holders.set(key, test);
  return () => {
    if (holder) holders.set(key, holder);
    else holders.delete(key);
    restore();
    retract?.();
  };
}

/** Whether `test` runs within `holder`, so that it ends first. */
export function isInside(test: Link, holder: Link): boolean {
  const line = lineage(test);
  if (line.includes(holder)) return true;
  if (holder.kind !== "test") return false;
  // A step with a `withT` of its own is tied to its parent by name alone.
  if (line.at(-1)!.kind === "test") return test.name().startsWith(`${holder.name()}/`);
  // A recording does not know its test, but if only one is running then it is that one.
  return runningTests.size === 1;
}

// `deno test --parallel` runs files as threads that share the environment and nothing else, so a
// claim is posted there too. The process id keeps a child process from taking it for its own.
function noticeBoard(key: string): string | undefined {
  const id = sharedEnvId();
  const variable = `WANTHAVE_SETENV_${id}_${key}`;
  return id === undefined || missingFlag({ name: "env", variable }) ? undefined : variable;
}

function otherThread(key: string): string | undefined {
  const board = noticeBoard(key);
  return board && readEnv(board);
}

function announce(key: string, test: Link): (() => void) | undefined {
  const board = noticeBoard(key);
  return board === undefined ? undefined : replaceEnv(board, test.name().replaceAll("\0", ""));
}
