import { assert, type StartedT, startT, verify } from "@wanthave/testing";
import { note } from "./note.mjs";
import { test as base } from "./runner.mjs";

const test = base.extend({
  // Vitest's context is the first argument, and Playwright's the last.
  t: "describe" in base && "step" in base
    // deno-lint-ignore no-empty-pattern
    ? ({}, use, info) => lend(startT(info), use)
    : ({ task, skip }, use) => lend(startT({ task, skip }), use),
});

async function lend(t: StartedT, use: (t: StartedT) => Promise<void>): Promise<void> {
  await use(t);
  await t.end();
}

test("passes", ({ t }) => note(t.name()));

test("skips", ({ t }) => t.skip("not today"));

test("fails", ({ t }) => {
  verify(t).positive(-1); // <verify>
});

test("stops", ({ t }) => {
  assert(t).positive(-2); // <assert>
  note("went on");
});
