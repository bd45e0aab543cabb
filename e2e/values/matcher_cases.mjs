// What must hold of any library's asymmetric matchers. It throws where something does not.

import assert from "node:assert/strict";
import { contentOf } from "../../assert/golden/content.ts";
import { equal, notEqual, subset } from "../../check/mod.ts";
import { comparedOf } from "../../notice/report_detail.ts";

export function tryMatchers(expect) {
  const cases = [
    [expect.any(String), "a", 1],
    [expect.any(Date), new Date(0), {}],
    [expect.anything(), 0, null],
    [expect.stringContaining("b"), "abc", "ac"],
    [expect.not.stringContaining("b"), "ac", "abc"],
    [expect.stringMatching(/^k/), "k3", "3k"],
    [expect.closeTo(0.3, 5), 0.1 + 0.2, 0.31],
    [expect.arrayContaining([2]), [1, 2], [1]],
    [expect.objectContaining({ a: expect.any(Number) }), { a: 1, b: 2 }, { a: "1" }],
    [expect.objectContaining({ a: 1 }), { a: 1 }, null],
  ];
  const places = [
    (value) => value,
    (value) => ({ a: [{ b: value }] }),
    (value) => new Map([["k", value]]),
    (value) => new Map([[value, 1]]),
    (value) => new Set([value]),
    (value) => new Set([{ id: 1, value }, { id: 2, value }]),
  ];
  for (const [matcher, good, bad] of cases) {
    for (const place of places) {
      assert.ifError(equal(place(matcher), place(good)));
      assert.ifError(subset(place(matcher), place(good)));
      assert.ifError(notEqual(place(matcher), place(bad)));
      const notice = equal(place(matcher), place(bad));
      assert.equal(notice?.header, "expected values to be equal");
      assert.equal(comparedOf(notice), undefined);
    }
  }

  // Only one pairing works, and it is not the first that comes to hand.
  const want = [expect.anything(), expect.any(String), 1];
  assert.ifError(equal(want, ["a", 1, 2], { unordered: true }));
  assert.ifError(equal(new Set(want), new Set(["a", 1, 2])));
  assert.ok(equal(want, [3, 1, 2], { unordered: true }));

  // Two matchers that look alike are not thereby a match.
  assert.ok(equal({ a: expect.any(String) }, { a: expect.any(String) }));

  assert.equal(
    equal(
      { a: expect.any(String), b: expect.not.stringContaining("x"), c: expect.anything() },
      { a: 1, b: "x" },
    ).message,
    [
      "expected values to be equal:\n  trail: a\n   want: Any<String>\n   have: 1",
      '  trail: b\n   want: StringNotContaining "x"\n   have: "x"',
      "  trail: c\n   want: Anything\n   have: <missing>",
    ].join("\n ---\n"),
  );
  assert.equal(
    contentOf([expect.anything()]).header,
    "misuse: a golden file cannot hold the whole value: a matcher stands for many values",
  );
}

/** For the libraries whose `expect.extend` makes asymmetric matchers. */
export function tryCustomMatcher(expect) {
  expect.extend({ toBeEven: (have) => ({ pass: have % 2 === 0, message: () => "odd" }) });
  assert.ifError(equal([expect.toBeEven(), expect.not.toBeEven()], [2, 3]));
  assert.equal(equal([expect.toBeEven()], [3])?.trail, "[0]");
}
