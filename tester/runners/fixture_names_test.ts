import assert from "node:assert/strict";
import { test } from "../../dev/test.ts";
import { withT } from "../mod.ts";

test("the test function shows the fixtures that its body destructures, and no other parameter", () => {
  const cases = {
    "(t) => {}": "",
    "t => f(a, { b })": "",
    "(t, context) => {}": "",
    "async (t, { page, db: store, n = f(1, ')'), deep: { a, b } }, info) => {}":
      "{ page, db, n, deep }",
    "function named(t, /* { no } */ { a, // b,\n c, ...rest }) {}": "{ a, c }",
    "(t, [a, b], { db }) => {}": "{  }, { db }",
    "({ error }, { db }) => {}": "{ db }",
  };
  for (const [source, shown] of Object.entries(cases)) {
    assert.equal(String(withT((0, eval)(`(${source})`))), `function (${shown}) {}`);
  }
});
