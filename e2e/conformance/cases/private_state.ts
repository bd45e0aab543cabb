// Takes away, and then changes, each private part of a runner that the library reads.
// deno-lint-ignore-file no-explicit-any

import { createRequire } from "node:module";
import { golden, noBlindSpots, startT, type TestT, withT } from "@wanthave/testing";
import { note } from "./note.mjs";
import { test } from "./runner.mjs";

/** The objects that the paths below start with, by name. */
type Roots = Record<string, any>;
type Path = PropertyKey[];

const global = globalThis as any;
const MATCHERS = Symbol.for("$$jest-matchers-object");
const EXPECT = Symbol.for("expect-global");
const CIRCUS = Object.getOwnPropertySymbols(global)
  .find(({ description }) => description === "JEST_STATE_SYMBOL");

const under = (start: Path, ...paths: string[]) =>
  paths.map((path) => [...start, ...path.split(".").filter(Boolean)]);

interface PrivateParts {
  /** Without these, a failure cannot be left for later. */
  needed?: Path[];
  /** What else an adapter reads. */
  others?: Path[];
  /** What only a subtest, a golden file or `noBlindSpots` reads. */
  features?: Path[];
  roots?(): Roots;
}

/** The exports of a module that the runner has loaded. */
function loaded(pattern: RegExp): unknown {
  const { cache } = createRequire(global.process.argv[1]);
  const module = cache[Object.keys(cache).find((path) => pattern.test(path))!]!;
  return module.exports = { ...module.exports }; // A copy, since they may be read-only.
}

function privateParts(): PrivateParts {
  if (global.__vitest_worker__) {
    const worker = ["global", "__vitest_worker__"], expect = global[EXPECT];
    const file = [...worker, "current", "file"];
    return {
      needed: [...under(worker, "", "current"), ...under(file, "", "result", "result.state")],
      others: [
        ...under(worker, "current.type", "current.concurrent"),
        ...under(file, "result.errors", "result.duration"),
        ...under(["context", "task"], "context", "type", "pending", "result"),
        ...under(["context", "task", "result"], "state", "errors", "pending", "duration"),
        ...under(["context", "task", "result"], "retryCount", "repeatCount"),
        ...under(["global", MATCHERS], "", "state"),
      ],
      features: [
        ...under([...worker, "config"], "", "snapshotOptions", "snapshotOptions.updateSnapshot"),
        ...under(["global", EXPECT], ""),
        ...under(["state", "snapshotState"], "", "match", "processDomainSnapshot"),
        ...under(["assertions"], "withContext"),
      ],
      roots: () => ({ state: expect.getState(), assertions: Object.getPrototypeOf(expect(0)) }),
    };
  }
  if (CIRCUS) {
    const running = ["global", CIRCUS, "currentlyRunningTest"];
    const state = ["global", MATCHERS, "state"];
    return {
      needed: under(["global", CIRCUS], "", "unhandledErrors"),
      others: [
        ...under(running, "", "name", "parent", "status", "invocations", "errors"),
        ...under(state, "", "currentTestName", "currentConcurrentTestName"),
      ],
      features: under([...state, "snapshotState"], "", "_updateSnapshot", "match", "fail"),
    };
  }
  if (global.Deno) {
    global.Deno.env.delete("NO_COLOR"); // Or a report would not ask Deno's console about colour.
    return { features: under(["global", "Deno"], "internal", "exit") };
  }
  if ("step" in test) {
    return {
      // Playwright's listener shows how a worker is stopped.
      needed: under(["global", "process"], "_events.message"),
      features: [
        ...under(["module"], "currentTestInfo"),
        ...under(["context"], "_resolveSnapshotPaths", "_addStep"),
      ],
      roots: () => ({ module: loaded(/playwright.lib.(common.)?globals\.js$/) }),
    };
  }
  if (global.after) {
    const parts = ["timedOut", "state", "type", "pending", "error", "retriedTest", "currentRetry"];
    return { others: under(["self", "test"], ...parts) };
  }
  return { // AVA
    needed: under(["global", "process", "argv"], "1"),
    features: under(["module"], "get"),
    roots: () => ({ module: loaded(/ava.lib.worker.options\.cjs$/) }),
  };
}

const { needed = [], others = [], features = [], roots } = privateParts();

/** Returns a function that puts the part back. */
function replace(roots: Roots, path: Path, value: unknown): () => void {
  const owner = path.slice(0, -1).reduce((object, key) => object[key], roots), key = path.at(-1)!;
  const before = Object.getOwnPropertyDescriptor(owner, key);
  Object.defineProperty(owner, key, {
    value,
    configurable: true,
    writable: true,
    enumerable: true,
  });
  if (value === undefined && before) delete owner[key];
  return () => before ? Object.defineProperty(owner, key, before) : delete owner[key];
}

let declared = 0;

function failing(
  name: string,
  path: Path,
  value: unknown,
  body: (self: unknown, args: unknown[]) => unknown,
  wanted = /planted failure/,
): void {
  test(
    `${++declared}: ${name}, with ${path.map(String).join(".")} as ${value}`,
    async function (this: unknown) {
      const args = [...arguments];
      const all = { global, self: this, context: args.at(-1), ...roots?.() };
      const restore = replace(all, path, value);
      let result;
      try {
        result = body(this, args);
        if (result) await result;
      } catch (error) {
        note(wanted.test((error as Error).message) ? "reported" : `${path.map(String)}: ${error}`);
        throw error;
      } finally {
        restore();
      }
    },
  );
}

async function usesEveryFeature(t: TestT): Promise<void> {
  await t.run("a subtest", () => {});
  t.error("planted failure");
  await noBlindSpots(t, () => ({ unseen: true }), () => {});
  golden(t, `${t.tempDir()}/absent.txt`, "new");
}

for (const value of [undefined, Object("changed")]) {
  for (const path of [...needed, ...others, ...features]) {
    failing(
      "withT",
      path,
      value,
      (self, args) => withT(usesEveryFeature).apply(self, args as []),
      /planted failure[^]*trail: unseen[^]*expected the golden file to exist/,
    );
  }
  for (const path of others) {
    failing("startT", path, value, (self, args) => {
      const t = startT((args.at(-1) ?? self) as object);
      t.error("planted failure");
      return t.end();
    });
  }
  for (const path of needed) {
    failing("startT with no end", path, value, () => startT().error("planted failure"));
  }
}

const count = declared;
test("counts", () => note(count));
