import { assert, noBlindSpots, Spy, withT } from "@wanthave/testing";
import { isOdd } from "./is_odd.ts";

Deno.test(
  "isOdd accepts odd numbers silently",
  withT((t) => {
    // A spy allows no failure and no log unless it is told to expect one.
    const spy = new Spy(t).close();
    assert(t).true(isOdd(spy, 3));
    assert(t).true(isOdd(spy, -3));
  }),
);

Deno.test(
  "isOdd reports every other number",
  withT(async (t) => {
    for (const have of [2, 1.5, NaN]) {
      await t.run(String(have), (t) => {
        const spy = new Spy(t).expectError().expectLogEqual(
          `expected ${have} to be odd`,
        ).close();
        assert(t).false(isOdd(spy, have));
      });
    }
  }),
);

Deno.test(
  "isOdd looks at its number",
  withT(async (t) => {
    await noBlindSpots(t, () => 3, isOdd);
  }),
);
