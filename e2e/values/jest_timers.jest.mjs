import { jest, test } from "@jest/globals";
import { NOW, tryFakeTimers } from "./fake_timer_cases.mjs";

test(
  "useFakeTimers",
  () =>
    tryFakeTimers(() => (jest.useFakeTimers({ now: NOW }), () => jest.useRealTimers()), {
      writesClockDate: true,
    }),
  120_000,
);
