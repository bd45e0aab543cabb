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
    "(_0, _1) => __async(null, [_0, _1], function* (t, { db }) {})": "{ db }",
    "function (_0, _1) { return __async(this, arguments, function* (t, { db }) {}); }": "{ db }",
    "(t_1, _a) => __awaiter(void 0, [t_1, _a], void 0, function* (t, { db }) {})": "{ db }",
    "(t, { db }) => __awaiter(void 0, void 0, void 0, function* () {})": "{ db }",
    "(t) => { f(() => __async(null, [_0, _1], function* (a, { b }) {})); }": "",
    "function (_x) { return _ref.apply(this, arguments); }": "",
    "function (_x, _x2) { return _ref.apply(this, arguments); }":
      "parameter_hidden_by_a_compile_target_below_es2017",
    "({ error }, { db }) => {}": "{ db }",
  };
  for (const [source, shown] of Object.entries(cases)) {
    assert.equal(String(withT((0, eval)(`(${source})`))), `function (${shown}) {}`);
  }
});
