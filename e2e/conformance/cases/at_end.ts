import { assert, Spy, withT } from "@wanthave/testing";
import { test } from "./runner.mjs";

test(
  "forgets an await",
  withT((t) => {
    assert(t).rejects(Promise.reject(new Error("expected"))); // <await>
  }),
);

test(
  "leaves a spy's expectation unmet",
  withT((t) => {
    new Spy(t, 0).expectError().close(); // <spy>
  }),
);
