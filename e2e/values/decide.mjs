// Asks a matcher through positive and negative checks, in every kind of container.

import assert from "node:assert/strict";
import { equal, hasNo, notEqual, subset } from "../../check/mod.ts";
import { comparedOf } from "../../notice/report_detail.ts";

const places = [
  (value) => value,
  (value) => ({ a: [{ b: value }] }),
  (value) => new Map([["k", value]]),
  (value) => new Map([[value, 1]]),
  (value) => new Set([value]),
  (value) => new Set([{ id: 1, value }, { id: 2, value }]),
];

/** Each case is a matcher, a value that it accepts, and one that it does not. */
export function decide(cases) {
  for (const [matcher, good, bad] of cases) {
    for (const place of places) {
      assert.ifError(equal(place(matcher), place(good)));
      assert.ifError(subset(place(matcher), place(good)));
      assert.ifError(notEqual(place(matcher), place(bad)));
      assert.ifError(hasNo(place(matcher), [place(bad)]));
      assert.match(hasNo(place(matcher), [place(good)])?.header, /^expected the collection not/);
      const notice = equal(place(matcher), place(bad));
      assert.equal(notice?.header, "expected values to be equal");
      assert.equal(comparedOf(notice), undefined);
    }
    assert.match(notEqual([good], [matcher])?.header, /^misuse: /);
  }
}
