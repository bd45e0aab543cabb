import oracle from "node:assert";
import * as chai from "chai";
import { withT } from "@wanthave/testing";
import { expect } from "./expect.mjs";
import { test } from "./runner.mjs";

const rows = (odd: string) =>
  Array.from({ length: 50 }, (_, id) => ({ id, name: id === 37 ? odd : `user ${id}` }));

test(
  "expect",
  withT(() => {
    expect(rows("had by expect")).toEqual(rows("wanted by expect"));
  }),
);

test(
  "chai",
  withT((t) => {
    t.log("a log as well");
    chai.expect(rows("had by chai")).to.deep.equal(rows("wanted by chai"));
  }),
);

test(
  "node:assert",
  withT(() => {
    oracle.deepStrictEqual(rows("had by node"), rows("wanted by node"), "with a message");
  }),
);
