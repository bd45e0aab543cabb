import assert from "node:assert/strict";
import { lines } from "../../../dev/outcome.ts";
import { test } from "../../../dev/test.ts";
import { reported } from "../../../dev/verdicts.ts";
import { Notice } from "../../../notice/mod.ts";
import { equal } from "../../equality.ts";

const header = "expected values to be equal:";
const users = ["Ann", "Bob", "Cy", "Di"].map((name, id) => ({ id, name, age: 30 + id }));

test("a reversed list is reported once, and its message still has every difference", () => {
  const notice = equal([1, 2, 3, 4], [4, 3, 2, 1], { comment: "why" });
  assert.equal([...notice].length, 4);
  assert.equal(
    reported(notice),
    lines(
      header,
      "    order: the same items, reversed",
      "     want: [1, 2, 3, 4]",
      "     have: [4, 3, 2, 1]",
      "  comment: why",
    ),
  );
  const long = Array.from({ length: 1000 }, (_, i) => i);
  assert.match(reported(equal(long, long.toReversed())), /reversed\n[^]*\[9\] 990\n +… 990 more$/);
});

test("of a long list in another order, the report shows the places that differ", () => {
  const [ann, bob, cy, di] = users;
  assert.equal(
    reported(equal({ users }, { users: [ann, cy, bob, di] })),
    lines(
      header,
      "  trail: users",
      "  order: the same items, but [1] is at [2], [2] is at [1]",
      "   want:",
      '         [1] {id: 1, name: "Bob", age: 31}',
      '         [2] {id: 2, name: "Cy", age: 32}',
      "   have:",
      '         [1] {id: 2, name: "Cy", age: 32}',
      '         [2] {id: 1, name: "Bob", age: 31}',
    ),
  );
});

test("a summary hides no other difference", () => {
  for (
    const [want, have] of [
      [[1, 2, 3], [3, 2, 0]],
      [[1, 1, 2], [2, 2, 1]],
      [{ list: [1, 2], n: 1 }, { list: [2, 1], n: 2 }],
      [[1, 2], Object.assign([2, 1], { extra: true })],
    ]
  ) assert.equal(reported(equal(want, have)), equal(want, have).message);
  const joined = Notice.join(equal(1, 2), equal([1, 2, 3], [3, 2, 1])).append("row", 7);
  assert.match(reported(joined), /have: 2\n +row: 7\n ---\n +order: .*\n.*\n.*\n +row: 7$/);
});
