import { assert, withT } from "@wanthave/testing";
import { note } from "./note.mjs";
import { test as base } from "./runner.mjs";

const test = base.extend({
  // deno-lint-ignore no-empty-pattern
  db: ({}, use) => use("db"),
});

test("gets its fixtures", withT((t, { db }, info) => note([t.name(), db, info.title])));

test("skips", withT(() => test.skip(true, "not today")));

test(
  "errs and then skips",
  withT((t) => {
    t.error("still counts"); // <error>
    test.skip();
  }),
);

test("names no fixture", withT((t, fixtures) => assert(t).nil(fixtures.db)));
