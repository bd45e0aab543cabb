import { test, vi } from "vitest";
import { NOW, tryFakeTimers } from "./fake_timer_cases.mjs";

const restore = () => vi.useRealTimers();

test(
  "useFakeTimers",
  { timeout: 120_000 },
  () =>
    tryFakeTimers(() => (vi.useFakeTimers({ now: NOW }), restore), {
      writesClockDate: true,
    }),
);

test("setSystemTime alone", () => tryFakeTimers(() => (vi.setSystemTime(NOW), restore)));
