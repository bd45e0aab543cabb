import assert from "node:assert/strict";
import { test } from "../dev/test.ts";
import { fails, passes, refuses } from "../dev/verdicts.ts";
import * as check from "./mod.ts";

const needed = "a number other than NaN is needed";
const far = "expected numbers to be within the tolerance";

test("epsilon includes its bound, on both sides", () => {
  passes(check.epsilon(1, 0.5, 1.5), check.epsilon(1, 0.5, 0.5), check.epsilon(0, 0, -0));
  fails((o) => check.epsilon(1, 0.25, 1.5, o), far, {
    want: "1",
    have: "1.5",
    tolerance: "0.25",
    difference: "0.5",
  });
  assert.ok(check.epsilon(1, 0.25, 0.5));
});

test("a relative tolerance is a fraction of want", () => {
  const relative = { relative: true };
  passes(check.epsilon(-200, 0.01, -202, relative), check.epsilon(0, 0, 0, relative));
  fails((o) => check.epsilon(-0.5, 0.3, -0.75, { ...o, relative: true }), far, {
    want: "-0.5",
    have: "-0.75",
    tolerance: "0.3",
    "relative error": "0.5",
  });
  assert.ok(check.epsilon(0, 1e300, 1e-300, relative));
  assert.ok(check.epsilon(2n * 10n ** 308n, 0.01, 10n ** 308n, relative));
});

test("an infinity is near itself only", () => {
  for (const options of [undefined, { relative: true }]) {
    passes(check.epsilon(Infinity, 0, Infinity, options));
    for (const other of [-Infinity, 1, 1n]) {
      assert.equal(check.epsilon(Infinity, 9, other, options)?.header, far);
    }
    assert.equal(check.epsilon(1n, 9, -Infinity, options)?.header, far);
  }
});

test("epsilon is exact for bigints", () => {
  passes(
    check.epsilon(2n ** 80n, 1n, 2n ** 80n + 1n),
    check.epsilon(1n, 0, 1),
    check.epsilon(-1.5, 0.5, -1n),
  );
  const gap = (want, have) => check.epsilon(want, 0, have).rows[3].value;
  assert.deepEqual([
    gap(2 ** 53, 2n ** 53n + 1n),
    gap(1n, 3n),
    gap(3n, 1.25),
    gap(-1.25, 3n),
    gap(1n, 2.5),
  ], ["1n", "2n", "1.75", "4.25", "1.5"]);
});

test("NaN is a misuse in every place", () => {
  for (const args of [[NaN, 1, 1], [1, NaN, 1], [1, 1, NaN]]) {
    refuses((o) => check.epsilon(...args, o), needed, "NaN");
  }
  for (const tolerance of [-1, Infinity]) {
    refuses(
      (o) => check.epsilon(1, tolerance, 1, o),
      "a tolerance must be finite, and zero or more",
      `${tolerance}`,
    );
  }
  for (const run of [check.greater, check.greaterOrEqual, check.smaller, check.smallerOrEqual]) {
    refuses((o) => run(NaN, 1, o), needed, "NaN");
    refuses((o) => run(1, NaN, o), needed, "NaN");
    refuses((o) => run(0, null, o), needed, "null");
    refuses((o) => run("1", 2, o), needed, '"1"');
    refuses((o) => run(2, "1", o), needed, '"1"');
  }
  for (const run of [check.positive, check.negative]) {
    refuses((o) => run(NaN, o), needed, "NaN");
    refuses((o) => run("1", o), needed, '"1"');
  }
  for (const run of [check.increasing, check.decreasing]) {
    fails((o) => run([NaN], o), `misuse: ${needed}`, { trail: "[0]", given: "NaN" });
    fails((o) => run([1, undefined], o), `misuse: ${needed}`, { trail: "[1]", given: "undefined" });
    fails((o) => run([1, "2"], o), `misuse: ${needed}`, { trail: "[1]", given: '"2"' });
    refuses((o) => run("12", o), "an iterable of items is needed", '"12"');
  }
});

test("the orderings differ at their boundaries", () => {
  const table = [[check.greater, "greater than", [3]], [check.greaterOrEqual, "at least", [2, 3]], [
    check.smaller,
    "smaller than",
    [1],
  ], [check.smallerOrEqual, "at most", [1, 2]]];
  for (const [run, relation, passing] of table) {
    for (const have of [1, 2, 3]) {
      if (passing.includes(have)) passes(run(2, have), run(2n, have), run("2", `${have}`));
      else {fails((o) => run(2, have, o), `expected value to be ${relation} the limit`, {
          limit: "2",
          have: `${have}`,
        });}
    }
  }
});

test("zero is neither positive nor negative", () => {
  passes(check.positive(Number.MIN_VALUE), check.positive(1n), check.negative(-Number.MIN_VALUE));
  fails((o) => check.positive(0, o), "expected a positive number", { have: "0" });
  fails((o) => check.negative(-0, o), "expected a negative number", { have: "-0" });
});

test("a sequence is strict unless told otherwise", () => {
  passes(check.increasing([]), check.increasing([-1, 0, 1n]), check.decreasing(new Set("cba")));
  passes(
    check.increasing([1, 1, 2], { strict: false }),
    check.decreasing([2, 1, 1], { strict: false }),
  );
  fails((o) => check.increasing([0, 2, 2], o), "expected an increasing sequence", {
    trail: "[2]",
    previous: "2",
    have: "2",
  });
  fails((o) => check.decreasing([0, 0], o), "expected a decreasing sequence", {
    trail: "[1]",
    previous: "0",
    have: "0",
  });
  fails(
    (o) => check.decreasing([1, 1, 2], { ...o, strict: false }),
    "expected a decreasing sequence",
    { trail: "[2]", previous: "1", have: "2" },
  );
});
