import { FakeTime } from "@std/testing/time";
import { NOW, tryFakeTimers } from "../values/fake_timer_cases.mjs";

Deno.test("a date made under FakeTime is a Date", () =>
  tryFakeTimers(() => {
    const time = new FakeTime(NOW);
    return () => time.restore();
  }));
