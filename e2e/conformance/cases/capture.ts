import { Spy, withT } from "@wanthave/testing";
import { expect } from "./expect.mjs";
import { test } from "./runner.mjs";

expect.extend({ toBeOdd: (n: number) => ({ pass: n % 2 === 1, message: () => `${n} is even` }) });

test(
  "counts what expect throws",
  withT((t) => {
    const own = new Spy(t, 0).expectFatal().expectLogContain("31337").close();
    own.capture(() => {
      expect(31337).toBe(1);
    });
    const custom = new Spy(t, 0).expectFatal().expectLogContain("2 is even").close();
    custom.capture(() => {
      expect(2).toBeOdd();
    });
  }),
);
