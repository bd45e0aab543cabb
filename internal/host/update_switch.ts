// The switch with which each runner updates all of its snapshots. A runner's default, which only
// writes new snapshots, is never taken for it.

import { shared } from "../shared.ts";
import { missingFlag } from "./permission.ts";
import { avaWorker, builtin, host } from "./runtime.ts";

/** A runner's own switch. */
export interface UpdateSwitch {
  /** The command that turns it on. */
  readonly command: string;
  readonly isOn: boolean;
}

/** The switch of the runner at hand, or `undefined` if it has none that can be seen from here. */
export function updateSwitch(): UpdateSwitch | undefined {
  if (host.__vitest_worker__) {
    const mode = read(host.__vitest_worker__, "config", "snapshotOptions", "updateSnapshot");
    return fromMode("vitest -u", mode, "all");
  }
  if (host.Deno) return { command: "deno test -A -- --update", isOn: hasTestFlag() };
  if (host.Bun) {
    return commandLine().length > 0 ? { command: "bun test -u", isOn: hasTestFlag() } : undefined;
  }
  const jest = read(host, JEST_MATCHERS, "state", "snapshotState", "_updateSnapshot");
  return fromMode("jest -u", jest, "all") ??
    fromMode("playwright test -u", playwrightMode().value, "all", "changed") ??
    ava() ?? nodeTest();
}

/** Playwright's `updateSnapshots`. Only a test is told of it, so its adapter notes it here. */
export function playwrightMode(): { value?: unknown } {
  return shared("playwright update mode", () => ({}));
}

const JEST_MATCHERS = Symbol.for("$$jest-matchers-object");

function read(start: unknown, ...keys: PropertyKey[]): unknown {
  return keys.reduce((value, key) => (value as Record<PropertyKey, unknown>)?.[key], start);
}

function fromMode(command: string, mode: unknown, ...on: string[]): UpdateSwitch | undefined {
  return typeof mode === "string" ? { command, isOn: on.includes(mode) } : undefined;
}

function ava(): UpdateSwitch | undefined {
  const worker = avaWorker();
  if (worker === undefined) return;
  try {
    const options = builtin("node:module").createRequire(worker)("./options.cjs") as {
      get(): { updateSnapshots?: unknown };
    };
    return { command: "ava -u", isOn: options.get().updateSnapshots === true };
  } catch {
    return; // This AVA keeps its options elsewhere.
  }
}

function nodeTest(): UpdateSwitch | undefined {
  const { process } = host, flag = "--test-update-snapshots";
  const isOn = process?.execArgv?.includes(flag) ?? false;
  const hasFlag = process?.env?.NODE_TEST_CONTEXT && !process.version?.startsWith("v20.");
  return isOn || hasFlag ? { command: `node --test ${flag}`, isOn } : undefined;
}

/** Whether this is `deno test` or `bun test` with `-u`. */
function hasTestFlag(): boolean {
  const [, command, ...rest] = commandLine();
  const flags = rest.includes("--") ? rest.slice(0, rest.indexOf("--")) : rest;
  return command === "test" && (flags.includes("-u") || flags.includes("--update-snapshots"));
}

let words: string[] | undefined;

/** Deno and Bun keep their own flags from a test. Only Linux has another way to read them. */
export function commandLine(): string[] {
  if (words) return words;
  const path = "/proc/self/cmdline";
  try {
    if (missingFlag({ name: "read", path })) return words = [];
    const text = host.Deno?.readTextFileSync(path) ?? String(builtin("node:fs").readFileSync(path));
    return words = text.split("\0");
  } catch {
    return words = [];
  }
}
