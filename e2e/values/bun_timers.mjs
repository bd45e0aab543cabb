import { jest, setSystemTime, test } from "bun:test";
import { NOW, tryFakeTimers } from "./fake_timer_cases.mjs";

test(
  "useFakeTimers",
  () => tryFakeTimers(() => (jest.useFakeTimers({ now: NOW }), () => jest.useRealTimers())),
  120_000,
);

test("setSystemTime", () => tryFakeTimers(() => (setSystemTime(NOW), () => setSystemTime())));
