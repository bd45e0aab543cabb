import { assert, startT } from "@wanthave/testing";
import { note } from "./note.mjs";
import { test as base } from "./runner.mjs";

const test = base.extend({
  db: async ({ task: _ }, use) => (await use("db"), note("db closed")),
  t: async ({ task, skip, db: _ }, use) => {
    const t = startT({ task, skip });
    await use(t);
    await t.end();
  },
});

let attempts = 0;

test("passes the third time", { retry: 2 }, ({ t }) => {
  if (++attempts === 1) t.error("recorded");
  assert(t).notEqual(2, attempts);
});
