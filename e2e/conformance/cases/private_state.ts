// Takes away, and then changes, each private part of a runner that the library reads.
// deno-lint-ignore-file no-explicit-any

import { startT, withT } from "@wanthave/testing";
import { note } from "./note.mjs";
import { test } from "./runner.mjs";

/** What the runner called a test with, by the names that the paths below start with. */
type Roots = Record<"global" | "self" | "context", any>;

const global = globalThis as any;
const MATCHERS = Symbol.for("$$jest-matchers-object");
const CIRCUS = Object.getOwnPropertySymbols(global)
  .find(({ description }) => description === "JEST_STATE_SYMBOL");

const under = (start: PropertyKey[], ...paths: string[]) =>
  paths.map((path) => [...start, ...path.split(".").filter(Boolean)]);

/** `needed` are the parts without which a failure cannot be left for later. */
function privateParts(): { needed: PropertyKey[][]; others: PropertyKey[][] } {
  if (global.__vitest_worker__) {
    const worker = ["global", "__vitest_worker__"];
    return {
      needed: under(
        worker,
        "",
        "current",
        "current.file",
        "current.file.result",
        "current.file.result.state",
      ),
      others: [
        ...under(worker, "config.snapshotOptions", "current.type", "current.concurrent"),
        ...under(
          ["context", "task"],
          "context",
          "result",
          "result.state",
          "result.errors",
          "result.retryCount",
        ),
        ...under(["global", MATCHERS], "", "state"),
      ],
    };
  }
  if (CIRCUS) {
    const running = ["global", CIRCUS, "currentlyRunningTest"];
    return {
      needed: under(["global", CIRCUS], "", "unhandledErrors"),
      others: [
        ...under(running, "", "name", "parent", "status", "invocations", "errors"),
        ...under(
          ["global", MATCHERS],
          "state",
          "state.snapshotState",
          "state.currentConcurrentTestName",
        ),
      ],
    };
  }
  if (global.Deno) return { needed: [], others: under(["global", "Deno"], "internal", "exit") };
  if ("step" in test) {
    // Playwright's listener shows how a worker is stopped.
    return { needed: under(["global", "process", "_events"], "message"), others: [] };
  }
  if (global.after) {
    const parts = ["timedOut", "state", "type", "error", "retriedTest", "currentRetry"];
    return { needed: [], others: under(["self", "test"], ...parts) };
  }
  return { needed: under(["global", "process", "argv"], "1"), others: [] }; // AVA
}

/** Returns a function that puts the part back. */
function replace(roots: Roots, path: PropertyKey[], value: unknown): () => void {
  const owner = path.slice(0, -1).reduce((object, key) => object[key], roots), key = path.at(-1)!;
  const before = Object.getOwnPropertyDescriptor(owner, key);
  Object.defineProperty(owner, key, { value, configurable: true, writable: true });
  if (value === undefined && before) delete owner[key];
  return () => before ? Object.defineProperty(owner, key, before) : delete owner[key];
}

let declared = 0;

function failing(
  name: string,
  path: PropertyKey[],
  value: unknown,
  body: (self: unknown, args: unknown[]) => unknown,
): void {
  test(
    `${++declared}: ${name}, with ${path.map(String).join(".")} as ${value}`,
    async function (this: unknown) {
      const args = [...arguments];
      const restore = replace({ global, self: this, context: args.at(-1) }, path, value);
      let result;
      try {
        result = body(this, args);
        if (result) await result;
      } catch (error) {
        note(
          (error as Error).message.includes("planted failure")
            ? "reported"
            : `${path.map(String)}: ${error}`,
        );
        throw error;
      } finally {
        restore();
      }
    },
  );
}

const { needed, others } = privateParts();
for (const value of [undefined, Object("changed")]) {
  for (const path of [...needed, ...others]) {
    failing(
      "withT",
      path,
      value,
      (self, args) => withT((t) => t.error("planted failure")).apply(self, args as []),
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
