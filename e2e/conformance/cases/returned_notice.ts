import { assert, check, stages, withT } from "@wanthave/testing";
import { note } from "./note.mjs";
import { test } from "./runner.mjs";

test("a body", withT(() => check.equal(1, 2)));

test(
  "a subtest, a stage and a cleanup",
  withT(async (t) => {
    t.cleanup(() => check.positive(-3));
    note(await t.run("returns", () => Promise.all([check.rejects(Promise.resolve(1))])));
    stages(t).stage("returns", () => check.positive(-4));
  }),
);

test("a notice that was found", withT((t) => assert(t).notNil(check.nil(1))));
