import assert from "node:assert/strict";
import { test } from "../../dev/test.ts";
import { reportDetails } from "../../dev/verdicts.ts";
import * as check from "../mod.ts";

const users = Array.from({ length: 5000 }, (_, id) => ({ id, name: `user ${id}`, on: true }));

test("the nearest item and how it differs travel beside the message", () => {
  const want = { ...users[4321], on: false };
  const first = users.slice(0, 10).map(({ id }) =>
    `[${id}] {id: ${id}, name: "user ${id}", on: true}`
  );
  const rows = {
    have: [...first, "… 4990 more"].join("\n"),
    nearest: '[4321] {id: 4321, name: "user 4321", on: true}',
    differs: "on: want false, have true",
  };
  const results = [
    check.has(want, users),
    check.has(want, users.values(), { comment: "why" }),
    check.arraySubset([users[0], want], users),
    check.every([users], (items) => check.has(want, items)),
  ];
  for (const result of results) {
    assert.deepEqual(reportDetails(result), rows);
    assert.doesNotMatch(result.message, /nearest/);
  }
});

test("a key, a text or a date is near one that reads alike", () => {
  assert.deepEqual(reportDetails(check.hasKey("userID", { name: 1, userId: 1 })), {
    nearest: '[1] "userId"',
  });
  assert.deepEqual(reportDetails(check.has(12, [3, "12"])), { nearest: '[1] "12"' });
  const dates = [new Date("1999-05-05T05:05:05Z"), new Date(1)];
  assert.match(reportDetails(check.has(new Date(0), dates)).nearest, /^\[1\] /);
});

test("nothing is called near that has nothing in common", () => {
  assert.deepEqual(reportDetails(check.has("tea", ["coffee", null, {}])), {});
  assert.deepEqual(reportDetails(check.has({ a: 1 }, [{ b: 1 }, 1])), {});
});

test("the search for the nearest ends on cycles", () => {
  const loop = (n) => {
    const node = { n };
    return Object.assign(node, { left: node, right: node });
  };
  assert.equal(reportDetails(check.has(loop(1), [loop(2)])).differs, "n: want 1, have 2");
});
